#include "core/shaft/obstructions/pieces.h"

#include <algorithm>
#include <map>
#include <set>
#include <utility>

#include "core/estimation/point_clouds/point_segmentation.h"

namespace plumbline {
namespace {

constexpr double kJoiningStep = 0.07;
/// Along an upright, a step may be longer by the inverse of this.
constexpr double kUprightSqueeze = 0.15;
constexpr double kLeastCornerTurn = 0.1;     ///< metres that a piece must reach round a corner to be split
constexpr double kClearOfOtherWalls = 0.03;  ///< metres

/// What runs up the shaft, and which fragments continue it.
struct UprightOptions {
  double widest_m = 0.4;
  double shortest_m = 0.3;
  double least_height_per_width = 2.5;
  double sure_height_m = 1.5;  ///< what is slender over this height is upright
  double most_widening_m = 0.06;
  double most_sideways_gap_m = 0.02;
  double most_overlap_m = 0.1;
  double longest_hidden_m = 3;
  double longest_hidden_to_stub_m = 0.5;  ///< to a fragment that is not slender
};
constexpr UprightOptions kUpright;

/// The widest gaps between two pieces of one thing.
struct BesideOptions {
  double in_depth_m = 0.12;
  double along_uprights_m = 0.01;
  double along_m = 0.02;
  double in_height_m = 0.05;
  double along_if_alike_m = 0.25;
  double alike_front_m = 0.02;
  double alike_height_m = 0.07;
};
constexpr BesideOptions kBeside;

/// The stretches of levels over which each small cell in plan is filled.
class UprightRuns {
 public:
  explicit UprightRuns(const std::vector<Vector3>& points) {
    std::map<Cell, std::vector<int>> levels_by_cell;
    for (const Vector3& point : points) {
      std::vector<int>& levels = levels_by_cell[cellOf(point)];
      if (levels.empty() || levels.back() != levelOf(point.z())) levels.push_back(levelOf(point.z()));
    }
    for (const auto& [cell, own] : levels_by_cell) {
      std::set<int> levels;
      for (const long dx : {-1, 0, 1}) {
        for (const long dy : {-1, 0, 1}) {
          const auto beside = levels_by_cell.find({cell.first + dx, cell.second + dy});
          if (beside != levels_by_cell.end()) levels.insert(beside->second.begin(), beside->second.end());
        }
      }
      addRuns(cell, {levels.begin(), levels.end()});
    }
  }

  [[nodiscard]] bool contain(const Vector3& point) const {
    const auto runs = runs_.find(cellOf(point));
    return runs != runs_.end() &&
           std::ranges::any_of(runs->second, [level = levelOf(point.z())](const Run& run) {
             return level >= run.first && level <= run.second;
           });
  }

 private:
  using Cell = std::pair<long, long>;
  using Run = std::pair<int, int>;

  static Cell cellOf(const Vector3& point) {
    constexpr double kSide = 0.02;
    return {std::lround(point.x() / kSide), std::lround(point.y() / kSide)};
  }

  void addRuns(const Cell& cell, const std::vector<int>& levels) {
    constexpr int kShortestRun = 15;
    constexpr int kLongestStep = 4;
    for (std::size_t first = 0, last = 0; first < levels.size(); first = ++last) {
      while (last + 1 < levels.size() && levels[last + 1] - levels[last] <= kLongestStep) ++last;
      const int length = levels[last] - levels[first];
      if (length >= kShortestRun && 2 * static_cast<int>(last - first) >= length)
        runs_[cell].emplace_back(levels[first], levels[last]);
    }
  }

