#include "core/shaft/search/enclosures.h"

#include <algorithm>
#include <bitset>
#include <map>
#include <optional>

#include "core/foundation/base/statistics.h"

namespace plumbline {
namespace {

struct UprightFaceOptions {
  double least_height_share = 0.04;  ///< of the tallest place in plan
  std::size_t most_per_axis = 14;
  double least_apart = 1.5;       ///< in units of kFaceReach
  double in_front_from_m = 0.15;  ///< points between these two distances hide a face
  double in_front_to_m = 0.28;
};
constexpr UprightFaceOptions kUprightFace;

/// A share is how much of a side shows, over the heights at which the rectangle does.
struct EnclosureOptions {
  double narrowest_m = 0.6;
  /// Near a corner, the other wall would count as this one.
  double corner_reach_m = 0.2;
  double slice_share = 0.3;  ///< two sides must show this much for a slice to count
  double least_share = 0.04;
  double walled_share = 0.22;  ///< a side that shows less is open, and only one may be
  double good_share = 0.5;     ///< two sides must show this much
  double patchy_share = 0.4;   ///< a side that shows less must have no wall close behind
  double wall_behind_m = 0.9;
  double wall_behind_share = 0.45;
  double open_side_factor = 0.65;  ///< on the score
  double clutter_scale = 3;        ///< so many walls' worth inside divide the score by e
  double inside_margin_m = 0.1;
};
constexpr EnclosureOptions kEnclosure;

/// Each bit is 0.1 m along a face.
using Stretches = std::bitset<EvenCloud::kCells / 2 + 2>;

int stretchAt(double place) {
  return EvenCloud::cellAt(place) / 2;
}

Stretches stretchesBetween(double from, double to) {
  const int count = std::max(1, stretchAt(to) - stretchAt(from));
  return ~Stretches() >> (Stretches().size() - count) << stretchAt(from);
}

/// A plane that may be a wall, and where it shows in each slice: to a space on its low side, and on its high.
/// It does not show where there are points just in front of it, as among furniture or along a floor.
struct UprightFace {
  double position = 0;
  std::array<std::vector<Stretches>, 2> slices{};
};

/// How much of a side each half shows, slice by slice.
struct SideCover {
  std::array<std::vector<double>, 2> halves;

  [[nodiscard]] double at(std::size_t slice) const { return (halves[0][slice] + halves[1][slice]) / 2; }

  [[nodiscard]] double shareOver(const std::vector<std::size_t>& slices) const {
    std::array<double, 2> sums{};
    for (const std::size_t slice : slices) {
      for (const int half : {0, 1}) sums.at(half) += halves.at(half)[slice];
    }
    // A column's face lies at one end only.
    return std::min((sums[0] + sums[1]) / 2, 3 * std::min(sums[0], sums[1])) /
           static_cast<double>(slices.size());
  }
};

class EnclosureJudge {
 public:
  explicit EnclosureJudge(const EvenCloud& cloud) {
    const auto [lowest, highest] = std::ranges::minmax(coordinates(cloud.points, 2));
    first_slice_ = EvenCloud::sliceAt(lowest);
    slices_ = EvenCloud::sliceAt(highest) - first_slice_ + 1;
    for (const int axis : {0, 1}) faces_.at(axis) = uprightFaces(cloud, axis);
    for (int row = 0; row < EvenCloud::kCells; ++row) {
      for (int column = 0; column < EvenCloud::kCells; ++column)
        filled_sums_(row + 1, column + 1) = cloud.slices_by_cell(row, column) +
                                            filled_sums_(row, column + 1) + filled_sums_(row + 1, column) -
                                            filled_sums_(row, column);
    }
  }

  [[nodiscard]] const std::vector<UprightFace>& faces(int axis) const { return faces_.at(axis); }

  [[nodiscard]] std::optional<Enclosure> enclosureOf(const PerWall<const UprightFace*>& faces) const {
    Outline outline;
    for (const Wall wall : kWalls) outline[wall] = faces[wall]->position;
    const double narrower = std::min(outline.size(0), outline.size(1));
    if (narrower < kEnclosure.narrowest_m || std::max(outline.size(0), outline.size(1)) > kWidestShaft)
      return std::nullopt;
    PerWall<const SideCover*> covers;
    for (const Wall wall : kWalls) covers[wall] = &coverOf(*faces[wall], outline, wall);
    // A scan thins out with distance, so each rectangle is judged over the heights at which it shows at all.
    std::vector<std::size_t> walled;
    for (std::size_t slice = 0; slice < slices_; ++slice) {
      if (std::ranges::count_if(covers.values, [&](const SideCover* cover) {
            return cover->at(slice) > kEnclosure.slice_share;
          }) >= 2)
        walled.push_back(slice);
    }
    if (walled.empty()) return std::nullopt;
    std::vector<double> shares;
    for (const Wall wall : kWalls) {
      shares.push_back(covers[wall]->shareOver(walled));
      if (shares.back() < kEnclosure.patchy_share && hasWallBehind(outline, wall, walled))
        return std::nullopt;
    }
    std::ranges::sort(shares);
    if (shares[0] < kEnclosure.least_share || shares[1] < kEnclosure.walled_share ||
        shares[2] < kEnclosure.good_share)
      return std::nullopt;
    const auto count = static_cast<double>(walled.size());
    // In units of one more wall right across the inside.
    const double clutter = filledInside(outline) / (count * narrower / EvenCloud::kCell);
    const double open_side = shares[0] < kEnclosure.walled_share ? kEnclosure.open_side_factor : 1;
    const double height = count * EvenCloud::kSlice;
    return Enclosure{outline,
                     height * open_side * mean(shares) * std::exp(-clutter / kEnclosure.clutter_scale),
                     height, shares[0]};
  }

