#include "core/shaft/measures/door_edges.h"

#include <algorithm>

#include "core/shaft/walls/far_faces.h"

namespace plumbline {
namespace {

struct JambOptions {
  double reach_m = 0.2;  ///< into the gap, for the last point on the wall
  double width_sigma_m = 0.008;
  double least_blind_gap_m = 0.3;  ///< in the wall below, that may hide a jamb
};
constexpr JambOptions kJamb;

/// For a sill, and for a head alike. Shares are of the opening's width, about its middle.
struct SillOptions {
  double solid_half_share = 0.4;
  long fewest_solid_points = 3;
  double measured_share = 0.7;
  int columns = 6;                  ///< across that share, each with an edge of its own
  double hidden_from_levels = 1.5;  ///< wall that ends farther from the opening was hidden
  double overshoot_sigmas = 1.2;
  double sigma_m = 0.005;
};
constexpr SillOptions kSill;

/// A corbel or a sill that stands out from the wall.
struct SillLedgeOptions {
  double least_proud_m = 0.028;
  double least_proud_sigmas = 3.5;
  std::size_t fewest_columns = 4;
  double start_in_cloud_m = 0.1;  ///< above the wall's end
  double start_m = 0.02;          ///< the same for a rig, plus `start_in_scans`
  double start_in_scans = 1.5;
};
constexpr SillLedgeOptions kSillLedge;

/// The top of a sill or the underside of a lintel, in a cloud.
struct LevelFaceOptions {
  double reach_m = 0.12;  ///< in height, from the wall's end
  double least_behind_m = 0.02;
  double least_behind_sigmas = 2.5;
  std::size_t fewest_points = 8;
  double most_scatter_m = 0.003;  ///< plus `most_scatter_sigmas` of the noise
  double most_scatter_sigmas = 1.4;
  double least_sigma_m = 0.002;
  double median_sigma_factor = 1.5;  ///< on the standard error of a mean
};
constexpr LevelFaceOptions kLevelFace;

class DoorEdges {
 public:
  DoorEdges(const WallRows& rows, const SurveyErrors& errors) : rows_(rows), errors_(errors) {}

  [[nodiscard]] Landing measure(std::size_t first, std::size_t last) const {
    const Interval opening = jambs(first, last);
    Landing landing;
    landing.wall = rows_.wall();
    landing.sill_height = edgeHeight(solidRow(first - 1, -1, opening), first, opening);
    const double noise = errors_.cloud_noise.value_or(0);
    landing.opening_width = {
        opening.size() + 2 * noise,
        std::hypot(kJamb.width_sigma_m, noise,
                   unseenBeside(rows_[std::max<std::size_t>(first, 2) - 2], opening) / 2)};
    landing.opening_offset = opening.middle();
    landing.opening_offset_sigma = landing.opening_width.sigma / 2;
    if (last + 1 < rows_.size()) {
      const Measured head = edgeHeight(solidRow(last + 1, 1, opening), last, opening);
      const Measured& sill = landing.sill_height;
      landing.opening_height = {head.value - sill.value, std::hypot(head.sigma, sill.sigma)};
    }
    return landing;
  }

 private:
  /// The jambs, from the last points on the wall either side of the gap.
  [[nodiscard]] Interval jambs(std::size_t first, std::size_t last) const {
    std::vector<double> froms;
    std::vector<double> tos;
    for (std::size_t i = first + 1; i < last; ++i) {
      const Interval& gap = rows_[i].widest_gap;
      Interval open = gap;
      for (const CloudPoint& point : rows_[i].slab->points) {
        if (!rows_.onWall(point, rows_[i])) continue;
        if (rows_.along(point) < gap.from + kJamb.reach_m)
          open.from = std::max(open.from, rows_.along(point));
        if (rows_.along(point) > gap.to - kJamb.reach_m) open.to = std::min(open.to, rows_.along(point));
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
        return rows_.onWall(point, rows_[i]) &&
               std::abs(rows_.along(point) - opening.middle()) < kSill.solid_half_share * opening.size();
      });
      if (in_opening >= kSill.fewest_solid_points) return i;
    }
    return row;
  }

  /// A gap beside the opening, in the solid wall below it, may hide a jamb too.
  [[nodiscard]] double unseenBeside(const WallRow& solid, const Interval& opening) const {
    const Interval& gap = solid.widest_gap;
    return gap.size() > kJamb.least_blind_gap_m
               ? std::max(0.0, std::min(gap.to, opening.to) - std::max(gap.from, opening.from))
               : 0;
  }

