#pragma once

#include <cstdint>
#include <optional>

#include "core/foundation/base/text.h"
#include "core/shaft/path/rest_draught.h"

namespace plumbline {

struct ScanPlan;

enum class Outlook : std::uint8_t {
  kFine,
  kPoor,   ///< a draught was felt, and its ± would take more than half of the tolerance
  kUnsure  ///< none was felt, but one that strong cannot be ruled out
};

/// What the draught during a rest will allow.
struct LeanForecast {
  Outlook outlook = Outlook::kUnsure;
  std::optional<RestDraught> draught{};
  /// That the inspection will state. Unless the draught was felt, it is the most that it may be.
  std::optional<double> lean_sigma{};
  Text figures{};
  Text advice{};
};

/// `height` is the rig's above the pit floor, if the rangefinder gives it.
LeanForecast forecastLean(const std::optional<RestDraught>& draught, std::optional<double> height,
                          const ScanPlan& plan);

}  // namespace plumbline
