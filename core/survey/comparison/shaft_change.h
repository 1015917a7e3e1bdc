#pragma once

#include <algorithm>

#include "core/foundation/results/shaft_result.h"
#include "core/shaft/walls/deviation_map.h"

namespace plumbline {

enum class ChangedMeasure : std::uint8_t { kMeanWidth, kMeanDepth, kClearWidth, kClearDepth, kLean };

constexpr auto namesOf(ChangedMeasure /*unused*/) {
  return std::array{"mean_width", "mean_depth", "clear_width", "clear_depth", "lean"};
}

struct MeasureChange {
  ChangedMeasure measure = ChangedMeasure::kMeanWidth;
  Wall wall = Wall::kFront;  ///< of a lean
  double before = 0;
  Measured change;

  /// With this many figures, two standard deviations would often cry wolf.
  [[nodiscard]] bool significant() const { return std::abs(change.value) > 3 * change.sigma; }
};

enum class ObstructionTrend : std::uint8_t { kNew, kGone, kChanged };

constexpr auto namesOf(ObstructionTrend /*unused*/) {
  return std::array{"new", "gone", "changed"};
}

struct ObstructionChange {
  ObstructionTrend trend = ObstructionTrend::kNew;
  ObstructionKind kind = ObstructionKind::kProjection;
  Role role = Role::kUndecided;
  Wall wall = Wall::kFront;
  double along = 0;
  double height = 0;
  double depth_before = 0;
  Measured change;  ///< of its depth
};

/// The difference between two surveys of one shaft, in the later one's frame.
struct ShaftChange {
  std::string earlier;                  ///< the session's name
  std::string earlier_date;             ///< empty if it is not known
  int quarter_turns = 0;                ///< anticlockwise, from the earlier frame to the later
  std::vector<double> earlier_heights;  ///< of the landings that both have; never empty
  std::vector<double> later_heights;
  std::vector<MeasureChange> measures;
  std::vector<WallRegion> regions;  ///< where a wall has moved by more than the noise explains
  double least_change = 0;          ///< what a region must exceed, on the noisiest wall
  PerWall<DeviationMap> maps;
  Warnings warnings;
  std::vector<ObstructionChange> obstructions;

  [[nodiscard]] double laterHeight(double earlier_height) const;
  [[nodiscard]] double earlierHeight(double later_height) const;
  [[nodiscard]] Wall laterWall(Wall earlier_wall) const;
  [[nodiscard]] bool changed() const {
    return !regions.empty() || !obstructions.empty() ||
           std::ranges::any_of(measures, &MeasureChange::significant);
  }
};

}  // namespace plumbline
