#pragma once

#include <Eigen/Core>
#include <cmath>

#include "core/foundation/base/progress.h"
#include "core/foundation/base/statistics.h"

namespace plumbline {

using Parameters = Eigen::VectorXd;
/// Appends each residual divided by its standard deviation. Their number must not depend on the parameters.
using ResidualFunction = std::function<void(const Parameters&, std::vector<double>&)>;

struct CurveFit {
  Parameters values;
  /// Huge for what the residuals leave open, and widened when they are larger than stated.
  Eigen::MatrixXd covariance;
  std::vector<double> residuals;

  [[nodiscard]] Measured operator[](int i) const { return {values[i], std::sqrt(covariance(i, i))}; }
  [[nodiscard]] double largestSigma(int first, int count) const {
    return std::sqrt(covariance.diagonal().segment(first, count).maxCoeff());
  }
};

/// Non-linear least squares for up to a few hundred parameters, by Ceres, with numerical derivatives and
/// Cauchy's loss: a residual counts half at `outlier_size`. Throws an Error if the solver fails.
CurveFit fitCurve(Parameters start, const ResidualFunction& residuals, double outlier_size = 1e9,
                  const Progress& progress = {});

}  // namespace plumbline
