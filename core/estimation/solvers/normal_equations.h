#pragma once

#include <Eigen/Core>
#include <memory>
#include <optional>
#include <span>
#include <vector>

#include "core/estimation/solvers/least_squares.h"

namespace plumbline {

/// One Gauss-Newton step of a sparse problem. Unlike LeastSquares it does not keep its rows, so it takes
/// millions. It is fastest when rows that share unknowns come together.
class NormalEquations {
 public:
  explicit NormalEquations(int unknowns);
  ~NormalEquations();

  /// The sum of `terms` should be `value`. `weight` is one over its variance. Negative indices are held
  /// fixed.
  void add(std::span<const Term> terms, double value, double weight);
  void add(std::initializer_list<Term> terms, double value, double weight) {
    add(std::span(terms.begin(), terms.size()), value, weight);
  }
  /// An unknown that no row determines stays at 0. Nothing if the rows give no finite step.
  [[nodiscard]] std::optional<Eigen::VectorXd> solve();
  /// Of neighbouring unknowns, after solve().
  [[nodiscard]] Eigen::MatrixXd covariance(int first, int count) const;

 private:
  struct Sparse;
  void flush();

  Eigen::VectorXd right_side_;
  Eigen::MatrixXd block_;  ///< the latest rows, summed densely
  std::vector<int> unknown_of_slot_;
  std::vector<int> slot_of_unknown_;
  std::vector<Term> slotted_;
  std::unique_ptr<Sparse> sparse_;
};

}  // namespace plumbline
