#pragma once

#include <array>
#include <optional>
#include <vector>

#include "core/foundation/geometry/walls.h"
#include "core/foundation/sensors/mount.h"
#include "core/foundation/sensors/stream.h"

namespace plumbline {

/// A smooth, round swelling of a wall.
struct Bulge {
  Wall wall = Wall::kBack;
  double along = 0;
  double height = 0;
  double radius = 0.3;  ///< its Gaussian's standard deviation
  double intrusion = 0.02;
};

/// A block or a pipe on a wall. It is upright, and stands where the wall is at its middle.
struct Protrusion {
  Wall wall = Wall::kBack;
  double along = 0;
  double height = 0;
  double width = 0.1;
  double length = 0.1;  ///< upwards
  double depth = 0.1;   ///< from the wall to its face
  bool round = false;   ///< a pipe of diameter `width`, which need not touch the wall
};

enum class MarkKind : std::uint8_t { kTarget, kRust, kWater, kCrack };

constexpr auto namesOf(MarkKind /*unused*/) {
  return std::array{"target", "rust", "water", "crack"};
}

/// Something that only the cameras see. A target is a blue square.
struct Mark {
  MarkKind kind = MarkKind::kTarget;
  Wall wall = Wall::kBack;
  double along = 0;
  double height = 0;
  double width = 0.1;
  double length = 0.1;  ///< upwards
};

struct ShaftSpec {
  double width = 2;
  double depth = 1.8;
  double height = 24;
  std::array<double, 2> lean{};  ///< of the whole shaft, in x and y per metre
  double twist = 0;              ///< radians per metre
  double pour_sigma = 0.003;     ///< each storey's wall is set out with this error
  double waviness = 0.0015;
  double first_sill = 1.4;
  double storey = 3;
  double door_width = 0.9;
  double door_height = 2.1;
  double door_offset = 0;
  bool in_service = false;  ///< guide rails, brackets, trunking and closed doors
  bool rear_doors = false;  ///< the back wall's lower half has doors too
  bool round = false;       ///< of diameter `width`
  double neighbour_width =
      0;                  ///< if set, only divider beams part the right side from another shaft this wide
  double column = 0;      ///< the side of a column in the back left corner
  double sill_ledge = 0;  ///< how far each sill, or the corbel under it, reaches into the shaft
  double ledge_thickness = 0.08;
  bool scaffolding = false;  ///< four poles, 0.3 m from the walls, with ledgers and a board every 2 m
  std::vector<Protrusion> protrusions;
  std::vector<Bulge> bulges;
  std::vector<Mark> marks;
};

/// Travel to a height, then wait.
struct Leg {
  double to_height = 0;
  double speed = 0.3;
  double pause_s = 4;
};

/// The rig is struck sideways.
struct Knock {
  double at_s = 0;
  double speed = 0.03;
};

struct MotionSpec {
  Mount mount = Mount::kCable;
  double start_height = 22;
  double settle_s = 8;
  double pulley_height = 24;
  double swing = 0.04;  ///< at the start
  double spin = 0.5;    ///< the same, in radians
  double draught = 6e-4;
  std::optional<Knock> knock;
  std::array<double, 2> steady_draught{};  ///< the acceleration that it gives the rig, in x and y
  double spin_per_metre = 0;               ///< of a rope that unlays as it is paid out
  double cable_weight = 0;                 ///< of a metre of it, over the rig's
  double cranking = 0;                     ///< by what share a hand winch's speed comes and goes
};

struct Dropout {
  StreamKind kind = StreamKind::kLidar;
  double from_s = 0;
  double seconds = 0;
};

/// What a lidar reads beyond the truth.
struct LidarFlaws {
  double scale = 0;
  double offset = 0;
  double per_square_metre = 0;
  double at_45_degrees = 0;         ///< of incidence
  double encoder_eccentricity = 0;  ///< the greatest error of angle
  double encoder_phase = 0;
  double tooth_at_1_m = 0;  ///< from peak to peak; it grows with the square of the range
  double teeth_per_inverse_metre = 90;
};

/// What a rangefinder reads beyond the truth.
struct RangefinderFlaws {
  double offset = 0;
  double far_share = 0;  ///< of what lies beyond `far_from`
  double far_from = 12;
  double plinth = 0;  ///< the height of what it meets in place of the pit floor
};

struct SensorSpec {
  bool imu_orientation = true;
  bool lidar_upside_down = false;
  bool reverse_beams = false;
  bool encoder = false;
  bool odometry = false;
  std::string rig = "shaft-scanner";  ///< a built-in one
  int beams = 800;                    ///< 0 leaves the lidar to an emulator
  int photo_width = 0;                ///< in pixels; 0 for no cameras
  double range_reach = 60;
  std::uint64_t noise_seed = 0;  ///< gives another survey of the same shaft
  std::vector<Dropout> dropouts;
  LidarFlaws lidar_flaws{};
  RangefinderFlaws rangefinder_flaws{};
};

enum class Stations : std::uint8_t { kUpTheShaft, kAtLandings, kInThePit };

constexpr auto namesOf(Stations /*unused*/) {
  return std::array{"shaft", "landings", "pit"};
}

/// How a point cloud is made. From the pit alone, a scanner's rows spread into rings far apart.
struct ScanSpec {
  Stations stations = Stations::kUpTheShaft;
  double scatter = 0;  ///< of each point in every direction, as in a handheld scan
  double tilt = 0;     ///< of the whole cloud from level
  bool floor = true;
  bool ceiling = true;
  double misregistration = 0;  ///< the standard deviation of each set-up's place, on each axis
};

struct Scenario {
  std::uint64_t seed = 1;
  ShaftSpec shaft;
  MotionSpec motion;
  std::vector<Leg> legs;
  SensorSpec sensors;
  ScanSpec scan;
};

enum class Preset : std::uint8_t { kNewBuild, kStraight, kInService, kTower };

constexpr auto namesOf(Preset /*unused*/) {
  return std::array{"new-build", "straight", "in-service", "tower"};
}

enum class Travel : std::uint8_t { kDown, kUp, kBoth };

constexpr auto namesOf(Travel /*unused*/) {
  return std::array{"down", "up", "both"};
}

/// Rods, blocks, blowouts, ledges and pipes, from 30 mm across, clear of the doors and of each other.
std::vector<Protrusion> randomProtrusions(const ShaftSpec& shaft, int count, std::uint64_t seed);

/// `height` replaces the preset's own.
Scenario makeScenario(Preset preset, std::uint64_t seed, std::optional<double> height = {},
                      Travel travel = Travel::kDown);

}  // namespace plumbline
