#include "core/shaft/measures/landings.h"

#include <algorithm>

#include "core/shaft/walls/far_faces.h"

namespace plumbline {
namespace {

constexpr double kNarrowestGap = 0.62;  ///< a 0.55 m door, and the untrusted cells at its edges
constexpr double kLowestDoor = 1.5;
constexpr double kUsualTallestDoor = 2.6;
constexpr double kTallestDoor = 4.5;
constexpr double kOnWall = 0.015;
constexpr double kEdgeSigma = 0.008;
constexpr int kEdgeColumns = 6;
constexpr double kUntrustedEdge = 0.04;
constexpr double kDeepestCorbel = 0.4;

struct Interval {
  double from = 0;
  double to = 0;

  [[nodiscard]] double size() const { return to - from; }
  [[nodiscard]] double middle() const { return (from + to) / 2; }
};

/// A level at which the wall, or something that covers it, was seen.
struct Row {
  const Slab* slab = nullptr;
  double position = 0;
  double noise = 0;
  double width = 0;
  Interval widest_gap{};
  long behind = 0;  ///< points through the gap; with none, it may be the lidar's blind sector or a shadow
  bool may_be_open = false;  ///< it has those, or too few points to tell

  [[nodiscard]] double height() const { return heightOf(slab->level); }
  [[nodiscard]] bool open() const { return widest_gap.size() >= kNarrowestGap && may_be_open; }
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
  LandingFinder(const Cloud& cloud, const WallSurvey& survey, const WallFaces& faces, Wall wall,
                const SurveyErrors& errors)
      : wall_(wall), faces_(faces), errors_(errors), top_(&cloud.slabs.back()) {
    for (std::size_t i = 0; i < survey.size(); ++i) {
      const WallSection& section = survey[i].section[wall];
      const Interval whole{
          section.first_along,
          section.first_along + section.cell_width * static_cast<double>(section.cells.size())};
      Row row{&cloud.slabs[i], faces.position(wall, whole.middle(), survey[i].level),
              faces.noise(wall, survey[i].level), whole.size()};
      if (!section.line &&
          countAt(row, whole.middle(), whole.size() / 2 - 0.1, -onWallWithin(row), kDeepestCorbel) < 3)
        continue;
      // Seen at a graze, a wall has too few points to fill its cells.
      row.widest_gap = section.line ? widestGap(section) : whole;
      if (row.widest_gap.size() >= kNarrowestGap) {
        const Interval empty = emptyPartOf(row);
        if (empty.size() < row.widest_gap.size() - 0.3)
          row.widest_gap = {empty.from - kUntrustedEdge, empty.to + kUntrustedEdge};
        const Interval& gap = row.widest_gap;
        row.behind = countAt(row, gap.middle(), gap.size() / 2 + 0.05, -HUGE_VAL, behindFrom(row));
        const bool too_thin_to_tell =
            errors.cloud_noise && countAt(row, whole.middle(), whole.size() / 2, -kOnWall, kOnWall) < 50 &&
            countAt(row, gap.middle(), gap.size() / 3, onWallWithin(row), kDeepestCorbel) < 3;
        row.may_be_open = row.behind >= 5 || too_thin_to_tell;
      }
      rows_.push_back(row);
    }
  }

