#include "core/shaft/obstructions/lift_equipment.h"

#include <algorithm>
#include <map>

namespace plumbline {
namespace {

/// What a guide rail looks like.
struct RailOptions {
  double narrowest_m = 0.03;
  double widest_m = 0.25;
  double least_depth_m = 0.09;  ///< from its wall
  double least_gauge_m = 0.45;
  double most_out_of_line_m = 0.05;  ///< between the two of a pair
  double tip_depth_m = 0.02;
  double stray_share = 0.05;  ///< of the points, left out at each side of a width
  /// A blade is at most 32 mm thick, and even a hollow counterweight rail is slimmer than a drain pipe.
  double thickest_blade_m = 0.035;
  double thickest_hollow_m = 0.07;
  double narrowest_foot_m = 0.04;
  double least_foot_per_blade = 1.8;
  double widest_foot_m = 0.14;
  double least_standoff_m = 0.06;
};
constexpr RailOptions kRail;

struct BracketOptions {
  double touching_m = 0.06;
  double tallest_m = 0.25;
  double widest_m = 0.6;  ///< for one rail
  double most_short_of_rail_m = 0.04;
  double most_past_rail_m = 0.03;
  double same_height_m = 0.2;
  double height_sigma_m = 0.008;
};
constexpr BracketOptions kBracket;

/// Ropes hang side by side, in a row or a small bundle.
struct RopeOptions {
  double thickest_m = 0.035;
  double widest_m = 0.3;
};
constexpr RopeOptions kRopes;

struct DoorGearOptions {
  double usual_door_height_m = 2.1;
  double reach_in_widths = 1.5;  ///< from the door's middle, plus `reach_margin_m`
  double reach_margin_m = 0.15;
  double middle_past_jamb_m = 0.1;
  double below_sill_m = 0.14;
  double above_head_m = 0.5;
  double deepest_m = 0.2;
};
constexpr DoorGearOptions kDoorGear;

bool mayBeRail(const MeasuredPiece& measured, const EquipmentClues& clues) {
  const Vector3 size = measured.piece.seen.sizes();
  return !isRecognised(measured.obstruction.kind) && measured.piece.upright &&
         size.z() > clues.surveyed_height / 2 && size.head<2>().maxCoeff() < kRail.widest_m &&
         size.head<2>().maxCoeff() > kRail.narrowest_m &&
         measured.obstruction.depth.value > kRail.least_depth_m;
}

/// The end of a rail that points away from `side`.
struct RailTip {
  std::vector<BandFace> faces;
  double thickness = 0;
  double foot_width = 0;
  double sideways = 0;  ///< its place across the way that it points
};

RailTip tipOf(const MeasuredPiece& rail, Wall side, const WallFaces& walls) {
  const double noise = walls.noise(rail.obstruction.wall, levelOf(rail.obstruction.height));
  RailTip tip{facesTowards(rail.piece, side, noise)};
  std::vector<double> heights;
  std::array<std::vector<double>, 2> places;
  for (const BandFace& face : tip.faces) {
    heights.push_back(face.middle.z());
    for (const int axis : {0, 1}) places.at(axis).push_back(face.middle[axis]);
  }
  std::vector<double> at_tip;
  std::vector<double> all;
  for (const Vector3& point : rail.piece.points) {
    const auto from_tip = [&](int axis) {
      return point[axis] - interpolate(heights, places.at(axis), point.z());
    };
    all.push_back(from_tip(alongAxis(side)));
    if (std::abs(from_tip(normalAxis(side))) < kRail.tip_depth_m) at_tip.push_back(all.back());
  }
  const auto width_of = [](const std::vector<double>& values) {
    return quantile(values, 1 - kRail.stray_share) - quantile(values, kRail.stray_share);
  };
  tip.thickness = width_of(at_tip);
  tip.foot_width = width_of(all);
  tip.sideways = median(places.at(alongAxis(side)));
  return tip;
}

/// Height by height, so that a lean does not enter.
Measured gaugeBetween(const RailTip& low, const RailTip& high, double scale_sigma) {
  std::vector<double> gauges;
  std::vector<double> sigmas;
  for (const BandFace& face : low.faces) {
    const BandFace opposite = std::ranges::min(
        high.faces, {}, [&](const BandFace& other) { return std::abs(other.middle.z() - face.middle.z()); });
    gauges.push_back(opposite.position.value - face.position.value);
    sigmas.push_back(std::hypot(opposite.position.sigma, face.position.sigma));
  }
  return {median(gauges), std::hypot(median(sigmas), scale_sigma * median(gauges))};
}

/// Two pipes on one wall also face each other, so without `lift_known` those must show a rail's T.
std::optional<FoundGuides> widestPair(const std::vector<MeasuredPiece>& pieces, const EquipmentClues& clues,
                                      bool lift_known) {
  std::map<std::size_t, PerWall<RailTip>> tips;
  for (std::size_t i = 0; i < pieces.size(); ++i) {
    if (!mayBeRail(pieces[i], clues)) continue;
    for (const Wall side : kWalls) tips[i][side] = tipOf(pieces[i], side, clues.faces);
  }
  const auto is_rail = [&](std::size_t i, Wall side) {
    const RailTip& tip = tips.at(i)[side];
    if (tip.thickness < kRail.thickest_blade_m &&
        tip.foot_width > std::max(kRail.narrowest_foot_m, kRail.least_foot_per_blade * tip.thickness))
      return true;
    // A rail stands off its wall on brackets.
    return lift_known && (pieces[i].obstruction.wall == side || tip.thickness < kRail.thickest_hollow_m) &&
           pieces[i].gap > kRail.least_standoff_m && tip.foot_width < kRail.widest_foot_m;
  };
  std::optional<FoundGuides> widest;
  for (const auto& [low, low_tips] : tips) {
    for (const auto& [high, high_tips] : tips) {
      for (const int axis : {0, 1}) {
        const RailTip& from = low_tips[lowWall(axis)];
        const RailTip& to = high_tips[highWall(axis)];
        if (std::abs(from.sideways - to.sideways) > kRail.most_out_of_line_m ||
            !is_rail(low, lowWall(axis)) || !is_rail(high, highWall(axis)))
          continue;
        const Measured gauge =
            gaugeBetween(from, to, std::max(clues.errors.scaleSigma(0), clues.errors.scaleSigma(1)));
        if (gauge.value > (widest ? widest->pair.distance.value : kRail.least_gauge_m))
          widest = {{low, high}, {.distance = gauge}};
      }
    }
  }
  return widest;
}

/// It is low, reaches from the wall to the rail and no farther, and is no wider than the pair needs.
bool bears(const Obstruction& bracket, const MeasuredPiece& rail, const FoundGuides& guides,
           bool on_one_wall) {
  const Vector3 size = bracket.box.sizes();
  return !isRecognised(bracket.kind) &&
         bracket.box.intersects(grownBy(rail.piece.seen, kBracket.touching_m)) &&
         size.z() < kBracket.tallest_m &&
         size[alongAxis(bracket.wall)] < kBracket.widest_m + (on_one_wall ? guides.pair.distance.value : 0) &&
         bracket.depth.value > rail.gap - kBracket.most_short_of_rail_m &&
         bracket.depth.value < rail.obstruction.depth.value + kBracket.most_past_rail_m;
}

void recogniseBrackets(std::vector<MeasuredPiece>& pieces, FoundGuides& guides, const SurveyErrors& errors) {
  const bool on_one_wall =
      pieces[guides.rails[0]].obstruction.wall == pieces[guides.rails[1]].obstruction.wall;
  std::vector<double> heights;
  for (MeasuredPiece& measured : pieces) {
    if (std::ranges::none_of(guides.rails, [&](std::size_t i) {
          return bears(measured.obstruction, pieces[i], guides, on_one_wall);
        }))
      continue;
    measured.obstruction.kind = ObstructionKind::kBracket;
    heights.push_back(measured.obstruction.height);
  }
  std::ranges::sort(heights);
  for (auto first = heights.begin(); first != heights.end();) {
    const auto end = std::upper_bound(first, heights.end(), *first + kBracket.same_height_m);
    const double height = median({first, end});
    guides.pair.bracket_heights.push_back(
        {height, std::hypot(errors.heightSigma(height), errors.scan_spacing / 2, kBracket.height_sigma_m)});
    first = end;
  }
}

bool isRope(const MeasuredPiece& measured, const EquipmentClues& clues) {
  const Vector3 size = measured.obstruction.box.sizes();
  return measured.obstruction.kind == ObstructionKind::kFreeStanding && measured.piece.upright &&
         size.z() > clues.surveyed_height / 2 && size.head<2>().minCoeff() < kRopes.thickest_m &&
         size.head<2>().maxCoeff() < kRopes.widest_m;
}

/// A sill, a door or its hanger. What goes on far below the sill may be a corbel, and is not assumed to be
/// one.
bool isDoorGear(const Obstruction& obstruction, const EquipmentClues& clues) {
  const auto is_at_door = [&](const FoundLanding& found) {
    const Landing& door = found.landing;
    const double width = door.opening_width.value;
    const double sill = door.sill_height.value;
    const double head = sill + door.opening_height.value_or(Measured{kDoorGear.usual_door_height_m}).value;
    const double off_centre = std::abs(obstruction.along - door.opening_offset);
    const double reach = off_centre + obstruction.box.sizes()[alongAxis(door.wall)] / 2;
    return obstruction.wall == door.wall &&
           reach < kDoorGear.reach_in_widths * width + kDoorGear.reach_margin_m &&
           off_centre < width / 2 + kDoorGear.middle_past_jamb_m &&
           obstruction.box.min().z() > sill - kDoorGear.below_sill_m &&
           obstruction.box.max().z() < head + kDoorGear.above_head_m;
  };
  return obstruction.depth.value < kDoorGear.deepest_m && std::ranges::any_of(clues.landings, is_at_door);
}

}  // namespace

std::vector<FoundGuides> recogniseEquipment(std::vector<MeasuredPiece>& pieces, const EquipmentClues& clues) {
  std::vector<FoundGuides> guides;
  while (std::optional<FoundGuides> found = widestPair(pieces, clues, clues.on_a_car || !guides.empty())) {
    found->pair.of_car = guides.empty();
    for (const std::size_t i : found->rails) pieces[i].obstruction.kind = ObstructionKind::kGuideRail;
    guides.push_back(*found);
  }
  for (FoundGuides& found : guides) recogniseBrackets(pieces, found, clues.errors);
  if (guides.empty() && !clues.on_a_car) return guides;
  for (MeasuredPiece& measured : pieces) {
    if (isRecognised(measured.obstruction.kind)) continue;
    if (isRope(measured, clues)) measured.obstruction.kind = ObstructionKind::kRope;
    if (isDoorGear(measured.obstruction, clues)) measured.obstruction.kind = ObstructionKind::kDoorGear;
  }
  return guides;
}

}  // namespace plumbline
