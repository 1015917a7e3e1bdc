#include "core/shaft/obstructions/lift_equipment.h"

#include <algorithm>
#include <map>

namespace plumbline {
namespace {

constexpr double kWidestRail = 0.25;
constexpr double kLeastGauge = 0.45;
/// A blade is at most 32 mm thick, and even a hollow counterweight rail is slimmer than a drain pipe.
constexpr double kThickestBlade = 0.035;
constexpr double kThickestHollowRail = 0.07;

bool mayBeRail(const MeasuredPiece& measured, const EquipmentClues& clues) {
  const Vector3 size = measured.piece.seen.sizes();
  return !isRecognised(measured.obstruction.kind) && measured.piece.upright &&
         size.z() > clues.surveyed_height / 2 && size.head<2>().maxCoeff() < kWidestRail &&
         size.head<2>().maxCoeff() > 0.03 && measured.obstruction.depth.value > 0.09;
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
    if (std::abs(from_tip(normalAxis(side))) < 0.02) at_tip.push_back(all.back());
  }
  const auto width_of = [](const std::vector<double>& values) {
    return quantile(values, 0.95) - quantile(values, 0.05);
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
    if (tip.thickness < kThickestBlade && tip.foot_width > std::max(0.04, 1.8 * tip.thickness)) return true;
    // A rail stands off its wall on brackets.
    return lift_known && (pieces[i].obstruction.wall == side || tip.thickness < kThickestHollowRail) &&
           pieces[i].gap > 0.06 && tip.foot_width < 0.14;
  };
  std::optional<FoundGuides> widest;
  for (const auto& [low, low_tips] : tips) {
    for (const auto& [high, high_tips] : tips) {
      for (const int axis : {0, 1}) {
        const RailTip& from = low_tips[lowWall(axis)];
        const RailTip& to = high_tips[highWall(axis)];
        if (std::abs(from.sideways - to.sideways) > 0.05 || !is_rail(low, lowWall(axis)) ||
            !is_rail(high, highWall(axis)))
          continue;
        const Measured gauge = gaugeBetween(from, to, clues.errors.scale_sigma);
        if (gauge.value > (widest ? widest->pair.distance.value : kLeastGauge))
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
  return !isRecognised(bracket.kind) && bracket.box.intersects(grownBy(rail.piece.seen, 0.06)) &&
         size.z() < 0.25 &&
         size[alongAxis(bracket.wall)] < 0.6 + (on_one_wall ? guides.pair.distance.value : 0) &&
         bracket.depth.value > rail.gap - 0.04 && bracket.depth.value < rail.obstruction.depth.value + 0.03;
}

void recogniseBrackets(std::vector<MeasuredPiece>& pieces, FoundGuides& guides, const SurveyErrors& errors) {
  constexpr double kSameBracket = 0.2;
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
    const auto end = std::upper_bound(first, heights.end(), *first + kSameBracket);
    const double height = median({first, end});
    guides.pair.bracket_heights.push_back(
        {height, std::hypot(errors.height_sigma.at(levelOf(height)), errors.scan_spacing / 2, 0.008)});
    first = end;
  }
}

bool isRope(const MeasuredPiece& measured, const EquipmentClues& clues) {
  const Vector3 size = measured.obstruction.box.sizes();
  // Ropes hang side by side, in a row or a small bundle.
  return measured.obstruction.kind == ObstructionKind::kFreeStanding && measured.piece.upright &&
         size.z() > clues.surveyed_height / 2 && size.head<2>().minCoeff() < 0.035 &&
         size.head<2>().maxCoeff() < 0.3;
}

/// A sill, a door or its hanger. What goes on far below the sill may be a corbel, and is not assumed to be
/// one.
bool isDoorGear(const Obstruction& obstruction, const EquipmentClues& clues) {
  return obstruction.depth.value < 0.2 &&
         std::ranges::any_of(
             clues.landings,
             [&](const FoundLanding& found) {
               const Landing& door = found.landing;
               const double sill = door.sill_height.value;
               const double head = sill + door.opening_height.value_or(Measured{2.1}).value;
               const double reach = std::abs(obstruction.along - door.opening_offset) +
                                    obstruction.box.sizes()[alongAxis(door.wall)] / 2;
               return obstruction.wall == door.wall && reach < 1.5 * door.opening_width.value + 0.15 &&
                      std::abs(obstruction.along - door.opening_offset) <
                          door.opening_width.value / 2 + 0.1 &&
                      obstruction.box.min().z() > sill - 0.14 && obstruction.box.max().z() < head + 0.5;
             });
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