  /// Across the opening's middle, how far up (or with `way` -1, down) the points reach that `counts` takes.
  [[nodiscard]] std::optional<double> reachAcross(std::span<const WallRow> rows, const Interval& opening,
                                                  double way, std::size_t fewest_columns,
                                                  const auto& counts) const {
    std::vector<double> farthest(kSill.columns, -HUGE_VAL);
    for (const WallRow& row : rows) {
      for (const CloudPoint& point : row.slab->points) {
        const double column =
            kSill.columns *
            ((rows_.along(point) - opening.middle()) / (kSill.measured_share * opening.size()) + 0.5);
        if (column < 0 || column >= kSill.columns || !counts(point, row)) continue;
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
    const std::span<const WallRow> rows = rows_.between(solid, open + 3);
    const auto on_ledge = [&](const CloudPoint& point, const WallRow& row) {
      return rows_.proud(point) >
                 std::max(kSillLedge.least_proud_m, kSillLedge.least_proud_sigmas * row.noise) &&
             rows_.proud(point) < kDeepestCorbel;
    };
    const std::optional<double> top = reachAcross(rows, opening, 1, kSillLedge.fewest_columns, on_ledge);
    if (!top || *top < wall_end || *top > rows_[open].height() + 2 * kLevelSpacing) return std::nullopt;
    return *reachAcross(rows, opening, -1, kSillLedge.fewest_columns, on_ledge) <
                   wall_end + (errors_.cloud_noise
                                   ? kSillLedge.start_in_cloud_m
                                   : kSillLedge.start_m + kSillLedge.start_in_scans * errors_.scan_spacing)
               ? top
               : std::nullopt;
  }

  /// A scanner that looked down on the sill, or up at the lintel, shows that face itself.
  [[nodiscard]] std::optional<Measured> levelFaceNear(double height, std::span<const WallRow> rows,
                                                      const Interval& opening) const {
    if (!errors_.cloud_noise) return std::nullopt;
    std::vector<double> offsets;
    const double noise = rows.front().noise;
    for (const WallRow& row : rows) {
      for (const CloudPoint& point : row.slab->points) {
        if (std::abs(point.z - height) < kLevelFace.reach_m &&
            std::abs(rows_.along(point) - opening.middle()) < kSill.measured_share / 2 * opening.size() &&
            -rows_.proud(point) >
                std::max(kLevelFace.least_behind_m, kLevelFace.least_behind_sigmas * noise) &&
            -rows_.proud(point) < kThinnestWall)
          offsets.push_back(point.z - height);
      }
    }
    if (offsets.size() < kLevelFace.fewest_points) return std::nullopt;
    const double middle = median(offsets);
    for (double& offset : offsets) offset -= middle;
    const double scatter = robustSigma(offsets);
    if (scatter > kLevelFace.most_scatter_m + kLevelFace.most_scatter_sigmas * noise) return std::nullopt;
    return Measured{height + middle,
                    std::hypot(kLevelFace.least_sigma_m,
                               kLevelFace.median_sigma_factor * scatter / std::sqrt(offsets.size()))};
  }

  /// The height at which the wall stops between the rows `solid` and `open`, for a sill or a head.
  [[nodiscard]] Measured edgeHeight(std::size_t solid, std::size_t open, const Interval& opening) const {
    const double height_sigma = errors_.height_scatter.at(rows_[open].slab->level);
    const bool is_sill = solid < open;
    const std::size_t before = is_sill ? open - 1 : open + 1;
    const double unseen = rows_[open].height() - rows_[before].height();
    const Measured bracketed{rows_[before].height() + unseen / 2,
                             std::hypot(unseen / std::sqrt(12), height_sigma)};
    if (rows_.missingBetween(before, open)) return bracketed;

    const double way = is_sill ? 1 : -1;
    const std::span<const WallRow> rows =
        rows_.between(std::max<std::size_t>(std::min(solid, open), 1) - 1, std::max(solid, open) + 1);
    std::optional<double> last_wall =
        reachAcross(rows, opening, way, 1,
                    [&](const CloudPoint& point, const WallRow& row) { return rows_.onWall(point, row); });
    if (!last_wall) return bracketed;
    std::optional<Measured> face = levelFaceNear(*last_wall, rows, opening);
    if (const auto ledge = is_sill && !face ? topOfLedge(solid, open, *last_wall, opening) : std::nullopt) {
      last_wall = ledge;
      face = levelFaceNear(*ledge, rows, opening);
    }
    if (face) return {face->value, std::hypot(face->sigma, height_sigma)};

    // The edge lies between the last scan on the wall and the next, or anywhere up to the opening if
    // something hid the wall there.
    const double hidden =
        std::max(0.0, way * (rows_[open].height() - *last_wall) - kSill.hidden_from_levels * kLevelSpacing);
    const double spacing = std::max(errors_.scan_spacing, pointSpacingBeside(solid, way, opening));
    // The outermost of a cloud's points lie beyond the edge by their scatter.
    const double noise = errors_.cloud_noise.value_or(0);
    return {*last_wall + way * ((spacing + hidden) / 2 - kSill.overshoot_sigmas * noise),
            std::hypot(errors_.cloud_noise ? spacing : spacing / std::sqrt(12), height_sigma,
                       std::hypot(kSill.sigma_m, hidden / 2, noise))};
  }

  /// How far apart in height a cloud's points lie on the wall, in a strip as wide as reachAcross takes.
  [[nodiscard]] double pointSpacingBeside(std::size_t solid, double way, const Interval& opening) const {
    constexpr std::size_t kRows = 4;
    if (!errors_.cloud_noise) return 0;
    const std::span<const WallRow> rows =
        way > 0 ? rows_.between(solid - std::min(solid, kRows), solid) : rows_.between(solid, solid + kRows);
    long count = 1;
    for (const WallRow& row : rows)
      count += rows_.countAt(row, opening.middle(), kSill.measured_share / 2 * opening.size(),
                             -row.onWallWithin(), row.onWallWithin());
    return kSill.columns * (rows.back().height() - rows.front().height() + kLevelSpacing) /
           static_cast<double>(count);
  }

  const WallRows& rows_;
  const SurveyErrors& errors_;
};

}  // namespace

Landing measureOpening(const WallRows& rows, std::size_t first, std::size_t last,
                       const SurveyErrors& errors) {
  return DoorEdges(rows, errors).measure(first, last);
}

}  // namespace plumbline
