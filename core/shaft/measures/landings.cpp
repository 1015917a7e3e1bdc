#include "core/shaft/measures/landings.h"

#include <algorithm>

#include "core/foundation/base/parallel.h"
#include "core/shaft/measures/door_edges.h"

namespace plumbline {
namespace {

struct DoorOptions {
  double lowest_m = 1.5;
  double lowest_cut_off_m = 0.45;  ///< of one that the survey shows only in part
  double usual_tallest_m = 2.6;
  double tallest_m = 4.5;
  double in_line_m = 0.4;  ///< between the middles of two rows' gaps
  double least_jamb_m = 0.1;
  long fewest_behind = 10;      ///< points seen through it
  double screen_from_m = 0.12;  ///< points between these two distances from the wall hide it
  double screen_to_m = 0.6;
  long screen_one_in = 50;  ///< of a level's points
};
constexpr DoorOptions kDoor;

class LandingFinder {
 public:
  LandingFinder(const Cloud& cloud, const WallSurvey& survey, const WallFaces& faces, Wall wall,
                const SurveyErrors& errors)
      : rows_(cloud, survey, faces, wall, errors), errors_(errors), top_(&cloud.slabs.back()) {}

  void appendTo(FoundLandings& found) const {
    for (std::size_t first = 0; first < rows_.size(); ++first) {
      if (!rows_[first].open()) continue;
      const std::size_t last = lastRowOfOpening(first);
      if (isDoor(first, last))
        found.landings.push_back(
            {measureOpening(rows_, first, last, errors_), rows_[std::min(first + 2, last)].position});
      found.door_at_bottom |= first == 0 && last > 1 && showsDoor(first, last);
      first = last;
    }
  }

 private:
  [[nodiscard]] std::size_t lastRowOfOpening(std::size_t first) const {
    std::size_t last = first;
    // One odd row does not end an opening.
    for (std::size_t i = first + 1; i < rows_.size() && i <= last + 2; ++i) {
      const bool next_storey =
          rows_.missingBetween(i - 1, i) && rows_[i].height() - rows_[first].height() > kDoor.usual_tallest_m;
      if (next_storey) break;
      const bool in_line =
          std::abs(rows_[i].widest_gap.middle() - rows_[last].widest_gap.middle()) < kDoor.in_line_m;
      if (rows_[i].open() && in_line) last = i;
    }
    return last;
  }

  [[nodiscard]] bool isDoor(std::size_t first, std::size_t last) const {
    const double height = rows_[last].height() - rows_[first].height();
    const bool beside_gap = (last + 1 < rows_.size() && rows_.missingBetween(last, last + 1)) ||
                            (first > 0 && rows_.missingBetween(first - 1, first));
    // A rig's dropout may take part of a door. Where a cloud has gaps, it has too little to go by.
    const bool cut_off =
        errors_.cloud_noise ? rows_[last].slab == top_ : last + 1 == rows_.size() || beside_gap;
    return first > 0 && height > (cut_off ? kDoor.lowest_cut_off_m : kDoor.lowest_m) &&
           height < kDoor.tallest_m && showsDoor(first, last);
  }

  [[nodiscard]] bool showsDoor(std::size_t first, std::size_t last) const {
    long behind = 0;
    for (const WallRow& row : rows_.between(first, last)) behind += row.behind;
    // With no jamb on either side, it is a wall that was not seen.
    const bool has_jamb = std::ranges::any_of(rows_.between(first, last), [&](const WallRow& row) {
      return row.widest_gap.size() < row.width - kDoor.least_jamb_m;
    });
    return behind >= kDoor.fewest_behind && has_jamb && !isHidden(rows_[(first + last) / 2]);
  }

  /// A counterweight also interrupts the wall, but stands well in front of it.
  [[nodiscard]] bool isHidden(const WallRow& row) const {
    const long in_front = rows_.countAt(row, row.widest_gap.middle(), row.widest_gap.size() / 4,
                                        kDoor.screen_from_m, kDoor.screen_to_m);
    return kDoor.screen_one_in * in_front > std::ssize(row.slab->points);
  }

  WallRows rows_;
  const SurveyErrors& errors_;
  const Slab* top_;
};

}  // namespace

FoundLandings findLandings(const Cloud& cloud, const WallSurvey& survey, const WallFaces& faces,
                           const PerWall<bool>& open, const SurveyErrors& errors) {
  PerWall<std::optional<LandingFinder>> finders;
  parallelFor(kWalls.size(), [&](std::size_t i) {
    if (!open[kWalls[i]]) finders[kWalls[i]].emplace(cloud, survey, faces, kWalls[i], errors);
  });
  FoundLandings found;
  for (const Wall wall : kWalls) {
    if (finders[wall]) finders[wall]->appendTo(found);
  }
  std::ranges::stable_sort(found.landings, {},
                           [](const FoundLanding& one) { return one.landing.sill_height.value; });
  return found;
}

}  // namespace plumbline