  void appendTo(FoundLandings& found) const {
    for (std::size_t first = 0; first < rows_.size(); ++first) {
      if (!rows_[first].open()) continue;
      const std::size_t last = lastRowOfOpening(first);
      if (isDoor(first, last)) found.landings.push_back(measure(first, last));
      found.door_at_bottom |= first == 0 && last > 1 && showsDoor(first, last);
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
    const bool beside_gap = (last + 1 < rows_.size() && missingBetween(last, last + 1)) ||
                            (first > 0 && missingBetween(first - 1, first));
    // A rig's dropout may take part of a door. Where a cloud has gaps, it has too little to go by.
    const bool cut_off =
        errors_.cloud_noise ? rows_[last].slab == top_ : last + 1 == rows_.size() || beside_gap;
    return first > 0 && height > (cut_off ? 0.45 : kLowestDoor) && height < kTallestDoor &&
           showsDoor(first, last);
  }

  [[nodiscard]] bool showsDoor(std::size_t first, std::size_t last) const {
    long behind = 0;
    for (const Row& row : rowsBetween(first, last)) behind += row.behind;
    // With no jamb on either side, it is a wall that was not seen.
    const bool has_jamb = std::ranges::any_of(
        rowsBetween(first, last), [&](const Row& row) { return row.widest_gap.size() < row.width - 0.1; });
    return behind >= 10 && has_jamb && !isHidden(rows_[(first + last) / 2]);
  }

  /// A counterweight also interrupts the wall, but stands well in front of it.
  [[nodiscard]] bool isHidden(const Row& row) const {
    const long in_front = countAt(row, row.widest_gap.middle(), row.widest_gap.size() / 4, 0.12, 0.6);
    return 50 * in_front > std::ssize(row.slab->points);
  }

  [[nodiscard]] double along(const CloudPoint& point) const { return point.plan(alongAxis(wall_)); }

  [[nodiscard]] double proud(const CloudPoint& point) const { return faces_.proud(wall_, placeOf(point)); }

  static double behindFrom(const Row& row) { return -std::clamp(3.5 * row.noise, kOnWall, 0.07); }
  static double onWallWithin(const Row& row) { return std::max(kOnWall, 1.5 * row.noise); }

  [[nodiscard]] bool onWall(const CloudPoint& point, const Row& row) const {
    return std::abs(proud(point)) < onWallWithin(row);
  }

  /// The points within `reach` of `middle` that are between `least` and `most` proud of the wall.
  [[nodiscard]] long countAt(const Row& row, double middle, double reach, double least, double most) const {
    return std::ranges::count_if(row.slab->points, [&](const CloudPoint& point) {
      return std::abs(along(point) - middle) < reach && proud(point) > least && proud(point) < most;
    });
  }

  /// The widest stretch of the row's gap that has no point on the wall.
  [[nodiscard]] Interval emptyPartOf(const Row& row) const {
    std::vector<double> places{row.widest_gap.from, row.widest_gap.to};
    for (const CloudPoint& point : row.slab->points) {
      if (along(point) > row.widest_gap.from && along(point) < row.widest_gap.to && onWall(point, row))
        places.push_back(along(point));
    }
    std::ranges::sort(places);
    Interval widest;
    for (std::size_t i = 1; i < places.size(); ++i) {
      if (places[i] - places[i - 1] > widest.size()) widest = {places[i - 1], places[i]};
    }
    return widest;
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

  /// Across the opening's middle, how far up (or with `way` -1, down) the points reach that `counts` takes.
  [[nodiscard]] std::optional<double> reachAcross(std::span<const Row> rows, const Interval& opening,
                                                  double way, std::size_t fewest_columns,
                                                  const auto& counts) const {
    std::vector<double> farthest(kEdgeColumns, -HUGE_VAL);
    for (const Row& row : rows) {
      for (const CloudPoint& point : row.slab->points) {
        const double column =
            kEdgeColumns * ((along(point) - opening.middle()) / (0.7 * opening.size()) + 0.5);
        if (column < 0 || column >= kEdgeColumns || !counts(point, row)) continue;
        double& reach = farthest[static_cast<std::size_t>(column)];
        reach = std::max(reach, way * point.z);
      }
    }
    std::erase(farthest, -HUGE_VAL);
    return farthest.size() < fewest_columns ? std::nullopt : std::optional(way * median(farthest));
  }

  /// A corbel or a sill that stands out from the wall hides where the wall ends. Unlike a door's leaf, it
  /// soon ends itself, and unlike a scaffold's ledger, it starts where the wall was last seen.
  [[nodiscard]] std::optional<double> topOfLedge(std::size_t solid, std::size_t open, double wall_end,
                                                 const Interval& opening) const {
    const std::span<const Row> rows = rowsBetween(solid, open + 3);
    const auto on_ledge = [&](const CloudPoint& point, const Row& row) {
      return proud(point) > std::max(0.028, 3.5 * row.noise) && proud(point) < kDeepestCorbel;
    };
    const std::optional<double> top = reachAcross(rows, opening, 1, 4, on_ledge);
    if (!top || *top < wall_end || *top > rows_[open].height() + 2 * kLevelSpacing) return std::nullopt;
    return *reachAcross(rows, opening, -1, 4, on_ledge) <
                   wall_end + (errors_.cloud_noise ? 0.1 : 0.02 + 1.5 * errors_.scan_spacing)
               ? top
               : std::nullopt;
  }

  /// A scanner that looked down on the sill, or up at the lintel, shows that face itself.
  [[nodiscard]] std::optional<Measured> levelFaceNear(double height, std::span<const Row> rows,
                                                      const Interval& opening) const {
    if (!errors_.cloud_noise) return std::nullopt;
    std::vector<double> offsets;
    const double noise = rows.front().noise;
    for (const Row& row : rows) {
      for (const CloudPoint& point : row.slab->points) {
        if (std::abs(point.z - height) < 0.12 &&
            std::abs(along(point) - opening.middle()) < 0.35 * opening.size() &&
            -proud(point) > std::max(0.02, 2.5 * noise) && -proud(point) < kThinnestWall)
          offsets.push_back(point.z - height);
      }
    }
    if (offsets.size() < 8) return std::nullopt;
    const double middle = median(offsets);
    for (double& offset : offsets) offset -= middle;
    const double scatter = robustSigma(offsets);
    if (scatter > 0.003 + 1.4 * noise) return std::nullopt;
    return Measured{height + middle, std::hypot(0.002, 1.5 * scatter / std::sqrt(offsets.size()))};
  }

  [[nodiscard]] std::span<const Row> rowsBetween(std::size_t first, std::size_t last) const {
    return std::span(rows_).first(std::min(last + 1, rows_.size())).subspan(first);
  }

  /// The height at which the wall stops between the rows `solid` and `open`, for a sill or a head.
  [[nodiscard]] Measured edgeHeight(std::size_t solid, std::size_t open, const Interval& opening) const {
    const double height_sigma = errors_.height_sigma.at(rows_[open].slab->level);
    const bool is_sill = solid < open;
    const std::size_t before = is_sill ? open - 1 : open + 1;
    const double unseen = rows_[open].height() - rows_[before].height();
    const Measured bracketed{rows_[before].height() + unseen / 2,
                             std::hypot(unseen / std::sqrt(12), height_sigma)};
    if (missingBetween(before, open)) return bracketed;

    const double way = is_sill ? 1 : -1;
    const std::span<const Row> rows =
        rowsBetween(std::max<std::size_t>(std::min(solid, open), 1) - 1, std::max(solid, open) + 1);
    std::optional<double> last_wall = reachAcross(
        rows, opening, way, 1, [&](const CloudPoint& point, const Row& row) { return onWall(point, row); });
    if (!last_wall) return bracketed;
    std::optional<Measured> face = levelFaceNear(*last_wall, rows, opening);
    if (const auto ledge = is_sill && !face ? topOfLedge(solid, open, *last_wall, opening) : std::nullopt) {
      last_wall = ledge;
      face = levelFaceNear(*ledge, rows, opening);
    }
    if (face) return {face->value, std::hypot(face->sigma, height_sigma)};

    // The edge lies between the last scan on the wall and the next, or anywhere up to the opening if
    // something hid the wall there.
    const double hidden = std::max(0.0, way * (rows_[open].height() - *last_wall) - 1.5 * kLevelSpacing);
    const double spacing = std::max(errors_.scan_spacing, pointSpacingBeside(solid, way, opening));
    // The outermost of a cloud's points lie beyond the edge by their scatter.
    const double noise = errors_.cloud_noise.value_or(0);
    return {*last_wall + way * ((spacing + hidden) / 2 - 1.2 * noise),
            std::hypot(errors_.cloud_noise ? spacing : spacing / std::sqrt(12), height_sigma,
                       std::hypot(0.005, hidden / 2, noise))};
  }

  /// How far apart in height a cloud's points lie on the wall, in a strip as wide as reachAcross takes.
  [[nodiscard]] double pointSpacingBeside(std::size_t solid, double way, const Interval& opening) const {
    constexpr std::size_t kRows = 4;
    if (!errors_.cloud_noise) return 0;
    const std::span<const Row> rows =
        way > 0 ? rowsBetween(solid - std::min(solid, kRows), solid) : rowsBetween(solid, solid + kRows);
    long count = 1;
    for (const Row& row : rows)
      count += countAt(row, opening.middle(), 0.35 * opening.size(), -onWallWithin(row), onWallWithin(row));
    return kEdgeColumns * (rows.back().height() - rows.front().height() + kLevelSpacing) /
           static_cast<double>(count);
  }

  [[nodiscard]] FoundLanding measure(std::size_t first, std::size_t last) const {
    const Interval opening = jambs(first, last);
    FoundLanding found;
    found.landing.wall = wall_;
    found.landing.sill_height = edgeHeight(solidRow(first - 1, -1, opening), first, opening);
    const double noise = errors_.cloud_noise.value_or(0);
    found.landing.opening_width = {
        opening.size() + 2 * noise,
        std::hypot(kEdgeSigma, noise, unseenBeside(rows_[std::max<std::size_t>(first, 2) - 2], opening) / 2)};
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
  const WallFaces& faces_;
  const SurveyErrors& errors_;
  const Slab* top_;
  std::vector<Row> rows_;
};

}  // namespace

FoundLandings findLandings(const Cloud& cloud, const WallSurvey& survey, const WallFaces& faces,
                           const PerWall<bool>& open, const SurveyErrors& errors) {
  FoundLandings found;
  for (const Wall wall : kWalls) {
    if (!open[wall]) LandingFinder(cloud, survey, faces, wall, errors).appendTo(found);
  }
  std::ranges::stable_sort(found.landings, {},
                           [](const FoundLanding& one) { return one.landing.sill_height.value; });
  return found;
}

}  // namespace plumbline
