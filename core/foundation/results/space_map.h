#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/foundation/base/statistics.h"
#include "core/foundation/geometry/plan_pose.h"
#include "core/foundation/sensors/rig_kind.h"

namespace plumbline {

// The map frame has z up from the floor, x along most of the walls, and its origin in the middle of the plan.

/// A door, or what was hidden, by its distances along its wall.
struct WallGap {
  double from = 0;
  double to = 0;
};

/// One face of a wall or of furniture. Walking from `from` to `to`, the room is on the left.
struct MapWall {
  Vector2 from;
  Vector2 to;
  double bottom = 0;
  double top = 0;
  std::vector<WallGap> gaps{};

  [[nodiscard]] double length() const { return (to - from).norm(); }
  [[nodiscard]] Vector2 middle() const { return (from + to) / 2; }
  [[nodiscard]] Vector2 direction() const { return (to - from).normalized(); }
  [[nodiscard]] Vector2 normal() const { return leftOf(direction()); }
  /// The ends of what lies between the gaps.
  [[nodiscard]] std::vector<std::array<Vector2, 2>> solidParts() const {
    std::vector<std::array<Vector2, 2>> parts{{from, to}};
    for (const WallGap& gap : gaps) {
      parts.back()[1] = from + gap.from * direction();
      parts.push_back({from + gap.to * direction(), to});
    }
    return parts;
  }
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

/// Of pairs of walls that are within 5 degrees of square.
struct AngleErrors {
  std::int64_t pairs = 0;
  double rms = 0;
  double share_within_1_degree = 0;
};

struct WallThickness {
  std::int64_t walls = 0;
  double mean = 0;
  std::optional<double> scatter;
};

/// How a rig that goes by its cameras fared.
struct CameraFigures {
  std::int64_t lost_frames = 0;
  std::int64_t free_frames = 0;  ///< in which the surfaces left some direction free
  std::int64_t damaged_frames = 0;
  std::optional<double> match_rms;       ///< between depth frames
  std::optional<Measured> scale;         ///< of the odometry's lengths
  std::optional<double> gyro_bias;       ///< its size; nothing with no IMU
  std::optional<Measured> camera_shift;  ///< against the IMU, from the profile's
  std::optional<Measured> camera_turn;
  std::int64_t sweeps_matched = 0;
  double drift_removed = 0;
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
  std::optional<AngleErrors> perpendicular;
  std::optional<AngleErrors> parallel;
  std::vector<WallThickness> thicknesses;
  std::optional<double> line_match_rate;
  std::int64_t loop_links = 0;
  std::vector<LidarChange> lidar_changes;
  std::optional<CameraFigures> camera;
};

}  // namespace plumbline
