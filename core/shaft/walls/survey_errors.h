#pragma once

#include <algorithm>
#include <array>
#include <optional>
#include <vector>

#include "core/foundation/base/statistics.h"

namespace plumbline {

/// A value for each level of the shaft, held beyond the ends.
struct ByLevel {
  int first_level = 0;
  std::vector<float> values;

  [[nodiscard]] double at(int level) const {
    if (values.empty()) return 0;
    return values[std::clamp(level - first_level, 0, static_cast<int>(values.size()) - 1)];
  }
};

/// One way in which the whole cloud may be displaced sideways, in x and in y, level by level.
using SidewaysError = std::array<ByLevel, 2>;

/// The errors of a cloud that its own scatter does not show.
struct SurveyErrors {
  /// Drawn from the adjustment's covariance, so that any figure's uncertainty is its spread over them.
  std::vector<SidewaysError> sideways;
  ByLevel height_sigma;
  double scale_sigma = 0;
  double turn_sigma = 0;          ///< of the walls' direction at the shaft's ends
  std::optional<Measured> twist;  ///< where the adjustment knows it better than the cloud shows it
  double scan_spacing = 0;        ///< in height, at the usual speed
  /// The usual scatter of a 3D scan's points. Empty for a rig, whose level sweeps see no level face.
  std::optional<double> cloud_noise{};
};

constexpr int kErrorDraws = 300;

}  // namespace plumbline
