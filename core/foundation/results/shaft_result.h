#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/foundation/base/statistics.h"
#include "core/foundation/geometry/walls.h"
#include "core/foundation/results/common_result.h"
#include "core/foundation/results/error_budget.h"
#include "core/foundation/results/obstruction.h"
#include "core/foundation/results/references.h"
#include "core/foundation/sensors/mount.h"

// Everything here is in metres and radians, in the shaft frame. What the data cannot give is left empty,
// and so is a sigma that a result from an earlier release did not have.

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
  std::optional<double> rms_sigma{};
  std::optional<double> peak_sigma{};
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

/// The patch of wall, or the obstruction, that one side of the clear box touches.
struct BoxSide {
  Wall wall = Wall::kFront;
  double position = 0;
  double along = 0;
  double height = 0;
  std::optional<int> obstruction{};
};

/// An upright box over the surveyed height.
struct ClearBox {
  PerWall<BoxSide> sides;
  std::array<Measured, 2> size;  ///< width, depth

  [[nodiscard]] double centre(int axis) const {
    return (sides[lowWall(axis)].position + sides[highWall(axis)].position) / 2;
  }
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
  std::optional<double> opening_offset_sigma{};
  std::optional<double> setback_sigma{};
  std::optional<double> finished_floor{};  ///< above the sill, if a reference gives it
};

/// It fills a corner over the shaft's height. The clear box keeps out of it.
struct CornerColumn {
  Wall side = Wall::kLeft;
  Wall end = Wall::kBack;  ///< front or back
  double width = 0;
  double depth = 0;
  std::optional<double> sigma{};  ///< of each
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
  std::optional<double> volume_sigma{};
};

/// Only a rectangular shaft is measured.
enum class ShaftForm : std::uint8_t { kRectangular, kOther };
constexpr auto namesOf(ShaftForm /*unused*/) {
  return std::array{"rectangular", "other"};
}

/// What showed the pit floor: nothing, the one spot that the rangefinder met, points all across it, or the
/// references.
enum class FloorSight : std::uint8_t { kUnseen, kSpot, kSurface, kTaped };

constexpr auto namesOf(FloorSight /*unused*/) {
  return std::array{"unseen", "spot", "surface", "taped"};
}

/// A stretch of the shaft's height. An end is empty where nothing shows how far the shaft goes.
struct HeightSpan {
  std::optional<double> from;
  std::optional<double> to;
};

struct FloorToFloor {
  double lower_sill = 0;
  std::optional<Measured> rise;  ///< empty if a landing may lie unseen between the two
};

struct ShaftHeights {
  FloorSight floor = FloorSight::kUnseen;
  std::optional<Measured> ceiling;
  std::optional<Measured> pit_depth;
  std::optional<Measured> headroom;
  std::optional<Measured> travel;
  std::vector<FloorToFloor> storeys;
  std::vector<HeightSpan> unsurveyed;  ///< from the bottom up
  bool ends_surveyed = true;           ///< false if too much is known to be left out at either end
};

enum class CheckKind : std::uint8_t {
  kWallSpan,
  kClearWidth,
  kClearDepth,
  kPitDepth,
  kHeadroom,
  kTravel,
  kFloorToFloor
};

constexpr auto namesOf(CheckKind /*unused*/) {
  return std::array{"wall_span", "clear_width", "clear_depth",   "pit_depth",
                    "headroom",  "travel",      "floor_to_floor"};
}

/// A span must stay under its limit, a figure with a `tolerance` that close to it, and any other over it.
struct Check {
  CheckKind kind = CheckKind::kWallSpan;
  std::optional<Wall> wall;
  std::optional<double> value;        ///< empty if it was asked for and not measured
  std::optional<double> uncertainty;  ///< two standard deviations
  double limit = 0;
  Verdict verdict = Verdict::kInconclusive;
  std::optional<double> tolerance{};
  std::optional<int> storey{};  ///< from 1 at the bottom
};

struct AppliedTolerance {
  std::string name;
  std::string source;
  double limit = 0;
};

struct ShaftResult : CommonResult {
  Mount mount = Mount::kFree;
  ShaftForm form = ShaftForm::kRectangular;
  Datum datum = Datum::kNone;
  Verdict verdict = Verdict::kInconclusive;
  Text reason;

  bool from_pit_floor = true;
  AppliedTolerance tolerance;

  std::optional<Measured> clear_width;
  std::optional<Measured> clear_depth;
  std::vector<BoxSide> clear_box;
  std::optional<Measured> twist;  ///< anticlockwise seen from above, per metre of height

  std::vector<Check> checks;
  std::vector<WallResult> walls;  ///< all four, in the order of kWalls
  std::vector<LevelSize> levels;
  std::vector<Landing> landings;
  std::vector<CornerColumn> columns;
  /// False in results from session formats 1 and 2, which have none of the next seven figures.
  bool counts_obstructions = false;
  std::vector<Obstruction> obstructions;
  double least_obstruction =
      kLeastObstruction;  ///< the cloud's scatter may hide a small one up to this depth
  std::vector<GuidePair> guides;
  std::optional<ClearBox> inside_walls;          ///< the clear box, were there no obstruction
  std::optional<Measured> width_with_undecided;  ///< empty if nothing is undecided
  std::optional<Measured> depth_with_undecided;
  ShaftHeights heights;
  std::optional<FitCheck> fit;
  std::vector<ErrorBudget> budgets;  ///< none in results from session formats 1 and 2
  std::vector<ReferenceFit> references;

  [[nodiscard]] const WallResult& wall(Wall which) const { return walls.at(static_cast<std::size_t>(which)); }
  /// Each wall at its mean position.
  [[nodiscard]] Outline meanOutline() const {
    Outline outline;
    for (const WallResult& wall : walls) outline[wall.wall] = wall.position;
    return outline;
  }

  /// All zero without a datum.
  [[nodiscard]] Outline clearOutline() const {
    Outline outline;
    for (const BoxSide& side : clear_box) outline[side.wall] = side.position;
    return outline;
  }
};

struct DesignSize {
  double width = 0;
  double depth = 0;
};

/// What the lift needs. Pit and headroom are least values; the others must be met within `tolerance`.
struct RequiredHeights {
  std::optional<double> pit_depth;
  std::optional<double> headroom;
  std::optional<double> travel;
  std::vector<double> floor_to_floor;  ///< from the bottom up, or one for all
  double tolerance = 0.025;
};

}  // namespace plumbline
