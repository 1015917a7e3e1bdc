#pragma once

#include <array>
#include <optional>

#include "core/foundation/base/text.h"
#include "core/shaft/path/inertial_track.h"
#include "core/shaft/walls/survey_errors.h"

namespace plumbline {

/// The lidar's place in plan in relation to a datum.
struct SidewaysFit {
  std::array<Series, 2> path;
  std::vector<SidewaysPart> errors;
  std::optional<double> draught;
  std::optional<double> swing_rms;
  std::optional<double> pulley_height;
  /// The lean from the first pass less that from the second, on the axis where they differ most.
  std::optional<Measured> pass_difference;
  Warnings warnings;
  /// Set if the motion does not fit the mount. The rest is then not to be used.
  std::optional<Text> refusal;
};

}  // namespace plumbline
