#include "core/estimation/solvers/curve_fit.h"

#include <ceres/dynamic_numeric_diff_cost_function.h>

#include <Eigen/Cholesky>
#include <cmath>

#include "core/estimation/solvers/ceres_solve.h"
#include "core/estimation/solvers/robust_loss.h"
#include "core/foundation/base/error.h"
#include "core/foundation/base/units.h"

namespace plumbline {
namespace {

using RowMajorMatrix = Eigen::Matrix<double, Eigen::Dynamic, Eigen::Dynamic, Eigen::RowMajor>;

constexpr CeresOptions kCurveFitting{.most_iterations = 100, .least_relative_gain = 1e-7};

double cauchyLoss(double residual, double outlier_size) {
  return square(outlier_size) * std::log1p(square(residual / outlier_size));
}

/// Ceres applies a loss to a whole block, and all the residuals are one. So each becomes the root of its own.
struct RobustResiduals {
  const ResidualFunction& function;
  int count = 0;
  std::optional<double> outlier_size;
  const Progress& progress;
  mutable std::exception_ptr failure{};

  bool operator()(const double* const* parameters, double* out) const {
    std::vector<double> residuals;
    try {
      progress.throwIfCancelled();
      function(Eigen::Map<const Parameters>(parameters[0], count), residuals);
    } catch (...) {  // must not cross Ceres
      failure = std::current_exception();
      return false;
    }
    for (const double residual : residuals)
      *out++ =
          outlier_size ? std::copysign(std::sqrt(cauchyLoss(residual, *outlier_size)), residual) : residual;
    return true;
  }
};

/// Ceres's own refuses a Jacobian without full rank, and that is just what a caller must be told of.
Eigen::MatrixXd covarianceOf(RowMajorMatrix jacobian, const std::vector<double>& residuals,
                             double outlier_size) {
  // So that a parameter that nothing depends on gets a huge variance, not a division by zero.
  constexpr double kLeastInformation = 1e-9;
  constexpr double kRelativeDamping = 1e-13;
  double loss = 0;
  for (int row = 0; const double residual : residuals) {
    jacobian.row(row++) *= std::sqrt(cauchyWeight(residual / outlier_size));
    loss += cauchyLoss(residual, outlier_size);
  }
  Eigen::MatrixXd hessian = jacobian.transpose() * jacobian;
  hessian.diagonal() = (1 + kRelativeDamping) * hessian.diagonal().array() + kLeastInformation;
  const double redundancy = std::max(1.0, static_cast<double>(jacobian.rows() - jacobian.cols()));
  Eigen::MatrixXd covariance = std::max(1.0, loss / redundancy) *
                               hessian.llt().solve(Eigen::MatrixXd::Identity(hessian.rows(), hessian.cols()));
  covariance.diagonal() =
      (covariance.diagonal().array() > 0).select(covariance.diagonal(), 1 / kLeastInformation);
  return covariance;
}

}  // namespace

CurveFit fitCurve(Parameters start, const ResidualFunction& residuals, double outlier_size,
                  const Progress& progress) {
  CurveFit fit{std::move(start), {}, {}};
  residuals(fit.values, fit.residuals);
  const auto count = static_cast<int>(fit.values.size());
  RobustResiduals robust{residuals, count, outlier_size, progress};
  ceres::DynamicNumericDiffCostFunction<RobustResiduals, ceres::FORWARD> cost(&robust,
                                                                              ceres::DO_NOT_TAKE_OWNERSHIP);
  cost.AddParameterBlock(count);
  cost.SetNumResiduals(static_cast<int>(fit.residuals.size()));

  ceres::Problem::Options borrowing;
  borrowing.cost_function_ownership = ceres::DO_NOT_TAKE_OWNERSHIP;
  ceres::Problem problem(borrowing);
  problem.AddResidualBlock(&cost, nullptr, fit.values.data());
  bool solved = !fit.residuals.empty() && solveWithCeres(problem, kCurveFitting) != Convergence::kFailed;

  // The covariance needs the Jacobian of the residuals themselves.
  robust.outlier_size.reset();
  RowMajorMatrix jacobian(fit.residuals.size(), count);
  solved = solved && cost.Evaluate(std::array{fit.values.data()}.data(), fit.residuals.data(),
                                   std::array{jacobian.data()}.data());
  if (robust.failure) std::rethrow_exception(robust.failure);
  if (!solved) throw Error(Text::tr("the measurements cannot be fitted"));
  fit.covariance = covarianceOf(std::move(jacobian), fit.residuals, outlier_size);
  return fit;
}

}  // namespace plumbline
