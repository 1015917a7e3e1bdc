#pragma once

#include <initializer_list>
#include <memory>
#include <span>
#include <vector>

#include "core/foundation/base/random.h"

namespace plumbline {

/// `coefficient` times the unknown numbered `index`.
struct Term {
  int index = 0;
  double coefficient = 1;
};

/// A sparse linear least-squares problem whose rows are independent and Gaussian.
class LeastSquares {
 public:
  LeastSquares();
  LeastSquares(LeastSquares&&) noexcept;
  LeastSquares& operator=(LeastSquares&&) noexcept;
  ~LeastSquares();

  /// Returns the number of the first of `count` new unknowns.
  int addUnknowns(int count);

  /// States that the sum of `terms` is `value`, give or take `sigma`. Returns the row's number.
  int addRow(std::span<const Term> terms, double value, double sigma);
  int addRow(std::initializer_list<Term> terms, double value, double sigma) {
    return addRow(std::span(terms.begin(), terms.size()), value, sigma);
  }

  void setSigma(int row, double sigma);

  /// Removes the rows. Solving rows of the same shape again reuses the symbolic factorisation.
  void clearRows();

  /// Throws an Error if the rows do not determine the unknowns.
  void solve();

  [[nodiscard]] double operator[](int index) const { return solution_[index]; }
  [[nodiscard]] double evaluate(std::span<const Term> terms) const;
  /// The row's value less its fitted value.
  [[nodiscard]] double residual(int row) const;

  /// -2 log of the likelihood with the unknowns integrated out, up to a constant. Noise levels are chosen
  /// by making it least.
  [[nodiscard]] double deviance() const;

  [[nodiscard]] double sigmaOf(std::span<const Term> terms) const;

  /// How the solution would change if these rows' values changed by so much.
  [[nodiscard]] std::vector<double> responseTo(std::span<const std::pair<int, double>> changes) const;

  /// An error of the whole solution, drawn from its covariance.
  [[nodiscard]] std::vector<double> drawError(Random& random) const;

 private:
  struct Row {
    std::size_t first_term = 0;
    std::size_t term_count = 0;
    double value = 0;
    double sigma = 0;
  };
  struct Factor;

  [[nodiscard]] std::span<const Term> termsOf(const Row& row) const {
    return std::span(terms_).subspan(row.first_term, row.term_count);
  }
  void analysePattern();

  std::vector<Term> terms_;
  std::vector<Row> rows_;
  std::vector<double> solution_;
  std::unique_ptr<Factor> factor_;
};

/// Unknowns that are the values of a function at evenly spaced knots.
class KnotGrid {
 public:
  /// Covers [from, to] with at least four knots.
  KnotGrid(LeastSquares& problem, double from, double to, double spacing);

  [[nodiscard]] int size() const { return size_; }
  [[nodiscard]] double spacing() const { return spacing_; }
  [[nodiscard]] double placeOf(int knot) const { return from_ + knot * spacing_; }
  [[nodiscard]] int operator[](int knot) const { return first_unknown_ + knot; }

  /// These append `factor` times the function's value at `place`.
  void addLinear(std::vector<Term>& terms, double place, double factor = 1) const;
  void addCubic(std::vector<Term>& terms, double place, double factor = 1) const;

  /// States that the function stays within `sigma` of zero, and forgets its value over `correlation_length`.
  void addGaussMarkovPrior(LeastSquares& problem, double sigma, double correlation_length) const;

  [[nodiscard]] double valueAt(const LeastSquares& solved, double place) const;

 private:
  double from_;
  double spacing_;
  int size_;
  int first_unknown_;
};

}  // namespace plumbline