 private:
  [[nodiscard]] UprightFace faceAt(const EvenCloud& cloud, int axis, double position) const {
    std::vector<Stretches> on(slices_);
    UprightFace face{position, {on, on}};
    for (const Vector3& point : cloud.points) {
      const double off = point[axis] - position;
      const int slice = EvenCloud::sliceAt(point.z()) - first_slice_;
      if (std::abs(off) < kFaceReach) on[slice].set(stretchAt(point[1 - axis]));
      if (std::abs(off) > kUprightFace.in_front_from_m && std::abs(off) < kUprightFace.in_front_to_m)
        face.slices.at(off > 0 ? 1 : 0)[slice].set(stretchAt(point[1 - axis]));
    }
    for (std::vector<Stretches>& side : face.slices) {
      for (std::size_t slice = 0; slice < slices_; ++slice) side[slice] = on[slice] & ~side[slice];
    }
    return face;
  }

  [[nodiscard]] std::vector<UprightFace> uprightFaces(const EvenCloud& cloud, int axis) const {
    std::vector<double> places = coordinates(cloud.upright(kUprightFace.least_height_share), axis);
    std::ranges::sort(places);
    std::vector<UprightFace> faces;
    while (faces.size() < kUprightFace.most_per_axis && !places.empty()) {
      std::pair<std::size_t, double> densest{0, 0};
      for (std::size_t first = 0, end = 0; first < places.size(); ++first) {
        while (end < places.size() && places[end] < places[first] + EvenCloud::kCell) ++end;
        densest = std::max(densest, {end - first, places[(first + end) / 2]});
      }
      faces.push_back(faceAt(cloud, axis, densest.second));
      std::erase_if(places, [&](double place) {
        return std::abs(place - densest.second) < kUprightFace.least_apart * kFaceReach;
      });
    }
    std::ranges::sort(faces, {}, &UprightFace::position);
    return faces;
  }

  [[nodiscard]] const SideCover& coverOf(const UprightFace& face, const Outline& outline, Wall side) const {
    const int along = alongAxis(side);
    const double from = outline[lowWall(along)];
    const double to = outline[highWall(along)];
    const auto [entry, is_new] = covers_.try_emplace({&face, side, from, to});
    if (!is_new) return entry->second;
    const std::array halves{stretchesBetween(from + kEnclosure.corner_reach_m, outline.centre(along)),
                            stretchesBetween(outline.centre(along), to - kEnclosure.corner_reach_m / 2)};
    for (const int half : {0, 1}) {
      const auto whole = static_cast<double>(halves.at(half).count());
      for (const Stretches& shown : face.slices.at(inwardSign(side) > 0 ? 1 : 0))
        entry->second.halves.at(half).push_back(static_cast<double>((shown & halves.at(half)).count()) /
                                                whole);
    }
    return entry->second;
  }

  /// With a wall so close behind that no lift would fit, a patchy side is a scaffold's or a row of pipes.
  [[nodiscard]] bool hasWallBehind(const Outline& outline, Wall side,
                                   const std::vector<std::size_t>& slices) const {
    return std::ranges::any_of(faces(normalAxis(side)), [&](const UprightFace& face) {
      const double behind = inwardSign(side) * (outline[side] - face.position);
      return behind > 0 && behind < kEnclosure.wall_behind_m &&
             coverOf(face, outline, side).shareOver(slices) > kEnclosure.wall_behind_share;
    });
  }

  [[nodiscard]] double filledInside(const Outline& outline) const {
    const auto sum = [&](Wall side, Wall end) {
      return filled_sums_(EvenCloud::cellAt(outline[end] + kEnclosure.inside_margin_m * inwardSign(end)),
                          EvenCloud::cellAt(outline[side] + kEnclosure.inside_margin_m * inwardSign(side)));
    };
    return sum(Wall::kRight, Wall::kBack) - sum(Wall::kLeft, Wall::kBack) - sum(Wall::kRight, Wall::kFront) +
           sum(Wall::kLeft, Wall::kFront);
  }

  int first_slice_ = 0;
  std::size_t slices_ = 0;
  std::array<std::vector<UprightFace>, 2> faces_;
  cv::Mat_<int> filled_sums_ = cv::Mat_<int>(EvenCloud::kCells + 1, EvenCloud::kCells + 1, 0);
  mutable std::map<std::tuple<const UprightFace*, Wall, double, double>, SideCover> covers_;
};

}  // namespace

std::vector<Enclosure> findEnclosures(const EvenCloud& cloud) {
  if (cloud.points.empty()) return {};
  const EnclosureJudge judge(cloud);
  std::vector<Enclosure> found;
  for (const UprightFace& left : judge.faces(0)) {
    for (const UprightFace& right : judge.faces(0)) {
      for (const UprightFace& front : judge.faces(1)) {
        for (const UprightFace& back : judge.faces(1)) {
          if (const auto enclosure = judge.enclosureOf({{&front, &back, &left, &right}}))
            found.push_back(*enclosure);
        }
      }
    }
  }
  std::ranges::stable_sort(found, std::greater(), &Enclosure::score);
  return found;
}

}  // namespace plumbline
