#include "core/shaft/measures/wall_rows.h"

#include <algorithm>

namespace plumbline {
namespace {

struct WallGapOptions {
  double on_wall_m = 0.015;  ///< or `on_wall_sigmas` of the noise, if that is more
  double on_wall_sigmas = 1.5;
  double behind_sigmas = 3.5;
  double surely_behind_m = 0.07;  ///< however great the noise
  double corner_margin_m = 0.1;
  double jamb_margin_m = 0.05;
  double untrusted_edge_m = 0.04;
  double least_narrowing_m = 0.3;  ///< of a gap among the cells, before the points overrule them
  double missing_levels = 1.5;     ///< rows farther apart have a level missing between them
  long fewest_covering = 3;        ///< points on the wall or just before it
  long fewest_behind = 5;
  long fewest_to_tell = 50;  ///< points on the wall, in a cloud
};
constexpr WallGapOptions kGap;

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
  reach(section.endAlong());
  return widest;
}

}  // namespace

double WallRow::onWallWithin() const {
  return std::max(kGap.on_wall_m, kGap.on_wall_sigmas * noise);
}

WallRows::WallRows(const Cloud& cloud, const WallSurvey& survey, const WallFaces& faces, Wall wall,
                   const SurveyErrors& errors)
    : wall_(wall), faces_(faces), errors_(errors) {
  for (std::size_t i = 0; i < survey.size(); ++i) {
    const WallSection& section = survey[i].section[wall];
    const Interval whole{section.first_along, section.endAlong()};
    WallRow row{&cloud.slabs[i], faces.position(wall, whole.middle(), survey[i].level),
                faces.noise(wall, survey[i].level), whole.size()};
    if (!section.line && countAt(row, whole.middle(), whole.size() / 2 - kGap.corner_margin_m,
                                 -row.onWallWithin(), kDeepestCorbel) < kGap.fewest_covering)
      continue;
    // Seen at a graze, a wall has too few points to fill its cells.
    row.widest_gap = section.line ? widestGap(section) : whole;
    if (row.widest_gap.size() >= kNarrowestGap) examineGap(row, whole);
    rows_.push_back(row);
  }
}

/// Narrows the row's gap to where no point is on the wall, and looks through it.
void WallRows::examineGap(WallRow& row, const Interval& whole) const {
  Interval& gap = row.widest_gap;
  if (const Interval empty = emptyPartOf(row); empty.size() < gap.size() - kGap.least_narrowing_m)
    gap = {empty.from - kGap.untrusted_edge_m, empty.to + kGap.untrusted_edge_m};
  const double behind_from = std::clamp(kGap.behind_sigmas * row.noise, kGap.on_wall_m, kGap.surely_behind_m);
  row.behind = countAt(row, gap.middle(), gap.size() / 2 + kGap.jamb_margin_m, -HUGE_VAL, -behind_from);
  const bool too_thin_to_tell =
      errors_.cloud_noise &&
      countAt(row, whole.middle(), whole.size() / 2, -kGap.on_wall_m, kGap.on_wall_m) < kGap.fewest_to_tell &&
      countAt(row, gap.middle(), gap.size() / 3, row.onWallWithin(), kDeepestCorbel) < kGap.fewest_covering;
  row.may_be_open = row.behind >= kGap.fewest_behind || too_thin_to_tell;
}

/// The widest stretch of the row's gap that has no point on the wall.
Interval WallRows::emptyPartOf(const WallRow& row) const {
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

std::span<const WallRow> WallRows::between(std::size_t first, std::size_t last) const {
  return std::span(rows_).first(std::min(last + 1, rows_.size())).subspan(first);
}

bool WallRows::missingBetween(std::size_t a, std::size_t b) const {
  return std::abs(rows_[a].height() - rows_[b].height()) >
         kGap.missing_levels * kLevelSpacing + errors_.scan_spacing;
}

bool WallRows::onWall(const CloudPoint& point, const WallRow& row) const {
  return std::abs(proud(point)) < row.onWallWithin();
}

long WallRows::countAt(const WallRow& row, double middle, double reach, double least, double most) const {
  return std::ranges::count_if(row.slab->points, [&](const CloudPoint& point) {
    return std::abs(along(point) - middle) < reach && proud(point) > least && proud(point) < most;
  });
}

}  // namespace plumbline
