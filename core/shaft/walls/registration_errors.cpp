#include "core/shaft/walls/registration_errors.h"

#include "core/foundation/base/random.h"
#include "core/foundation/base/units.h"
#include "core/shaft/walls/set_up_offsets.h"
#include "core/shaft/walls/wall_doubling.h"

namespace plumbline {
namespace {

struct AgreementOptions {
  /// This share of the draws' variance follows the measured offsets, so that a drift or one bad set-up, which
  /// independent draws would hardly give, still lies within two sigmas.
  double measured_share = 0.25;
  /// A plumb shaft's box loses the whole range of the sideways errors, and a leaning one's much less.
  double box_share_of_range = 0.45;
  /// The innermost patch of a doubled wall has more of the inner sheet.
  double box_share_of_sigma = 0.4;

  // For scans that are not told apart: one to a storey, each seeing most of the wall that is near it.
  double supposed_spacing_m = 2.8;
  double supposed_reach_m = 1;
  double doubling_per_sigma = 0.58;
  double least_credible_m = 7e-4;       ///< less may be noise that changes with incidence
  double least_unexplained_m = 0.0015;  ///< to overrule the numbers
};
constexpr AgreementOptions kAgreement;

struct LevelSpan {
  int first = 0;
  int count = 0;
};

/// A row for each level, and a column for each set-up. Each row adds up to 1.
using SetUpShares = PerWall<Eigen::MatrixXd>;

struct SetUpModel {
  SetUpShares shares;
  double sigma = 0;
  std::optional<Eigen::MatrixX2d> measured;
};

/// A level where the wall was not seen takes the shares of the one below, or at the bottom of the one above.
void normaliseRows(Eigen::MatrixXd& shares) {
  Eigen::RowVectorXd last =
      Eigen::RowVectorXd::Constant(shares.cols(), 1 / static_cast<double>(shares.cols()));
  for (Eigen::Index row = shares.rows() - 1; row >= 0; --row) {
    if (shares.row(row).sum() > 0) last = shares.row(row) / shares.row(row).sum();
  }
  for (auto row : shares.rowwise()) {
    if (row.sum() > 0) last = row / row.sum();
    row = last;
  }
}

/// Every cell counts the same, as it does for the wall's position.
SetUpShares countedShares(std::span<const SampledCell> cells, const SetUpOffsets& found,
                          const LevelSpan& span) {
  SetUpShares shares;
  shares.values.fill(Eigen::MatrixXd::Zero(span.count, std::ssize(found.numbers)));
  for (const SampledCell& cell : cells) {
    for (const WallSample& sample : cell.samples) {
      if (const std::optional<Eigen::Index> column = found.rowOf(sample.set_up))
        shares[cell.wall](cell.level - span.first, *column) += 1 / static_cast<double>(cell.samples.size());
    }
  }
  for (Eigen::MatrixXd& of_wall : shares.values) normaliseRows(of_wall);
  return shares;
}

SetUpShares supposedShares(const LevelSpan& span) {
  const double height = heightOf(span.count);
  const int count = std::max(2, static_cast<int>(std::lround(height / kAgreement.supposed_spacing_m)));
  Eigen::MatrixXd density(span.count, count);
  for (int level = 0; level < span.count; ++level) {
    for (int set_up = 0; set_up < count; ++set_up) {
      const double rise = (heightOf(level) - (set_up + 0.5) * height / count) / kAgreement.supposed_reach_m;
      density(level, set_up) = std::pow(1 + square(rise), -1.5);
    }
  }
  normaliseRows(density);
  SetUpShares shares;
  shares.values.fill(density);
  return shares;
}

ByLevel byLevelFrom(const Eigen::VectorXd& values, const LevelSpan& span) {
  const Eigen::VectorXf narrowed = values.cast<float>();
  return {span.first, {narrowed.begin(), narrowed.end()}};
}

/// A column for each draw.
Eigen::MatrixXd drawOffsets(const SetUpModel& model, int axis, Random& random) {
  const double share = model.measured ? kAgreement.measured_share : 0;
  Eigen::MatrixXd offsets(model.shares[Wall::kFront].cols(), kErrorDraws);
  for (double& offset : offsets.reshaped()) offset = random.normal(model.sigma * std::sqrt(1 - share));
  for (int draw = 0; model.measured && draw < kErrorDraws; ++draw)
    offsets.col(draw) += (draw % 2 == 0 ? 1 : -1) * std::sqrt(share) * model.measured->col(axis);
  return offsets;
}

/// The merged wall at a level is the mean of the set-ups that see it, by their shares.
ScanAgreement agreementOf(const SetUpModel& model, const LevelSpan& span) {
  ScanAgreement agreement{{model.sigma},
                          {ErrorCause::kRegistration, std::vector<SidewaysError>(kErrorDraws)}};
  Random random(static_cast<std::uint64_t>(ErrorCause::kRegistration));
  Eigen::MatrixXd of_all_walls = Eigen::MatrixXd::Zero(span.count, model.shares[Wall::kFront].cols());
  for (const int axis : {0, 1}) {
    const Eigen::MatrixXd& low = model.shares[lowWall(axis)];
    const Eigen::MatrixXd& high = model.shares[highWall(axis)];
    const Eigen::MatrixXd shares = (low + high) / 2;
    of_all_walls += shares / 2;
    Eigen::MatrixXd errors = shares * drawOffsets(model, axis, random);
    // A shift of the whole cloud is no error.
    errors.rowwise() -= errors.colwise().mean().eval();
    for (int draw = 0; draw < kErrorDraws; ++draw)
      agreement.sideways.draws[draw][axis] = byLevelFrom(errors.col(draw), span);

    agreement.size_sigma[axis] = model.sigma * (high - low).norm() / std::sqrt(span.count);
    if (model.measured) errors = shares * model.measured->col(axis);
    const double range = (errors.colwise().maxCoeff() - errors.colwise().minCoeff()).mean();
    agreement.box_sigma[axis] =
        kAgreement.box_share_of_range * range + kAgreement.box_share_of_sigma * model.sigma;
  }
  // Walls do not show a set-up's height, which is taken to be as far out. Heights count from the bottom.
  for (const auto shares : of_all_walls.colwise())
    agreement.height_modes.push_back(
        {ErrorCause::kRegistration, byLevelFrom(model.sigma * (shares.array() - shares[0]), span)});
  return agreement;
}

/// A sigma that rests on a few set-ups is itself unsure, so the errors are widened to the spread of Student's
/// t.
ScanAgreement agreementFromThickness(double sigma, const LevelSpan& span) {
  constexpr double kLeastFreedom = 4;
  const SetUpShares shares = supposedShares(span);
  const double freedom = std::max(kLeastFreedom, static_cast<double>(shares[Wall::kFront].cols()));
  ScanAgreement agreement =
      agreementOf({shares, sigma * std::sqrt(freedom / (freedom - 2)), std::nullopt}, span);
  agreement.registration.sigma = sigma;
  return agreement;
}

}  // namespace

std::optional<ScanAgreement> measureAgreement(std::span<const ScannedLevel> levels) {
  std::vector<SampledCell> cells = sampleWalls(levels);
  if (cells.empty()) return std::nullopt;
  const LevelSpan span{cells.front().level, cells.back().level - cells.front().level + 1};
  const std::optional<SetUpOffsets> found = estimateSetUpOffsets(cells);
  if (found) removeOffsets(cells, *found);
  // Numbers may stand for whole runs of scans, or for a scanner's channels, so the walls are asked in any
  // case.
  const double unexplained = measureDoubling(cells) / kAgreement.doubling_per_sigma;
  if (!found || unexplained > std::max(found->sigma, kAgreement.least_unexplained_m)) {
    if (unexplained < kAgreement.least_credible_m) return std::nullopt;
    return agreementFromThickness(std::hypot(unexplained, found ? found->sigma : 0), span);
  }
  ScanAgreement agreement =
      agreementOf({countedShares(cells, *found, span), found->sigma, found->offsets}, span);
  for (Eigen::Index row = 0; const std::uint16_t number : found->numbers) {
    agreement.registration.set_ups.push_back(
        {std::to_string(number), 0, found->offsets(row, 0), found->offsets(row, 1)});
    ++row;
  }
  return agreement;
}

}  // namespace plumbline
