#pragma once

#include <algorithm>
#include <array>
#include <optional>
#include <vector>

#include "core/foundation/base/statistics.h"
#include "core/foundation/geometry/cloud.h"
#include "core/foundation/geometry/pose.h"
#include "core/foundation/results/error_budget.h"

namespace plumbline {

/// A value for each level of the shaft, held beyond the ends.
struct ByLevel {
  int first_level = 0;
  std::vector<float> values;

  [[nodiscard]] double at(int level) const {
    if (values.empty()) return 0;
    return values[std::clamp(level - first_level, 0, static_cast<int>(values.size()) - 1)];
  }
  [[nodiscard]] double atHeight(double height) const {
    const double below = std::floor(height / kLevelSpacing);
    return std::lerp(at(static_cast<int>(below)), at(static_cast<int>(below) + 1),
                     height / kLevelSpacing - below);
  }
  [[nodiscard]] int endLevel() const { return first_level + static_cast<int>(values.size()); }
};

/// One way in which the whole cloud may be displaced sideways, in x and in y, level by level.
using SidewaysError = std::array<ByLevel, 2>;

constexpr int kErrorDraws = 300;

/// `kErrorDraws` random draws of one cause.
struct SidewaysPart {
  ErrorCause cause = ErrorCause::kNoise;
  std::vector<SidewaysError> draws;
};

/// Of a datum that is tilted by `sigma` about each axis.
SidewaysPart tiltOf(ErrorCause cause, double sigma, int first_level, int last_level);

// A mode is one standard deviation of an error that is independent of all the others.

struct HeightMode {
  ErrorCause cause = ErrorCause::kNoise;
  ByLevel error;
};

struct SizeMode {
  ErrorCause cause = ErrorCause::kNoise;
  Vector2 share = Vector2::Zero();  ///< of sizes along x and along y
};

/// The errors of a cloud that its own scatter does not show. Every figure's uncertainty comes from here.
struct SurveyErrors {
  /// The sum of the parts, draw by draw, so that any figure's uncertainty is its spread over them.
  std::vector<SidewaysError> sideways;
  std::vector<SidewaysPart> sideways_parts;
  std::vector<HeightMode> height_modes;
  ByLevel height_scatter;  ///< between the scans of one level
  std::vector<SizeMode> size_modes;
  double turn_sigma = 0;          ///< of the walls' direction at the shaft's ends
  std::optional<Measured> twist;  ///< where the adjustment knows it better than the cloud shows it
  double scan_spacing = 0;        ///< in height, at the usual speed
  /// The usual scatter of a 3D scan's points. Empty for a rig, whose level sweeps see no level face.
  std::optional<double> cloud_noise{};

  void add(SidewaysPart part);
  /// For a quarter turn. The errors are symmetric about zero, so only their axes matter.
  void swapAxes();

  [[nodiscard]] double scaleSigma(int axis) const;
  // These two leave out the scatter.
  [[nodiscard]] double heightSigma(double height) const;
  [[nodiscard]] double riseSigma(double from, double to) const;
};

}  // namespace plumbline
