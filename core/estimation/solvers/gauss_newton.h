#pragma once

#include <Eigen/Cholesky>
#include <cstdint>
#include <optional>

namespace plumbline {

enum class Convergence : std::uint8_t {
  kConverged,
  kOutOfIterations,
  kFailed  ///< no step could be found, and the estimate is as the last good step left it
};

/// `solve()` linearises at the present estimate and returns the step, or nothing if there is none.
/// `update(step)` takes it, and returns whether the estimate has settled.
template <class Solve, class Update>
[[nodiscard]] Convergence gaussNewton(int most_iterations, const Solve& solve, const Update& update) {
  for (int iteration = 0; iteration < most_iterations; ++iteration) {
    const auto step = solve();
    if (!step) return Convergence::kFailed;
    if (update(*step)) return Convergence::kConverged;
  }
  return Convergence::kOutOfIterations;
}

/// The step that solves `hessian * step = -gradient`. Nothing unless the Hessian is positive definite.
template <int Size>
std::optional<Eigen::Vector<double, Size>> newtonStep(const Eigen::Matrix<double, Size, Size>& hessian,
                                                      const Eigen::Vector<double, Size>& gradient) {
  const Eigen::LDLT<Eigen::Matrix<double, Size, Size>> factor(hessian);
  if (factor.info() != Eigen::Success || !(factor.vectorD().minCoeff() > 0)) return std::nullopt;
  const Eigen::Vector<double, Size> step = factor.solve(-gradient);
  return step.allFinite() ? std::optional(step) : std::nullopt;
}

}  // namespace plumbline
