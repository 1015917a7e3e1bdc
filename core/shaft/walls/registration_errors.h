#pragma once

#include <optional>

#include "core/foundation/results/common_result.h"
#include "core/shaft/walls/survey_errors.h"
#include "core/shaft/walls/wall_samples.h"

namespace plumbline {

/// How well the scans of a cloud agree, and what that does to the cloud as it is.
struct ScanAgreement {
  Registration registration;
  SidewaysPart sideways;
  std::vector<HeightMode> height_modes{};
  Vector2 size_sigma = Vector2::Zero();  ///< of the size at one level
  Vector2 box_sigma = Vector2::Zero();   ///< what the clear box's has beyond that and the sideways draws
};

/// From the set-ups' overlaps, or else from the walls' thickness. Nothing if neither shows anything. The
/// set-ups' points are left for the caller to count.
///
/// The overlaps give the offsets only as far as each scan is level in itself. A tilt that all share is not
/// seen, and is the levelling's business.
std::optional<ScanAgreement> measureAgreement(std::span<const ScannedLevel> levels);

}  // namespace plumbline
