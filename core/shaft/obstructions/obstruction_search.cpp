#include "core/shaft/obstructions/obstruction_search.h"

#include <algorithm>
#include <set>

#include "core/foundation/base/parallel.h"
#include "core/foundation/base/units.h"
#include "core/shaft/obstructions/lift_equipment.h"
#include "core/shaft/obstructions/scaffolding.h"
#include "core/shaft/walls/shaft_shape.h"

namespace plumbline {
namespace {

/// Noise alone puts three points in a million this many standard deviations out.
constexpr double kSigmasProud = 4.5;
/// The floor and the ceiling are not quite flat or level.
constexpr double kEndMargin = 0.1;
constexpr double kCellSigmasProud = 3;
constexpr double kColumnSigma = 0.002;      ///< metres
constexpr double kColumnSizeSlack = 0.015;  ///< metres

/// What is too slight to be an obstruction.
struct StrayOptions {
  double smallest_face_m = 0.03;  ///< the side of a square
  double face_margin = 3;         ///< a piece may have this many times fewer points than that face would get
  double fewest_points = 3.0;
  double always_enough_points = 12.0;
  double flash_gap_m = 0.35;  ///< from the wall
  std::size_t flash_points = 8;
};
constexpr StrayOptions kStrays;

double leastProud(const WallFaces& faces, Wall wall, int level) {
  return std::max(kLeastObstruction, kSigmasProud * faces.noise(wall, level));
}

/// In a noisy cloud, a broad and shallow thing shows in its cell's mean, though in no single point.
bool isInProudCell(const Vector3& point, Wall wall, const WallSection& section, const WallFaces& faces) {
  const WallCell* cell = section.cellAt(point[alongAxis(wall)]);
  if (cell == nullptr || cell->kind != CellKind::kOther) return false;
  Vector3 mean = point;
  mean[normalAxis(wall)] = cell->position;
  const double noise = faces.noise(wall, levelOf(point.z()));
  return faces.proudOfSteps(wall, mean) >
         kLeastObstruction + kCellSigmasProud * noise / std::sqrt(cell->count);
}

std::vector<Vector3> proudPoints(const SearchedShaft& shaft, const std::vector<MeasuredPiece>& columns) {
  std::vector<std::vector<Vector3>> by_slab(shaft.cloud.slabs.size());
  parallelFor(by_slab.size(), [&](std::size_t i) {
    const int level = shaft.cloud.slabs[i].level;
    Outline middles;
    for (const Wall wall : kWalls) middles[wall] = shaft.faces.position(wall, 0, level);
    for (const CloudPoint& stored : shaft.cloud.slabs[i].points) {
      const Vector3 point = placeOf(stored);
      const auto is_proud = [&](Wall wall) {
        const double proud = shaft.faces.proudOfSteps(wall, point);
        return proud > leastProud(shaft.faces, wall, level) ||
               (proud > kLeastObstruction &&
                isInProudCell(point, wall, shaft.survey[i].section[wall], shaft.faces));
      };
      // Nearly every point lies on its nearest wall, so that one is tried first.
      const Wall nearest = std::ranges::min(kWalls, {}, [&](Wall wall) {
        return inwardSign(wall) * (point[normalAxis(wall)] - middles[wall]);
      });
      if (shaft.faces.proud(nearest, point) <= kLeastObstruction || !std::ranges::all_of(kWalls, is_proud))
        continue;
      const bool at_an_end = point.z() < shaft.between.from.value_or(-HUGE_VAL) + kEndMargin ||
                             point.z() > shaft.between.to.value_or(HUGE_VAL) - kEndMargin;
      const bool on_a_column = std::ranges::any_of(columns, [&](const MeasuredPiece& column) {
        return grownBy(column.obstruction.box, leastProud(shaft.faces, nearest, level)).contains(point);
      });
      if (!at_an_end && !on_a_column) by_slab[i].push_back(point);
    }
  });
  std::vector<Vector3> points;
  for (const std::vector<Vector3>& some : by_slab) points.insert(points.end(), some.begin(), some.end());
  return points;
}

/// Strays grow with the number of points, and so does the limit.
FewestPoints fewestPointsOf(const SearchedShaft& shaft) {
  const Outline mean = meanOutline(shaft.survey);
  return [&shaft, area = 2 * (mean.size(0) + mean.size(1)) * kLevelSpacing](int level) {
    const auto slab = std::ranges::lower_bound(shaft.cloud.slabs, level, {}, &Slab::level);
    const double density =
        slab == shaft.cloud.slabs.end() ? 0 : static_cast<double>(slab->points.size()) / area;
    return static_cast<std::size_t>(
        std::clamp(density * square(kStrays.smallest_face_m) / kStrays.face_margin, kStrays.fewest_points,
                   kStrays.always_enough_points));
  };
}

/// A reflection can put a few neighbouring beams in mid-air. Something real there would be larger.
bool isFlash(const MeasuredPiece& measured) {
  return measured.gap > kStrays.flash_gap_m && measured.piece.points.size() < kStrays.flash_points;
}

Obstruction obstructionOf(const FoundColumn& found, const SearchedShaft& shaft) {
  const CornerColumn& column = found.column;
  Obstruction obstruction;
  obstruction.kind = ObstructionKind::kColumn;
  obstruction.wall = column.width <= column.depth ? column.side : column.end;
  obstruction.depth = {std::min(column.width, column.depth), kColumnSigma};
  for (const auto& [i, faces] : found.faces) {
    const int level = shaft.survey[i].level;
    const Vector2 corner(shaft.faces.position(column.side, faces.y(), level),
                         shaft.faces.position(column.end, faces.x(), level));
    // Where something is fixed to the column, that is an obstruction of its own.
    if (((faces - corner).cwiseAbs() - Vector2(column.width, column.depth)).cwiseAbs().maxCoeff() >
        kColumnSizeSlack)
      continue;
    obstruction.box.extend(lifted(corner, heightOf(level) - kLevelSpacing / 2));
    obstruction.box.extend(lifted(faces, heightOf(level) + kLevelSpacing / 2));
  }
  if (obstruction.box.isEmpty()) {
    for (const auto& [i, faces] : found.faces)
      obstruction.box.extend(lifted(faces, heightOf(shaft.survey[i].level)));
  }
  obstruction.findMiddle();
  return obstruction;
}

Role defaultRole(ObstructionKind kind, bool has_rails) {
  switch (kind) {
    case ObstructionKind::kProjection:
    case ObstructionKind::kRiser:
      return has_rails ? Role::kUndecided : Role::kStructure;
    case ObstructionKind::kColumn:
      return Role::kStructure;
    case ObstructionKind::kFreeStanding:
    case ObstructionKind::kScaffolding:
      return Role::kUndecided;
    case ObstructionKind::kGuideRail:
    case ObstructionKind::kBracket:
    case ObstructionKind::kRope:
    case ObstructionKind::kDoorGear:
      return Role::kEquipment;
  }
  return Role::kUndecided;
}

}  // namespace

FoundObstructions findObstructions(const SearchedShaft& shaft) {
  std::vector<MeasuredPiece> pieces;
  for (const FoundColumn& column : shaft.columns) pieces.push_back({obstructionOf(column, shaft), {}});
  for (Piece& piece : sortIntoPieces(proudPoints(shaft, pieces), shaft.faces, fewestPointsOf(shaft))) {
    MeasuredPiece measured = measurePiece(std::move(piece), shaft.faces, shaft.errors);
    if (measured.obstruction.depth.value > kLeastObstruction && !isFlash(measured))
      pieces.push_back(std::move(measured));
  }
  std::ranges::stable_sort(pieces, {},
                           [](const MeasuredPiece& measured) { return measured.obstruction.box.min().z(); });
  const double height = heightOf(shaft.survey.back().level - shaft.survey.front().level);
  const std::vector<FoundGuides> guides =
      recogniseEquipment(pieces, {shaft.faces, shaft.errors, shaft.landings, height, shaft.on_a_car});
  const std::set<std::size_t> joined = joinScaffolding(pieces);

  FoundObstructions found;
  std::vector<Obstruction*> listed;
  for (std::size_t i = 0; i < pieces.size(); ++i) {
    Obstruction& obstruction = pieces[i].obstruction;
    obstruction.role = obstruction.default_role =
        defaultRole(obstruction.kind, shaft.on_a_car || !guides.empty());
    if (!joined.contains(i)) listed.push_back(&obstruction);
  }
  // What needs a decision must not be lost among a lift's many brackets.
  std::ranges::stable_partition(listed, [](const Obstruction* one) { return one->role != Role::kEquipment; });
  for (Obstruction* obstruction : listed) {
    obstruction->id = static_cast<int>(found.obstructions.size()) + 1;
    found.obstructions.push_back(*obstruction);
  }
  for (auto [rails, pair] : guides) {
    pair.first_rail = pieces[rails[0]].obstruction.id;
    pair.second_rail = pieces[rails[1]].obstruction.id;
    found.guides.push_back(pair);
  }
  for (const Wall wall : kWalls) {
    std::vector<double> limits;
    for (const SurveyedLevel& level : shaft.survey)
      limits.push_back(leastProud(shaft.faces, wall, level.level));
    found.least_depth = std::max(found.least_depth, median(std::move(limits)));
  }
  return found;
}

void moveInPlan(std::vector<Obstruction>& obstructions, const Pose& new_from_old) {
  for (Obstruction& obstruction : obstructions) {
    const Vector3 normal = new_from_old.rotation * inwardNormal(obstruction.wall);
    obstruction.wall =
        std::ranges::max(kWalls, {}, [&](Wall wall) { return inwardNormal(wall).dot(normal); });
    obstruction.box = Eigen::AlignedBox3d(new_from_old * obstruction.box.min())
                          .extend(new_from_old * obstruction.box.max());
    obstruction.findMiddle();
  }
}

}  // namespace plumbline
