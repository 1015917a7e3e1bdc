#include "core/inspection/landings.h"

#include <algorithm>

namespace plumbline {
namespace {

constexpr double kNarrowestGap = 0.62;  ///< a 0.55 m door, and the untrusted cells at its edges
constexpr double kLowestDoor = 1.5;
constexpr double kUsualTallestDoor = 2.6;
constexpr double kTallestDoor = 4.5;
constexpr double kOnWall = 0.015;
constexpr double kEdgeSigma = 0.008;

struct Interval {
  double from = 0;
  double to = 0;

  [[nodiscard]] double size() const { return to - from; }
  [[nodiscard]] double middle() const { return (from + to) / 2; }
};

/// A level at which the wall was seen.
struct Row {
  const Slab* slab = nullptr;
  double position = 0;
  Interval widest_gap;
  bool seen_behind = false;  ///< otherwise the gap may be the lidar's blind sector

  [[nodiscard]] double height() const { return heightOf(slab->level); }
  [[nodiscard]] bool open() const { return widest_gap.size() >= kNarrowestGap && seen_behind; }
};

Interval widestGap(const WallSection& section) {
  Interval widest;
  double last_wall = section.first_along;
  const auto reach = [&](double along) {
    if (along - last_wall > widest.size()) widest = {last_wall, along};
    last_wall = along;
  };
  for (const WallCell& cell : section.cells) {
    if (cell.kind == CellKind::kWall) reach(cell.along);
  }
  reach(section.first_along + section.cell_width * static_cast<double>(section.cells.size()));
  return widest;
}

class LandingFinder {
 public:
  LandingFinder(const Cloud& cloud, const WallSurvey& survey, Wall wall, const SurveyErrors& errors)
      : wall_(wall), errors_(errors) {
    for (std::size_t i = 0; i < survey.size(); ++i) {
      const WallSection& section = survey[i].section[wall];
      if (!section.line) continue;
      Row& row = rows_.emplace_back(&cloud.slabs[i], section.line->position, widestGap(section));
      row.seen_behind =
          row.widest_gap.size() >= kNarrowestGap &&
          std::ranges::count_if(row.slab->points, [&](const CloudPoint& point) {
            return inwardSign(wall) * (point.plan(normalAxis(wall)) - row.position) < -kOnWall &&
                   std::abs(along(point) - row.widest_gap.middle()) < row.widest_gap.size() / 2 + 0.05;
          }) >= 5;
    }
  }

  void appendTo(std::vector<FoundLanding>& landings) const {
    for (std::size_t first = 0; first < rows_.size(); ++first) {
      if (!rows_[first].open()) continue;
      const std::size_t last = lastRowOfOpening(first);
      if (isDoor(first, last)) landings.push_back(measure(first, last));
      first = last;
    }
  }

 private:
  [[nodiscard]] bool missingBetween(std::size_t a, std::size_t b) const {
    return std::abs(rows_[a].height() - rows_[b].height()) > 1.5 * kLevelSpacing + errors_.scan_spacing;
  }

  [[nodiscard]] std::size_t lastRowOfOpening(std::size_t first) const {
    std::size_t last = first;
    // One odd row does not end an opening.
    for (std::size_t i = first + 1; i < rows_.size() && i <= last + 2; ++i) {
      const bool next_storey =
          missingBetween(i - 1, i) && rows_[i].height() - rows_[first].height() > kUsualTallestDoor;
      if (next_storey) break;
      const bool in_line = std::abs(rows_[i].widest_gap.middle() - rows_[last].widest_gap.middle()) < 0.4;
      if (rows_[i].open() && in_line) last = i;
    }
    return last;
  }

  [[nodiscard]] bool isDoor(std::size_t first, std::size_t last) const {
    const double height = rows_[last].height() - rows_[first].height();
    const bool cut_off = last + 1 == rows_.size() || missingBetween(last, last + 1) ||
                         (first > 0 && missingBetween(first - 1, first));
    return first > 0 && height > (cut_off ? 0.45 : kLowestDoor) && height < kTallestDoor &&
           !isHidden(rows_[(first + last) / 2]);
  }

  /// A counterweight also interrupts the wall, but stands well in front of it.
  [[nodiscard]] bool isHidden(const Row& row) const {
    const auto in_front = std::ranges::count_if(row.slab->points, [&](const CloudPoint& point) {
      const double proud = inwardSign(wall_) * (point.plan(normalAxis(wall_)) - row.position);
      return proud > 0.12 && proud < 0.6 &&
             std::abs(along(point) - row.widest_gap.middle()) < row.widest_gap.size() / 4;
    });
    return 50 * in_front > std::ssize(row.slab->points);
  }

  [[nodiscard]] double along(const CloudPoint& point) const { return point.plan(alongAxis(wall_)); }

  [[nodiscard]] bool onWall(const CloudPoint& point, const Row& row) const {
    return std::abs(point.plan(normalAxis(wall_)) - row.position) < kOnWall;
  }

  /// The jambs, from the last points on the wall either side of the gap.
  [[nodiscard]] Interval jambs(std::size_t first, std::size_t last) const {
    std::vector<double> froms;
    std::vector<double> tos;
    for (std::size_t i = first + 1; i < last; ++i) {
      const Interval& gap = rows_[i].widest_gap;
      Interval open = gap;
      for (const CloudPoint& point : rows_[i].slab->points) {
        if (!onWall(point, rows_[i])) continue;
        if (along(point) < gap.from + 0.2) open.from = std::max(open.from, along(point));
        if (along(point) > gap.to - 0.2) open.to = std::min(open.to, along(point));
      }
      froms.push_back(open.from);
      tos.push_back(open.to);
    }
    return froms.empty() ? rows_[first].widest_gap : Interval{median(froms), median(tos)};
  }

