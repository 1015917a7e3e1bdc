#include "core/estimation/solvers/ceres_solve.h"

#include <ceres/solver.h>
#include <glog/logging.h>

#include <mutex>

namespace plumbline {

Convergence solveWithCeres(ceres::Problem& problem, const CeresOptions& options) {
  // So wide that the first steps are Gauss-Newton's: the weak modes of a long chain would otherwise crawl.
  constexpr double kFirstTrustRadius = 1e10;
  static std::once_flag silenced;
  std::call_once(silenced, [] { FLAGS_minloglevel = google::GLOG_FATAL; });

  ceres::Solver::Options solver;
  solver.linear_solver_type = options.sparse ? ceres::SPARSE_NORMAL_CHOLESKY : ceres::DENSE_NORMAL_CHOLESKY;
  // Not the machine's BLAS, whose last digits vary.
  solver.sparse_linear_algebra_library_type = ceres::EIGEN_SPARSE;
  solver.dense_linear_algebra_library_type = ceres::EIGEN;
  solver.max_num_iterations = options.most_iterations;
  solver.function_tolerance = options.least_relative_gain;
  if (options.sparse) solver.initial_trust_region_radius = kFirstTrustRadius;
  solver.logging_type = ceres::SILENT;
  ceres::Solver::Summary summary;
  ceres::Solve(solver, &problem, &summary);
  if (!summary.IsSolutionUsable()) return Convergence::kFailed;
  return summary.termination_type == ceres::NO_CONVERGENCE ? Convergence::kOutOfIterations
                                                           : Convergence::kConverged;
}

}  // namespace plumbline
