#pragma once

#include <ceres/problem.h>

#include "core/estimation/solvers/gauss_newton.h"

namespace plumbline {

// Ceres is slow to compile, so include this only in source files.

struct CeresOptions {
  int most_iterations = 0;
  double least_relative_gain = 0;  ///< of the cost, by one step
  bool sparse = false;
};

/// Levenberg-Marquardt, silent and on one thread, so that the result is the same on every machine.
[[nodiscard]] Convergence solveWithCeres(ceres::Problem& problem, const CeresOptions& options);

}  // namespace plumbline
