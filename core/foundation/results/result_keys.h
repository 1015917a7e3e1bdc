#pragma once

#include <cmath>
#include <concepts>

#include "core/foundation/base/names.h"
#include "core/foundation/base/units.h"
#include "core/foundation/results/room_result.h"
#include "core/foundation/results/shaft_result.h"

namespace plumbline::result_keys {

/// A key is a name and a unit's suffix. A Measured adds a second key with "_sigma" between the two.
struct Unit {
  const char* suffix;
  double per_si;
  int decimals;

  /// A standard deviation has one more decimal than its value.
  [[nodiscard]] Unit ofSigma() const { return {suffix, per_si, decimals + 1}; }

  /// In this unit, to its decimals. Adding zero turns -0.0 into 0.0.
  [[nodiscard]] double published(double si) const {
    const double shift = std::pow(10, decimals);
    return std::round(si * per_si * shift) / shift + 0.0;
  }
};

constexpr Unit kMm{"_mm", 1e3, 1};
constexpr Unit kWholeMm{"_mm", 1e3, 0};
constexpr Unit kMetres{"_m", 1, 3};
constexpr Unit kFineMetres{"_m", 1, 4};
constexpr Unit kMmPerMetre{"_mm_per_m", 1e3, 2};
constexpr Unit kMradPerMetre{"_mrad_per_m", 1e3, 3};
constexpr Unit kSeconds{"_s", 1, 1};
constexpr Unit kShare{"", 1, 4};

template <class T, class Wanted>
concept Is = std::same_as<std::remove_const_t<T>, Wanted>;

// Each key of result.json is listed once, for writing (const), reading and rounding alike.

void keys(auto& io, Is<ProfileRow> auto& row) {
  io("height", row.height, kMetres);
  io("deviation", row.deviation.value, kMm);
  io("sigma", row.deviation.sigma, Unit{"_mm", 1e3, 2});
}

void keys(auto& io, Is<Flatness> auto& flatness) {
  io("rms", flatness.rms, kMm);
  io("peak", flatness.peak, kMm);
  io("peak_along", flatness.peak_along, kMetres);
  io("peak_height", flatness.peak_height, kMetres);
  io("rms_sigma", flatness.rms_sigma, kMm.ofSigma());
  io("peak_sigma", flatness.peak_sigma, kMm.ofSigma());
}

void keys(auto& io, Is<WallResult> auto& wall) {
  io("name", wall.wall);
  io("position", wall.position, kMm);
  io("coverage", wall.coverage, kShare);
  io("open_side", wall.open_side);
  io("lean", wall.lean, kMmPerMetre);
  io("span", wall.span, kMm);
  io("flatness", wall.flatness);
  io("profile", wall.profile);
}

void keys(auto& io, Is<LevelSize> auto& level) {
  io("height", level.height, kMetres);
  io("width", level.width, kMm);
  io("depth", level.depth, kMm);
}

void keys(auto& io, Is<BoxSide> auto& side) {
  io("wall", side.wall);
  io("position", side.position, kMm);
  io("along", side.along, kMetres);
  io("height", side.height, kMetres);
  io("obstruction", side.obstruction);
}

void keys(auto& io, Is<ClearBox> auto& box) {
  io("width", box.size[0], kMm);
  io("depth", box.size[1], kMm);
  for (const Wall wall : kWalls) io(nameOf(wall), box.sides[wall]);
}

void keys(auto& io, Is<Obstruction> auto& obstruction) {
  io("id", obstruction.id);
  io("kind", obstruction.kind);
  io("role", obstruction.role);
  io("default_role", obstruction.default_role);
  io("wall", obstruction.wall);
  io("along", obstruction.along, kMetres);
  io("height", obstruction.height, kMetres);
  io("depth", obstruction.depth, kMm);
  for (int axis = 0; const std::string name : {"x", "y", "z"}) {
    io(name + "_from", obstruction.box.min()[axis], kFineMetres);
    io(name + "_to", obstruction.box.max()[axis++], kFineMetres);
  }
  io("datum_sigma", obstruction.datum_sigma, kMm);
}

/// A list of plain heights.
void keys(auto& io, Is<Measured> auto& height) {
  io("height", height, kMetres);
}

void keys(auto& io, Is<GuidePair> auto& pair) {
  io("of_car", pair.of_car);
  io("first_rail", pair.first_rail);
  io("second_rail", pair.second_rail);
  io("distance", pair.distance, kMm);
  io("brackets", pair.bracket_heights);
}

void keys(auto& io, Is<HeightSpan> auto& span) {
  io("from", span.from, kMetres);
  io("to", span.to, kMetres);
}

void keys(auto& io, Is<FloorToFloor> auto& storey) {
  io("lower_sill", storey.lower_sill, kMetres);
  io("rise", storey.rise, kWholeMm);
}

void keys(auto& io, Is<ShaftHeights> auto& heights) {
  io("pit_floor", heights.floor);
  io("ceiling_height", heights.ceiling, kMetres);
  io("pit_depth", heights.pit_depth, kWholeMm);
  io("headroom", heights.headroom, kWholeMm);
  io("travel", heights.travel, kWholeMm);
  io("floor_to_floor", heights.storeys);
  io("unsurveyed", heights.unsurveyed);
  io("ends_surveyed", heights.ends_surveyed);
}

void keys(auto& io, Is<Landing> auto& landing) {
  io("wall", landing.wall);
  io("sill_height", landing.sill_height, kMetres);
  io("opening_width", landing.opening_width, kWholeMm);
  io("opening_height", landing.opening_height, kWholeMm);
  io("opening_offset", landing.opening_offset, kWholeMm);
  io("opening_offset_sigma", landing.opening_offset_sigma, kMm);
  io("setback", landing.setback, kMm);
  io("setback_sigma", landing.setback_sigma, kMm.ofSigma());
  io("finished_floor", landing.finished_floor, kWholeMm);
  io("shaft_width", landing.shaft_width, kMm);
  io("shaft_depth", landing.shaft_depth, kMm);
}

void keys(auto& io, Is<CornerColumn> auto& column) {
  io("side", column.side);
  io("end", column.end);
  io("width", column.width, kMm);
  io("depth", column.depth, kMm);
  io("sigma", column.sigma, kMm);
}

void keys(auto& io, Is<WallRegion> auto& region) {
  io("wall", region.wall);
  io("along", region.along, kMetres);
  io("height", region.height, kMetres);
  io("depth", region.depth, kMm);
  io("area", region.area, Unit{"_m2", 1, 3});
  io("along_from", region.along_from, kMetres);
  io("along_to", region.along_to, kMetres);
  io("height_from", region.height_from, kMetres);
  io("height_to", region.height_to, kMetres);
}

void keys(auto& io, Is<FitCheck> auto& fit) {
  io("centre_x", fit.centre_x, kMm);
  io("centre_y", fit.centre_y, kMm);
  io("volume", fit.volume, Unit{"_m3", 1, 5});
  io("volume_sigma", fit.volume_sigma, Unit{"_m3", 1, 5});
  io("intrusions", fit.intrusions);
}

void keys(auto& io, Is<Check> auto& check) {
  io("kind", check.kind);
  io("wall", check.wall);
  io("value", check.value, kMm);
  io("uncertainty", check.uncertainty, kMm);
  io("limit", check.limit, kMm);
  io("verdict", check.verdict);
  io("tolerance", check.tolerance, kMm);
  io("storey", check.storey);
}

void keys(auto& io, Is<AppliedTolerance> auto& tolerance) {
  io("name", tolerance.name);
  io("source", tolerance.source);
  io("limit", tolerance.limit, kMm);
}

void keys(auto& io, Is<WallGap> auto& gap) {
  io("from", gap.from, kMetres);
  io("to", gap.to, kMetres);
}

void keys(auto& io, Is<MapWall> auto& wall) {
  io("from_x", wall.from.x(), kFineMetres);
  io("from_y", wall.from.y(), kFineMetres);
  io("to_x", wall.to.x(), kFineMetres);
  io("to_y", wall.to.y(), kFineMetres);
  io("bottom", wall.bottom, kMetres);
  io("top", wall.top, kMetres);
  io("gaps", wall.gaps);
}

void keys(auto& io, Is<AngleErrors> auto& errors) {
  io("pairs", errors.pairs);
  io("rms", errors.rms, Unit{"_deg", 1 / kDegree, 3});
  io("share_within_1_degree", errors.share_within_1_degree, kShare);
}

void keys(auto& io, Is<WallThickness> auto& thickness) {
  io("walls", thickness.walls);
  io("mean", thickness.mean, kMm);
  io("scatter", thickness.scatter, kMm);
}

void keys(auto& io, Is<LidarChange> auto& change) {
  io("lidar", change.lidar);
  io("term", change.term);
  io("change", change.change, Unit{"", 1, 5});
}

void keys(auto& io, Is<CameraFigures> auto& camera) {
  io("lost_frames", camera.lost_frames);
  io("free_frames", camera.free_frames);
  io("damaged_frames", camera.damaged_frames);
  io("match_rms", camera.match_rms, kMm);
  io("scale", camera.scale, kShare);
  io("gyro_bias", camera.gyro_bias, Unit{"_rad_per_s", 1, 5});
  io("camera_shift", camera.camera_shift, kMm);
  io("camera_turn", camera.camera_turn, Unit{"_deg", 1 / kDegree, 2});
  io("sweeps_matched", camera.sweeps_matched);
  io("drift_removed", camera.drift_removed, kMm);
}

void keys(auto& io, Is<SpaceMap> auto& map) {
  io("estimator", map.rig);
  io("size_x", map.size.x(), kMetres);
  io("size_y", map.size.y(), kMetres);
  io("has_floor", map.has_floor);
  io("path_length", map.path_length, kMetres);
  io("unsure", map.unsure_s, kSeconds);
  io("planes", map.planes);
  io("residual_rms", map.residual_rms, kMm);
  io("share_on_planes", map.share_on_planes, kShare);
  io("share_within_3_cm", map.share_within_3_cm, kShare);
  io("perpendicular", map.perpendicular);
  io("parallel", map.parallel);
  io("wall_thicknesses", map.thicknesses);
  io("line_match_rate", map.line_match_rate, kShare);
  io("loop_links", map.loop_links);
  io("self_calibration", map.lidar_changes);
  io("camera", map.camera);
  io("walls", map.walls);
}

/// A lean's are millimetres in one metre.
void keys(auto& io, Is<BudgetPart> auto& part) {
  io("cause", part.cause);
  io("sigma", part.sigma, Unit{"_mm", 1e3, 3});
}

void keys(auto& io, Is<ErrorBudget> auto& budget) {
  io("figure", budget.figure);
  io("sigma", budget.sigma, Unit{"_mm", 1e3, 3});
  io("parts", budget.parts);
  io("remedy", budget.remedy);
}

void keys(auto& io, Is<ReferenceFit> auto& fit) {
  io("measure", fit.reference.measure);
  io("landing", fit.reference.landing);
  io("length", fit.reference.length, kMm);
  io("use", fit.use);
  io("residual", fit.residual, kMm);
}

void keys(auto& io, Is<SetUpFit> auto& set_up) {
  io("name", set_up.name);
  io("points", set_up.points);
  io("offset_x", set_up.offset_x, kMm);
  io("offset_y", set_up.offset_y, kMm);
}

void keys(auto& io, Is<Registration> auto& registration) {
  io("sigma", registration.sigma, kMm.ofSigma());
  io("set_ups", registration.set_ups);
}

void keys(auto& io, Is<UsedStream> auto& stream) {
  io("kind", stream.kind);
  io("name", stream.name);
}

void keys(auto& io, Is<Quality> auto& quality) {
  io("streams", quality.streams);
  io("beam_order", quality.beam_order);
  io("scans", quality.scans);
  io("scans_used", quality.scans_used);
  io("points", quality.points);
  io("points_removed", quality.points_removed);
  io("duration", quality.duration_s, kSeconds);
  io("lidar_scale_sigma", quality.lidar_scale_sigma, Unit{"", 1, 6});
  io("swing_rms", quality.swing_rms, kMm);
  io("pulley_height", quality.pulley_height, kMetres);
  io("pass_difference", quality.pass_difference, kMmPerMetre);
  io("photographs", quality.photographs);
  io("photographed_share", quality.photographed_share, Unit{"", 1, 3});
  io("metres_per_unit", quality.metres_per_unit, Unit{"", 1, 15});
  io("draught", quality.draught, Unit{"_mm_per_s2", 1e3, 2});
  io("lidar_pattern", quality.lidar_pattern, kMm);
  io("point_sigma", quality.point_sigma, kMm);
  io("levelling_sigma", quality.levelling_sigma, kMmPerMetre.ofSigma());
  io("registration", quality.registration);
  io("raw_data_sha256", quality.raw_data_sha256);
  io("rig", quality.rig);
  io("rig_calibrated", quality.rig_calibrated);
}

void keys(auto& io, Is<ShaftResult> auto& result) {
  io("source", result.source);
  io("mount", result.mount);
  io("method", result.method);
  io("form", result.form);
  io("datum", result.datum);
  io("verdict", result.verdict);
  io("reason", result.reason);
  io("clear_width", result.clear_width, kMm);
  io("clear_depth", result.clear_depth, kMm);
  io("clear_box", result.clear_box);
  io("columns", result.columns);
  if (io.holds("obstructions", result.counts_obstructions)) {
    io("clear_width_with_undecided", result.width_with_undecided, kMm);
    io("clear_depth_with_undecided", result.depth_with_undecided, kMm);
    io("inside_walls", result.inside_walls);
    keys(io, result.heights);
    io("least_obstruction", result.least_obstruction, kMm);
    io("obstructions", result.obstructions);
    io("guides", result.guides);
  }
  io("fit", result.fit);
  io("twist", result.twist, kMradPerMetre);
  io("lowest_height", result.lowest_height, kMetres);
  io("highest_height", result.highest_height, kMetres);
  io("from_pit_floor", result.from_pit_floor);
  io("tolerance", result.tolerance);
  io("checks", result.checks);
  io("budgets", result.budgets);
  io("references", result.references);
  io("warnings", result.warnings);
  io("quality", result.quality);
  io("landings", result.landings);
  io("walls", result.walls);
  io("levels", result.levels);
}

void keys(auto& io, Is<RoomResult> auto& result) {
  io("source", result.source);
  io("method", result.method);
  io("lowest_height", result.lowest_height, kMetres);
  io("highest_height", result.highest_height, kMetres);
  io("warnings", result.warnings);
  io("quality", result.quality);
  io("map", result.map);
}

template <class T>
concept Optional = requires(T value) { value.has_value(); };

template <class T>
concept List = std::same_as<T, std::vector<typename T::value_type>>;

}  // namespace plumbline::result_keys
