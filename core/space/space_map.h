#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/base/statistics.h"
#include "core/geometry/plan_pose.h"
#include "core/sensors/mount.h"

namespace plumbline {

// The map frame has z up from the floor, x along most of the walls, and its origin in the middle of the plan.

/// One face of a wall or of furniture. Walking from `from` to `to`, the room is on the left.
struct MapWall {
  Vector2 from;
  Vector2 to;
  double bottom = 0;
  double top = 0;
  std::vector<std::array<double, 2>> gaps{};  ///< doors, and what was hidden, by their distances from `from`

  [[nodiscard]] double length() const { return (to - from).norm(); }
  [[nodiscard]] Vector2 middle() const { return (from + to) / 2; }
  [[nodiscard]] Vector2 direction() const { return (to - from).normalized(); }
  [[nodiscard]] Vector2 normal() const { return leftOf(direction()); }
};

/// What self-calibration can change about a lidar. Shifts are along the rig's axes, and turns about them.
enum class LidarTerm : std::uint8_t {
  kRangeOffset,
  kRangeScale,
  kAngleScale,
  kShiftX,
  kShiftY,
  kShiftZ,
  kTurnX,
  kTurnY,
  kTurnZ
};
constexpr auto namesOf(LidarTerm /*unused*/) {
  return std::array{"range_offset_m", "range_scale", "angle_scale", "shift_x_m", "shift_y_m",
                    "shift_z_m",      "turn_x_rad",  "turn_y_rad",  "turn_z_rad"};
}
constexpr int kLidarTerms = 9;

struct LidarChange {
  std::string lidar;
  LidarTerm term = LidarTerm::kRangeOffset;
  std::optional<Measured>
      change;  ///< nothing if the walk could not show it, and the profile's value was kept
};

struct SpaceMap {
  RigKind rig = RigKind::kCart;
  std::vector<MapWall> walls;
  Vector2 size = Vector2::Zero();
  bool has_floor = false;  ///< otherwise heights count from the rig's base
  double path_length = 0;
  double unsure_s = 0;  ///< for how long the scene did not fix the rig
  std::int64_t planes = 0;
  double residual_rms = 0;  ///< of the points on planes
  double share_on_planes = 0;
  double share_within_3_cm = 0;
  std::optional<double> line_match_rate;
  std::int64_t loop_links = 0;
  std::vector<LidarChange> lidar_changes;
};

}  // namespace plumbline
