#include "core/shaft/walls/set_up_offsets.h"

#include <Eigen/Cholesky>
#include <algorithm>
#include <numeric>

#include "core/estimation/solvers/robust_loss.h"
#include "core/foundation/base/statistics.h"
#include "core/foundation/base/units.h"

namespace plumbline {
namespace {

struct OffsetOptions {
  std::size_t fewest_points = 200;  ///< on the walls, of a set-up
  std::size_t most_set_ups = 400;
  double least_numbered_share = 0.5;  ///< of the walls' points
  double least_overlap_share = 0.4;   ///< of the offsets, that the overlaps must show
  double prior_sigma_m = 0.02;        ///< holds what they do not show
  double first_noise_m = 0.01;
  double least_noise_m = 3e-4;
  double outlier_sigmas = 3;
  int rounds = 4;
};
constexpr OffsetOptions kOffsets;

/// What one set-up saw of one cell.
struct CellView {
  Eigen::Index row = 0;
  double mean = 0;
  double count = 0;
  double weight = 0;  ///< its count, lessened if it disagrees
};
using Overlap = std::vector<CellView>;

struct AxisOffsets {
  Eigen::VectorXd offsets;
  double freedom = 0;        ///< how many of them the overlaps fix
  double noise_squares = 0;  ///< what noise adds to the sum of their squares
};

/// None if most points belong to no number that could be a scan's.
std::vector<std::uint16_t> setUpsOnWalls(std::span<const SampledCell> cells) {
  std::vector<std::size_t> counts(UINT16_MAX + 1);
  for (const SampledCell& cell : cells) {
    for (const WallSample& sample : cell.samples) ++counts[sample.set_up];
  }
  std::vector<std::uint16_t> numbers;
  for (std::size_t number = 0; number < counts.size(); ++number) {
    if (counts[number] >= kOffsets.fewest_points) numbers.push_back(static_cast<std::uint16_t>(number));
  }
  std::ranges::stable_sort(numbers, std::greater(), [&](std::uint16_t number) { return counts[number]; });
  numbers.resize(std::min(numbers.size(), kOffsets.most_set_ups));
  double numbered = 0;
  for (const std::uint16_t number : numbers) numbered += static_cast<double>(counts[number]);
  if (numbered <
      kOffsets.least_numbered_share * static_cast<double>(std::reduce(counts.begin(), counts.end())))
    return {};
  std::ranges::sort(numbers);
  return numbers;
}

std::vector<Overlap> overlapsAcross(int axis, std::span<const SampledCell> cells,
                                    const SetUpOffsets& set_ups) {
  std::vector<Overlap> overlaps;
  for (const SampledCell& cell : cells) {
    if (normalAxis(cell.wall) != axis) continue;
    Overlap views;
    for (const WallSample& sample : cell.samples) {
      const std::optional<Eigen::Index> row = set_ups.rowOf(sample.set_up);
      if (!row) continue;
      const auto known = std::ranges::find(views, *row, &CellView::row);
      CellView& view = known == views.end() ? views.emplace_back(*row) : *known;
      view.weight = ++view.count;
      view.mean += (sample.off_line - view.mean) / view.count;
    }
    if (views.size() > 1) overlaps.push_back(std::move(views));
  }
  return overlaps;
}

/// The cell's place as its views have it once `offsets` are taken off, and their whole weight.
std::pair<double, double> placeOfCell(const Overlap& views, const Eigen::VectorXd& offsets) {
  double sum = 0;
  double weight = 0;
  for (const CellView& view : views) {
    sum += view.weight * (view.mean - offsets[view.row]);
    weight += view.weight;
  }
  return {sum / weight, weight};
}

/// Lessens the weight of views that disagree, as at a bracket's side. Returns the noise of one point.
double reweigh(std::vector<Overlap>& overlaps, const Eigen::VectorXd& offsets) {
  std::vector<double> residuals;
  for (const Overlap& views : overlaps) {
    const auto [place, whole] = placeOfCell(views, offsets);
    for (const CellView& view : views)
      residuals.push_back((view.mean - offsets[view.row] - place) /
                          std::sqrt(1 / view.count - view.weight / (view.count * whole)));
  }
  const double noise = std::max(kOffsets.least_noise_m, robustSigma(residuals));
  auto residual = residuals.begin();
  for (Overlap& views : overlaps) {
    for (CellView& view : views)
      view.weight = view.count * cauchyWeight(*residual++ / (kOffsets.outlier_sigmas * noise));
  }
  return noise;
}

AxisOffsets fitOffsets(std::vector<Overlap> overlaps, Eigen::Index count) {
  const Eigen::VectorXd none = Eigen::VectorXd::Zero(count);
  const Eigen::MatrixXd identity = Eigen::MatrixXd::Identity(count, count);
  const double prior = 1 / square(kOffsets.prior_sigma_m);
  Eigen::VectorXd offsets = none;
  Eigen::LLT<Eigen::MatrixXd> factor;
  for (int round = 0; round < kOffsets.rounds; ++round) {
    const double variance = square(round == 0 ? kOffsets.first_noise_m : reweigh(overlaps, offsets));
    Eigen::MatrixXd hessian = prior * identity;
    Eigen::VectorXd pull = none;
    // The Schur complement, with the cells' places eliminated.
    for (const Overlap& views : overlaps) {
      const auto [place, whole] = placeOfCell(views, none);
      for (const CellView& view : views) {
        pull[view.row] += view.weight * (view.mean - place) / variance;
        hessian(view.row, view.row) += view.weight / variance;
        for (const CellView& other : views)
          hessian(view.row, other.row) -= view.weight * other.weight / (whole * variance);
      }
    }
    offsets = factor.compute(hessian).solve(pull);
  }
  const Eigen::MatrixXd covariance = factor.solve(identity);
  return {offsets, static_cast<double>(count) - prior * covariance.trace(),
          covariance.trace() - prior * covariance.squaredNorm()};
}

}  // namespace

std::optional<Eigen::Index> SetUpOffsets::rowOf(std::uint16_t number) const {
  const auto found = std::ranges::lower_bound(numbers, number);
  return found != numbers.end() && *found == number ? std::optional(found - numbers.begin()) : std::nullopt;
}

std::optional<SetUpOffsets> estimateSetUpOffsets(std::span<const SampledCell> cells) {
  SetUpOffsets found{setUpsOnWalls(cells), {}};
  const auto count = std::ssize(found.numbers);
  if (count < 2) return std::nullopt;
  found.offsets.resize(count, 2);
  double squares = 0;
  double freedom = 0;
  for (const int axis : {0, 1}) {
    const AxisOffsets fit = fitOffsets(overlapsAcross(axis, cells, found), count);
    found.offsets.col(axis) = fit.offsets;
    squares += fit.offsets.squaredNorm() - fit.noise_squares;
    freedom += fit.freedom;
  }
  if (freedom < kOffsets.least_overlap_share * 2 * static_cast<double>(count - 1)) return std::nullopt;
  found.sigma = std::sqrt(std::max(0.0, squares / freedom));
  return found;
}

void removeOffsets(std::span<SampledCell> cells, const SetUpOffsets& found) {
  for (SampledCell& cell : cells) {
    for (WallSample& sample : cell.samples) {
      if (const std::optional<Eigen::Index> row = found.rowOf(sample.set_up))
        sample.off_line -= static_cast<float>(found.offsets(*row, normalAxis(cell.wall)));
    }
  }
}

}  // namespace plumbline