  std::map<Cell, std::vector<Run>> runs_;
};

/// One box around a ledge that turns a corner would fill the shaft, so each wall gets its own part.
std::vector<Piece> splitAtCorners(Piece piece, const WallFaces& faces) {
  std::vector<PerWall<double>> distances(piece.points.size());
  PerWall<double> depths;
  double farthest_from_any = 0;
  for (std::size_t i = 0; i < distances.size(); ++i) {
    for (const Wall wall : kWalls) {
      distances[i][wall] = faces.proud(wall, piece.points[i]);
      depths[wall] = std::max(depths[wall], distances[i][wall]);
    }
    farthest_from_any = std::max(farthest_from_any, std::ranges::min(distances[i].values));
  }
  if (std::ranges::min(depths.values) < farthest_from_any + kLeastCornerTurn) return {std::move(piece)};
  // A ledge that merely ends at a wall is not on it.
  std::vector<Wall> bearing;
  std::ranges::copy_if(kWalls, std::back_inserter(bearing), [&](Wall wall) {
    return std::ranges::any_of(distances, [&](const PerWall<double>& from) {
      return from[wall] <= farthest_from_any && std::ranges::count_if(from.values, [&](double distance) {
                                                  return distance < farthest_from_any + kClearOfOtherWalls;
                                                }) == 1;
    });
  });
  if (bearing.size() < 2) return {std::move(piece)};
  std::vector<Piece> parts(bearing.size(), Piece{.upright = piece.upright});
  for (std::size_t i = 0; i < distances.size(); ++i)
    parts[std::ranges::min_element(bearing, {}, [&](Wall wall) { return distances[i][wall]; }) -
          bearing.begin()]
        .add(piece.points[i]);
  std::erase_if(parts, [](const Piece& part) { return part.points.size() < 3; });
  return parts;
}

/// How far apart two boxes are along each axis; negative where they overlap.
Vector3 gapsBetween(const Piece& a, const Piece& b) {
  return (a.seen.min() - b.seen.max()).cwiseMax(b.seen.min() - a.seen.max());
}

bool isSlender(const Piece& piece) {
  const Vector3 size = piece.seen.sizes();
  return size.head<2>().maxCoeff() < kUpright.widest_m &&
         size.z() >
             std::max(kUpright.shortest_m, kUpright.least_height_per_width * size.head<2>().maxCoeff());
}

/// `part` goes on where `whole` was hidden or not hit.
bool continuesUpwards(const Piece& whole, const Piece& part) {
  const Eigen::Array2d wider = part.seen.sizes().head<2>() - whole.seen.sizes().head<2>();
  const Vector3 gaps = gapsBetween(whole, part);
  return isSlender(whole) && wider.maxCoeff() < kUpright.most_widening_m &&
         gaps.head<2>().maxCoeff() < kUpright.most_sideways_gap_m && gaps.z() > -kUpright.most_overlap_m &&
         gaps.z() < (isSlender(part) ? kUpright.longest_hidden_m : kUpright.longest_hidden_to_stub_m);
}

/// Two faces of one thing on a wall, or its halves either side of a pipe.
bool isBeside(const Piece& a, const Piece& b, Wall wall) {
  const Vector3 gaps = gapsBetween(a, b);
  const double along = gaps[alongAxis(wall)];
  const double shorter = std::min(a.seen.sizes().z(), b.seen.sizes().z());
  if (a.upright != b.upright || gaps[normalAxis(wall)] > kBeside.in_depth_m) return false;
  if (a.upright) return along < kBeside.along_uprights_m && gaps.z() < 0;
  const auto front = [&](const Piece& piece) {
    return (inwardSign(wall) > 0 ? piece.seen.max() : piece.seen.min())[normalAxis(wall)];
  };
  const bool alike = std::abs(front(a) - front(b)) < kBeside.alike_front_m &&
                     std::abs(a.seen.sizes().z() - b.seen.sizes().z()) < kBeside.alike_height_m;
  return (along < kBeside.along_m && gaps.z() < kBeside.in_height_m) ||
         (alike && along < kBeside.along_if_alike_m && gaps.z() <= -shorter / 2);
}

void joinPieces(std::vector<Piece>& pieces, const WallFaces& faces) {
  // Tallest first, so that a pipe gathers its fragments.
  std::ranges::stable_sort(pieces, std::greater(), [](const Piece& piece) { return piece.seen.sizes().z(); });
  std::vector<Wall> walls;
  for (const Piece& piece : pieces)
    walls.push_back(
        std::ranges::min(kWalls, {}, [&](Wall wall) { return faces.proud(wall, piece.seen.center()); }));
  for (std::size_t whole = 0; whole < pieces.size(); ++whole) {
    for (std::size_t part = whole + 1; part < pieces.size() && !pieces[whole].points.empty(); ++part) {
      if (pieces[part].points.empty() ||
          !(continuesUpwards(pieces[whole], pieces[part]) ||
            (walls[whole] == walls[part] && isBeside(pieces[whole], pieces[part], walls[whole]))))
        continue;
      for (const Vector3& point : std::exchange(pieces[part].points, {})) pieces[whole].add(point);
      // Having grown, it may reach those that it has already passed over.
      part = whole;
    }
    pieces[whole].upright |=
        isSlender(pieces[whole]) && pieces[whole].seen.sizes().z() > kUpright.sure_height_m;
  }
  std::erase_if(pieces, [](const Piece& piece) { return piece.points.empty(); });
}

}  // namespace

std::vector<Piece> sortIntoPieces(const std::vector<Vector3>& points, const WallFaces& faces,
                                  const FewestPoints& fewest) {
  const UprightRuns runs(points);
  std::array<std::vector<Vector3>, 2> by_uprightness;
  for (const Vector3& point : points) by_uprightness.at(runs.contain(point) ? 1 : 0).push_back(point);

  std::vector<Piece> pieces;
  for (const bool upright : {true, false}) {
    const std::vector<Vector3>& own = by_uprightness.at(upright ? 1 : 0);
    std::vector<Vector3> squeezed = own;
    for (Vector3& point : squeezed) point.z() *= upright ? kUprightSqueeze : 1;
    for (const std::vector<std::size_t>& cluster : euclideanClusters(squeezed, kJoiningStep)) {
      Piece piece{.upright = upright};
      for (const std::size_t i : cluster) piece.add(own[i]);
      if (piece.points.size() >= fewest(levelOf(piece.seen.center().z())))
        std::ranges::move(splitAtCorners(std::move(piece), faces), std::back_inserter(pieces));
    }
  }
  joinPieces(pieces, faces);
  return pieces;
}

}  // namespace plumbline