  /// The nearest row from `row` on, in steps of `step`, that shows wall where the opening is.
  [[nodiscard]] std::size_t solidRow(std::size_t row, int step, const Interval& opening) const {
    for (std::size_t i = row; i < rows_.size() && !rows_[i].open(); i += step) {
      const auto in_opening = std::ranges::count_if(rows_[i].slab->points, [&](const CloudPoint& point) {
        return onWall(point, rows_[i]) && std::abs(along(point) - opening.middle()) < 0.4 * opening.size();
      });
      if (in_opening >= 3) return i;
    }
    return row;
  }

  /// A gap beside the opening, in the solid wall below it, may hide a jamb too.
  [[nodiscard]] double unseenBeside(const Row& solid, const Interval& opening) const {
    const Interval& gap = solid.widest_gap;
    return gap.size() > 0.3 ? std::max(0.0, std::min(gap.to, opening.to) - std::max(gap.from, opening.from))
                            : 0;
  }

  /// A sill that stands out from the wall hides where the wall ends. Unlike a door's leaf, it soon ends
  /// itself.
  [[nodiscard]] std::optional<double> topOfLedge(std::size_t solid, double wall_end,
                                                 const Interval& opening) const {
    constexpr double kThickestLedge = 0.2;
    std::vector<double> heights;
    for (const Row& row : std::span(rows_).subspan(solid, std::min<std::size_t>(6, rows_.size() - solid))) {
      for (const CloudPoint& point : row.slab->points) {
        const double proud = inwardSign(wall_) * (point.plan(normalAxis(wall_)) - rows_[solid].position);
        if (proud > 0.03 && proud < 0.2 && point.z > wall_end &&
            std::abs(along(point) - opening.middle()) < 0.35 * opening.size())
          heights.push_back(point.z);
      }
    }
    if (heights.size() < 30) return std::nullopt;
    const double top = quantile(std::move(heights), 0.9);
    return top < wall_end + kThickestLedge ? std::optional(top) : std::nullopt;
  }

  /// The height at which the wall stops between the rows `solid` and `open`, for a sill or a head.
  [[nodiscard]] Measured edgeHeight(std::size_t solid, std::size_t open, const Interval& opening) const {
    const double height_sigma = errors_.height_sigma.at(rows_[open].slab->level);
    const double unseen = rows_[open].height() - rows_[solid].height();
    const Measured bracketed{rows_[solid].height() + unseen / 2,
                             std::hypot(unseen / std::sqrt(12), height_sigma)};
    if (missingBetween(solid, open)) return bracketed;

    constexpr int kColumns = 6;
    const double towards_opening = solid < open ? 1 : -1;
    std::vector<double> farthest(kColumns, -std::numeric_limits<double>::infinity());
    const std::size_t end = std::min(std::max(solid, open) + 2, rows_.size());
    for (std::size_t i = std::max<std::size_t>(std::min(solid, open), 1) - 1; i < end; ++i) {
      for (const CloudPoint& point : rows_[i].slab->points) {
        const double column = kColumns * ((along(point) - opening.middle()) / (0.7 * opening.size()) + 0.5);
        if (column < 0 || column >= kColumns || !onWall(point, rows_[i])) continue;
        double& reach = farthest[static_cast<std::size_t>(column)];
        reach = std::max(reach, towards_opening * point.z);
      }
    }
    std::erase(farthest, -std::numeric_limits<double>::infinity());
    if (farthest.empty()) return bracketed;
    double last_wall = median(farthest);
    if (solid < open) last_wall = topOfLedge(solid, last_wall, opening).value_or(last_wall);

    // The edge lies somewhere between the last scan on the wall and the next.
    return {towards_opening * (last_wall + errors_.scan_spacing / 2),
            std::hypot(errors_.scan_spacing / std::sqrt(12), height_sigma, 0.005)};
  }

  [[nodiscard]] FoundLanding measure(std::size_t first, std::size_t last) const {
    const Interval opening = jambs(first, last);
    FoundLanding found;
    found.landing.wall = wall_;
    found.landing.sill_height = edgeHeight(solidRow(first - 1, -1, opening), first, opening);
    found.landing.opening_width = {
        opening.size(),
        std::hypot(kEdgeSigma, unseenBeside(rows_[std::max<std::size_t>(first, 2) - 2], opening) / 2)};
    found.landing.opening_offset = opening.middle();
    if (last + 1 < rows_.size()) {
      const Measured head = edgeHeight(solidRow(last + 1, 1, opening), last, opening);
      const Measured& sill = found.landing.sill_height;
      found.landing.opening_height = {head.value - sill.value, std::hypot(head.sigma, sill.sigma)};
    }
    found.wall_position = rows_[std::min(first + 2, last)].position;
    return found;
  }

  Wall wall_;
  const SurveyErrors& errors_;
  std::vector<Row> rows_;
};

}  // namespace

std::vector<FoundLanding> findLandings(const Cloud& cloud, const WallSurvey& survey,
                                       const SurveyErrors& errors) {
  std::vector<FoundLanding> landings;
  for (const Wall wall : kWalls) LandingFinder(cloud, survey, wall, errors).appendTo(landings);
  std::ranges::stable_sort(landings, {},
                           [](const FoundLanding& found) { return found.landing.sill_height.value; });
  return landings;
}

}  // namespace plumbline
