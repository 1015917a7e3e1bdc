#pragma once

#include <array>
#include <cstdint>
#include <optional>

#include "core/foundation/base/statistics.h"

namespace plumbline {

enum class ReferenceMeasure : std::uint8_t {
  kWidth,  ///< from wall to wall through the shaft's middle, 1 m above the landing's sill
  kDepth,
  kSill,      ///< above the pit floor
  kHeadroom,  ///< from the landing's sill to the ceiling
  kFloor      ///< of the landing's finished floor above its sill as built, which no scan can see
};
constexpr auto namesOf(ReferenceMeasure /*unused*/) {
  return std::array{"width", "depth", "sill", "headroom", "floor"};
}

/// A length that the inspector measured with a tape or a laser meter.
struct Reference {
  ReferenceMeasure measure = ReferenceMeasure::kWidth;
  int landing = 1;  ///< from 1 at the bottom; doors at one height are one landing
  double length = 0;

  bool operator==(const Reference&) const = default;
};

enum class ReferenceUse : std::uint8_t {
  kAdjusted,    ///< it is an observation of the adjustment
  kChecked,     ///< it agrees with a point cloud, which is not adjusted
  kAdopted,     ///< the survey has no such figure, and takes this one
  kDisagrees,   ///< with the survey or the other references, and was left out
  kNotSurveyed  ///< no such landing was found, or its walls were not seen
};
constexpr auto namesOf(ReferenceUse /*unused*/) {
  return std::array{"adjusted", "checked", "adopted", "disagrees", "not_surveyed"};
}

struct ReferenceFit {
  Reference reference;
  ReferenceUse use = ReferenceUse::kNotSurveyed;
  std::optional<Measured> residual{};  ///< the survey's final figure less the reference
};

}  // namespace plumbline
