#include "core/estimation/solvers/curve_fit.h"

#include <Eigen/Cholesky>

#include "core/foundation/base/progress.h"
#include "core/foundation/base/units.h"

namespace plumbline {
namespace {

/// So that a parameter that nothing depends on gets a huge variance, not a division by zero.
constexpr double kLeastInformation = 1e-9;

struct Linearised {
  Eigen::MatrixXd information;
  Parameters gradient;

  [[nodiscard]] Eigen::LLT<Eigen::MatrixXd> factor(double damping) const {
    Eigen::MatrixXd damped = information;
    damped.diagonal() = (1 + damping) * information.diagonal().array() + kLeastInformation;
    return damped.llt();
  }
};

Linearised linearise(const CurveFit& fit, const ResidualFunction& function, double outlier_size,
                     const Progress& progress) {
  const Eigen::Map<const Eigen::ArrayXd> residuals(fit.residuals.data(), std::ssize(fit.residuals));
  const Eigen::ArrayXd roots = (1 + (residuals / outlier_size).square()).rsqrt();
  Eigen::MatrixXd jacobian(residuals.size(), fit.values.size());
  std::vector<double> moved;
  for (int i = 0; i < fit.values.size(); ++i) {
    progress.throwIfCancelled();
    Parameters nudged = fit.values;
    const double step = 1e-6 * std::max(1.0, std::abs(nudged[i]));
    nudged[i] += step;
    moved.clear();
    function(nudged, moved);
    jacobian.col(i) = roots * (Eigen::Map<Eigen::ArrayXd>(moved.data(), residuals.size()) - residuals) / step;
  }
  return {jacobian.transpose() * jacobian, jacobian.transpose() * (roots * residuals).matrix()};
}

double costOf(const std::vector<double>& residuals, double outlier_size) {
  double cost = 0;
  for (const double residual : residuals)
    cost += square(outlier_size) * std::log1p(square(residual / outlier_size));
  return cost;
}

}  // namespace

CurveFit fitCurve(Parameters start, const ResidualFunction& residuals, double outlier_size,
                  const Progress& progress) {
  CurveFit fit{std::move(start), {}, {}};
  residuals(fit.values, fit.residuals);
  double cost = costOf(fit.residuals, outlier_size);
  Linearised equations = linearise(fit, residuals, outlier_size, progress);
  double damping = 1e-6;
  for (int round = 0; round < 60 && damping < 1e4; ++round) {
    CurveFit tried{fit.values - equations.factor(damping).solve(equations.gradient), {}, {}};
    residuals(tried.values, tried.residuals);
    const double gain = cost - costOf(tried.residuals, outlier_size);
    if (std::abs(gain) < 1e-3) break;
    damping *= gain > 0 ? 0.1 : 30;
    if (!(gain > 0)) continue;
    cost -= gain;
    fit = std::move(tried);
    equations = linearise(fit, residuals, outlier_size, progress);
  }
  const Eigen::Index count = fit.values.size();
  const double spare = std::max(1.0, static_cast<double>(std::ssize(fit.residuals) - count));
  fit.covariance =
      std::max(1.0, cost / spare) * equations.factor(1e-13).solve(Eigen::MatrixXd::Identity(count, count));
  fit.covariance.diagonal() =
      (fit.covariance.diagonal().array() > 0).select(fit.covariance.diagonal(), 1 / kLeastInformation);
  return fit;
}

}  // namespace plumbline
