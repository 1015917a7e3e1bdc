#include <opencv2/imgproc.hpp>

#include "core/foundation/base/date.h"
#include "core/shaft/measures/wall_regions.h"
#include "core/survey/comparison/compare.h"
#include "core/survey/comparison/shaft_change.h"

namespace plumbline {
namespace {

constexpr double kSameSill = 0.25;
constexpr double kSameSize = 0.05;
constexpr double kLeastChange = 0.004;
constexpr double kSigmasForChange = 5;
/// A region takes in all around it that has changed by this share of the least change.
constexpr double kRegionEdgeShare = 0.7;
constexpr double kLeastRegionArea = 0.03;
/// Of the 15 that a smoothed cell is the median of.
constexpr std::size_t kLeastCellsSeenTwice = 11;
/// Of a mean size, beside the lidar's scale.
constexpr double kMeanSizeSigma = 5e-4;
/// Lean and the clear box are compared only if the surveyed heights differ by less than this share.
constexpr double kMostUnsharedHeight = 0.1;
/// Shares of the walls measured both times: under the first there is no comparison, under the second a
/// warning.
constexpr double kLeastOverlap = 0.1;
constexpr double kGoodOverlap = 0.8;

/// The turn under which the sizes agree and most doors lie in the same walls.
void alignInPlan(const Inspection& earlier, const Inspection& later, ShaftChange& change) {
  std::pair<long, int> best{-1, 0};
  for (const int turns : {0, 1, 2, 3}) {
    change.quarter_turns = turns;
    const auto size_difference = [&](int axis) {
      return std::abs(earlier.shape.mean().size((axis + turns) % 2) - later.shape.mean().size(axis));
    };
    long doors = 0;
    for (const Landing& landing : earlier.result.landings)
      doors += std::ranges::count(later.result.landings, change.laterWall(landing.wall), &Landing::wall);
    if (std::max(size_difference(0), size_difference(1)) < kSameSize && doors > best.first)
      best = {doors, turns};
  }
  if (best.first < 0)
    throw Error(
        Text::tr("The two surveys differ in width or depth by more than %1 mm, so they are not of one shaft.")
            .arg(toMillimetres(kSameSize), 0));
  change.quarter_turns = best.second;
}

std::vector<double> sillsOf(const ShaftResult& result) {
  std::vector<double> sills;
  for (const Landing& landing : result.landings) {
    if (sills.empty() || landing.sill_height.value > sills.back() + 2 * kSameSill)
      sills.push_back(landing.sill_height.value);
  }
  return sills;
}

/// Storeys repeat, so of the shifts that pair off equally many sills, the smallest is taken.
void alignInHeight(const ShaftResult& earlier, const ShaftResult& later, ShaftChange& change) {
  const std::vector<double> before = sillsOf(earlier);
  const std::vector<double> after = sillsOf(later);
  const bool same_zero = earlier.from_pit_floor && later.from_pit_floor;
  std::vector<double> shifts{0};
  for (std::size_t i = 0; !same_zero && i < before.size() * after.size(); ++i)
    shifts.push_back(after[i / before.size()] - before[i % before.size()]);
  std::ranges::stable_sort(shifts, {}, [](double shift) { return std::abs(shift); });
  for (const double shift : shifts) {
    ShaftChange paired;
    for (const double sill : before) {
      const auto partner = std::ranges::lower_bound(after, sill + shift - kSameSill);
      if (partner == after.end() || *partner > sill + shift + kSameSill) continue;
      paired.earlier_heights.push_back(sill);
      paired.later_heights.push_back(*partner);
    }
    if (paired.earlier_heights.size() > change.earlier_heights.size())
      std::tie(change.earlier_heights, change.later_heights) =
          std::pair(paired.earlier_heights, paired.later_heights);
  }
  if (2 * change.earlier_heights.size() < std::min(before.size(), after.size()))
    throw Error(Text::tr("The landings of the two surveys do not match, so they are not of one shaft."));
  if (!same_zero)
    change.warnings.push_back(
        Text::tr("One survey has no pit floor, so the storeys were paired by their spacing. Check that they "
                 "are the same ones."));
  if (!change.earlier_heights.empty()) return;
  if (!same_zero)
    throw Error(Text::tr(
        "The two surveys share neither a landing nor the pit floor, so their heights cannot be aligned."));
  change.earlier_heights = change.later_heights = {0};
}

/// Later less earlier, on the later survey's cells.
DeviationMap differenceOf(const DeviationMap& before, const DeviationMap& after, const ShaftChange& change) {
  DeviationMap difference{after.first_level,
                          Eigen::ArrayXXf::Constant(after.cells.rows(), after.cells.cols(), NAN)};
  const Eigen::Index columns = std::min(before.cells.cols(), after.cells.cols());
  for (int row = 0; row < after.cells.rows(); ++row) {
    const double place =
        change.earlierHeight(heightOf(after.first_level + row)) / kLevelSpacing - before.first_level;
    const auto below = static_cast<int>(std::floor(place));
    if (below < 0 || below + 1 >= before.cells.rows()) continue;
    const auto share = static_cast<float>(place - below);
    difference.cells.row(row).head(columns) = after.cells.row(row).head(columns) -
                                              (1 - share) * before.cells.row(below).head(columns) -
                                              share * before.cells.row(below + 1).head(columns);
  }
  return difference;
}

std::vector<double> finiteValues(const Eigen::ArrayXXf& cells) {
  std::vector<double> values;
  std::ranges::copy_if(cells.reshaped(), std::back_inserter(values),
                       [](float value) { return std::isfinite(value); });
  return values;
}

/// Each survey's path is uncertain sideways and in its turn, which moves opposite walls, or all four,
/// together. That is taken out level by level.
void removeRigidMotion(PerWall<DeviationMap>& maps) {
  for (int row = 0; row < maps[Wall::kFront].cells.rows(); ++row) {
    std::vector<double> tilts;
    for (DeviationMap& map : maps.values) {
      const Eigen::Index third = map.cells.cols() / 3;
      const std::vector<double> left = finiteValues(map.cells.row(row).head(third));
      const std::vector<double> right = finiteValues(map.cells.row(row).tail(third));
      if (std::min(left.size(), right.size()) > 3)
        tilts.push_back((median(right) - median(left)) / static_cast<double>(map.cells.cols() - third));
    }
    const double tilt = tilts.size() < 3 ? 0 : median(tilts);
    for (DeviationMap& map : maps.values)
      map.cells.row(row) -= Eigen::ArrayXf::LinSpaced(map.cells.cols(), -0.5, 0.5).transpose() *
                            static_cast<float>(tilt * static_cast<double>(map.cells.cols()));
    for (const int axis : {0, 1}) {
      auto low = maps[lowWall(axis)].cells.row(row);
      auto high = maps[highWall(axis)].cells.row(row);
      // Both walls vote together, so that a bulge in one leaves no trace on the other.
      std::vector<double> votes = finiteValues(low);
      std::ranges::copy(finiteValues(-high), std::back_inserter(votes));
      const auto shift = static_cast<float>(median(std::move(votes)));
      low -= shift;
      high += shift;
    }
  }
  for (DeviationMap& map : maps.values) map.cells -= static_cast<float>(median(finiteValues(map.cells)));
}

/// The median over 0.25 by 0.3 m, where most of that was seen twice. It ignores a pour joint that lies a
/// little higher in one survey.
Eigen::ArrayXXf smoothedCells(const Eigen::ArrayXXf& cells) {
  Eigen::ArrayXXf smooth = Eigen::ArrayXXf::Constant(cells.rows(), cells.cols(), NAN);
  for (int row = 1; row + 1 < cells.rows(); ++row) {
    for (int column = 2; column + 2 < cells.cols(); ++column) {
      if (std::vector<double> near = finiteValues(cells.block<3, 5>(row - 1, column - 2));
          near.size() >= kLeastCellsSeenTwice)
        smooth(row, column) = static_cast<float>(median(std::move(near)));
    }
  }
  return smooth;
}

void addRegions(ShaftChange& change, const ShaftShape& shape, Wall wall) {
  const DeviationMap& map = change.maps[wall];
  const double sigma = robustSigma(finiteValues(map.cells));
  const double least = std::max(kLeastChange, kSigmasForChange * sigma);
  change.least_change = std::max(change.least_change, least);
  const auto columns = static_cast<int>(map.cells.cols());
  const bool mirrored = shape.alongAt(wall, 1) < shape.alongAt(wall, 0);
  for (const float sign : {1.0F, -1.0F}) {
    WallGrid grid{wall, shape.alongAt(wall, (mirrored ? columns - 0.5 : 0.5) * WallGrid::kCell),
                  map.first_level, cv::Mat_<float>(static_cast<int>(map.cells.rows()), columns)};
    for (auto cell = grid.depths.begin(); cell != grid.depths.end(); ++cell)
      *cell = sign * map.cells(cell.pos().y, mirrored ? columns - 1 - cell.pos().x : cell.pos().x);
    for (WallRegion& region : regionsDeeperThan(grid, kRegionEdgeShare * least)) {
      if (region.depth.value < least || region.area < kLeastRegionArea) continue;
      region.depth = {sign * region.depth.value, std::max(sigma, least / kSigmasForChange)};
      change.regions.push_back(region);
    }
  }
}

void addMeasures(const ShaftResult& earlier, const ShaftResult& later, ShaftChange& change) {
  const auto add = [&](ChangedMeasure measure, Wall wall, const std::optional<Measured>& before,
                       const std::optional<Measured>& after) {
    if (before && after)
      change.measures.push_back({measure,
                                 wall,
                                 before->value,
                                 {after->value - before->value, std::hypot(before->sigma, after->sigma)}});
  };
  const auto mean_size = [](const ShaftResult& result, int axis) {
    const double size = result.wall(highWall(axis)).position - result.wall(lowWall(axis)).position;
    return Measured{size, std::hypot(size * result.quality.lidar_scale_sigma, kMeanSizeSigma)};
  };
  for (const int axis : {0, 1})
    add(axis == 0 ? ChangedMeasure::kMeanWidth : ChangedMeasure::kMeanDepth, {},
        mean_size(earlier, (axis + change.quarter_turns) % 2), mean_size(later, axis));
  const double unshared = std::abs(change.laterHeight(earlier.lowest_height) - later.lowest_height) +
                          std::abs(change.laterHeight(earlier.highest_height) - later.highest_height);
  if (earlier.datum != later.datum || later.datum == Datum::kNone ||
      unshared > kMostUnsharedHeight * (later.highest_height - later.lowest_height)) {
    change.warnings.push_back(
        Text::tr("Lean and the clear box are not compared, as the surveys do not share a datum or cover "
                 "different heights."));
    return;
  }
  const bool swapped = change.quarter_turns % 2 == 1;
  // A result that left obstructions out can be compared only with the box inside the other's walls.
  const bool walls_only = earlier.counts_obstructions != later.counts_obstructions;
  const auto clear_size = [&](const ShaftResult& result, bool depth) -> std::optional<Measured> {
    if (walls_only && result.inside_walls) return result.inside_walls->size.at(depth ? 1 : 0);
    return depth ? result.clear_depth : result.clear_width;
  };
  add(ChangedMeasure::kClearWidth, {}, clear_size(earlier, swapped), clear_size(later, false));
  add(ChangedMeasure::kClearDepth, {}, clear_size(earlier, !swapped), clear_size(later, true));
  for (const WallResult& wall : earlier.walls)
    add(ChangedMeasure::kLean, change.laterWall(wall.wall), wall.lean,
        later.wall(change.laterWall(wall.wall)).lean);
}

}  // namespace

ShaftChange compareGeometry(const Inspection& earlier, const Inspection& later) {
  if (earlier.result.form != ShaftForm::kRectangular || later.result.form != ShaftForm::kRectangular)
    throw Error(Text::tr("Only rectangular shafts can be compared."));
  ShaftChange change;
  alignInPlan(earlier, later, change);
  alignInHeight(earlier.result, later.result, change);
  for (const Wall wall : kWalls)
    change.maps[change.laterWall(wall)] =
        differenceOf(earlier.deviations[wall], later.deviations[change.laterWall(wall)], change);
  removeRigidMotion(change.maps);
  double compared = 0;
  double measured = 0;
  for (const Wall wall : kWalls) {
    compared += static_cast<double>(change.maps[wall].cells.isFinite().count());
    measured += static_cast<double>(later.deviations[wall].cells.isFinite().count());
    change.maps[wall].cells = smoothedCells(change.maps[wall].cells);
    addRegions(change, later.shape, wall);
  }
  if (compared < kLeastOverlap * measured)
    throw Error(Text::tr("The two surveys share too little of the walls to be compared."));
  if (compared < kGoodOverlap * measured)
    change.warnings.push_back(
        Text::tr("Only %1 % of the walls were measured both times.").arg(100 * compared / measured, 0));
  std::ranges::stable_sort(change.regions, std::greater(),
                           [](const WallRegion& region) { return std::abs(region.depth.value); });
  addMeasures(earlier.result, later.result, change);
  compareObstructions(earlier, later, change);
  return change;
}

Notes withComparison(const Inspection& earlier, const Path& earlier_session, const Inspection& later,
                     Notes notes) {
  if (earlier.result.quality.raw_data_sha256 == later.result.quality.raw_data_sha256)
    throw Error(earlier_session, Text::tr("this is the same recording as the later one"));
  ShaftChange change = compareGeometry(earlier, later);
  change.earlier = (earlier_session.filename() == kSessionFileName
                        ? absolute(earlier_session).parent_path().filename() / kSessionFileName
                        : earlier_session.filename())
                       .string();
  change.earlier_date = dateOf(earlier.shaft_from_base.front().time);
  if (const std::string date = dateOf(later.shaft_from_base.front().time);
      !date.empty() && date < change.earlier_date)
    change.warnings.push_back(Text::tr("The survey that was given as the earlier one has the later date."));
  notes.findings = carryForward(earlier, later, std::move(notes.findings), change);
  notes.change = std::make_shared<const ShaftChange>(std::move(change));
  return notes;
}

}  // namespace plumbline
