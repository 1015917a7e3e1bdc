#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/base/statistics.h"
#include "core/fusion/method.h"
#include "core/geometry/walls.h"
#include "core/sensors/mount.h"
#include "core/sensors/stream.h"
#include "core/space/space_map.h"

// Everything here is in metres and radians, in the shaft frame. What the data cannot give is left empty.

namespace plumbline {

enum class Verdict : std::uint8_t { kInconclusive, kPass, kFail };

constexpr auto namesOf(Verdict /*unused*/) {
  return std::array{"inconclusive", "pass", "fail"};
}

struct ProfileRow {
  double height = 0;
  Measured deviation;
};

/// How far the wall departs from a straightedge held level across it.
struct Flatness {
  double rms = 0;   ///< with the lidar's noise taken out
  double peak = 0;  ///< positive into the shaft
  double peak_along = 0;
  double peak_height = 0;
};

struct WallResult {
  Wall wall = Wall::kFront;
  double position = 0;  ///< its mean, on its normal axis
  double coverage = 0;  ///< share of the shaft's height at which it was measured
  std::optional<Measured> lean;
  std::optional<Measured> span;
  std::optional<Flatness> flatness;
  bool open_side = false;  ///< it is no wall, and is measured to its divider beams
  std::vector<ProfileRow> profile;
};

struct LevelSize {
  double height = 0;
  std::optional<Measured> width;
  std::optional<Measured> depth;
};

/// The patch of wall that one side of the clear box touches.
struct BoxSide {
  Wall wall = Wall::kFront;
  double position = 0;
  double along = 0;
  double height = 0;
};

struct Landing {
  Wall wall = Wall::kFront;
  Measured sill_height;
  Measured opening_width;
  std::optional<Measured> opening_height;
  double opening_offset = 0;      ///< of its middle, along the wall
  std::optional<double> setback;  ///< from the clear box to the wall beside the opening
  std::optional<Measured> shaft_width;
  std::optional<Measured> shaft_depth;
};

/// It fills a corner over the shaft's height. The clear box keeps out of it.
struct CornerColumn {
  Wall side = Wall::kLeft;
  Wall end = Wall::kBack;  ///< front or back
  double width = 0;
  double depth = 0;
};

/// A part of a wall, and how far it stands out of some reference, positive into the shaft.
struct WallRegion {
  Wall wall = Wall::kFront;
  double along = 0;  ///< of its deepest spot
  double height = 0;
  Measured depth;
  double area = 0;
  double along_from = 0;
  double along_to = 0;
  double height_from = 0;
  double height_to = 0;
};

/// The design box where the least wall must be cut.
struct FitCheck {
  double centre_x = 0;
  double centre_y = 0;
  double volume = 0;
  std::vector<WallRegion> intrusions;  ///< the deepest first
};

/// Only a rectangular shaft is measured. A space is mapped, with no shaft assumed.
enum class ShaftForm : std::uint8_t { kRectangular, kOther, kSpace };
constexpr auto namesOf(ShaftForm /*unused*/) {
  return std::array{"rectangular", "other", "space"};
}

enum class CheckKind : std::uint8_t { kWallSpan, kClearWidth, kClearDepth };

constexpr auto namesOf(CheckKind /*unused*/) {
  return std::array{"wall_span", "clear_width", "clear_depth"};
}

/// A span must stay under its limit, a clear size over it.
struct Check {
  CheckKind kind = CheckKind::kWallSpan;
  std::optional<Wall> wall;
  double value = 0;
  double uncertainty = 0;  ///< two standard deviations
  double limit = 0;
  Verdict verdict = Verdict::kInconclusive;
};

struct AppliedTolerance {
  std::string name;
  std::string source;
  double limit = 0;
};

struct UsedStream {
  StreamKind kind = StreamKind::kOther;
  std::string name;
};

struct Quality {
  std::vector<UsedStream> streams;
  BeamOrder beam_order = BeamOrder::kForward;
  std::int64_t scans = 0;
  std::int64_t scans_used = 0;
  std::int64_t points = 0;
  std::int64_t points_removed = 0;
  double duration_s = 0;
  double lidar_scale_sigma = 0;
  std::optional<double> swing_rms;
  std::optional<double> pulley_height;
  std::optional<Measured> pass_difference;
  std::int64_t photographs = 0;
  double photographed_share = 0;  ///< of the walls
  double metres_per_unit = 0;     ///< of a point cloud; 0 for a rig's recording
  std::string raw_data_sha256;
  std::string rig;
  std::string rig_calibrated;  ///< the date; empty for nominal values
};

struct InspectionResult {
  std::string source;
  Mount mount = Mount::kFree;
  Method method = Method::kBatch;
  ShaftForm form = ShaftForm::kRectangular;
  Datum datum = Datum::kNone;
  Verdict verdict = Verdict::kInconclusive;
  Text reason;

  double lowest_height = 0;
  double highest_height = 0;
  bool from_pit_floor = true;
  AppliedTolerance tolerance;

  std::optional<Measured> clear_width;
  std::optional<Measured> clear_depth;
  std::vector<BoxSide> clear_box;
  std::optional<Measured> twist;  ///< anticlockwise seen from above, per metre of height

  std::vector<Check> checks;
  std::vector<WallResult> walls;  ///< all four, in the order of kWalls; none for a space
  std::vector<LevelSize> levels;
  std::vector<Landing> landings;
  std::vector<CornerColumn> columns;
  std::optional<FitCheck> fit;
  std::optional<SpaceMap> map;
  Quality quality;
  Warnings warnings;

  [[nodiscard]] bool fromCloud() const { return quality.metres_per_unit > 0; }
  [[nodiscard]] const WallResult& wall(Wall which) const { return walls.at(static_cast<std::size_t>(which)); }
};

struct DesignSize {
  double width = 0;
  double depth = 0;
};

}  // namespace plumbline
