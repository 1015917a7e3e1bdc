#include "core/estimation/solvers/least_squares.h"

#include <Eigen/SparseCholesky>
#include <algorithm>
#include <cmath>

#include "core/foundation/base/error.h"
#include "core/foundation/base/units.h"

namespace plumbline {
namespace {

/// Visits each product of two terms that falls in the lower triangle of the normal matrix.
void forEachPair(std::span<const Term> terms, const auto& visit) {
  for (const Term& a : terms) {
    for (const Term& b : terms) {
      if (a.index >= b.index) visit(a, b);
    }
  }
}

}  // namespace

struct LeastSquares::Factor {
  Eigen::SparseMatrix<double> normal;
  Eigen::SimplicialLDLT<Eigen::SparseMatrix<double>> cholesky;
  std::vector<int> unknowns;  ///< of the terms that were analysed
  std::vector<std::size_t> row_lengths;
  std::vector<int> slots;  ///< where each product goes among the normal matrix's values
};

LeastSquares::LeastSquares() : factor_(std::make_unique<Factor>()) {}
LeastSquares::LeastSquares(LeastSquares&&) noexcept = default;
LeastSquares& LeastSquares::operator=(LeastSquares&&) noexcept = default;
LeastSquares::~LeastSquares() = default;

int LeastSquares::addUnknowns(int count) {
  solution_.resize(solution_.size() + count);
  return static_cast<int>(solution_.size()) - count;
}

int LeastSquares::addRow(std::span<const Term> terms, double value, double sigma) {
  rows_.push_back({terms_.size(), terms.size(), value, sigma});
  terms_.insert(terms_.end(), terms.begin(), terms.end());
  return static_cast<int>(rows_.size()) - 1;
}

void LeastSquares::setSigma(int row, double sigma) {
  rows_[row].sigma = sigma;
}

void LeastSquares::clearRows() {
  rows_.clear();
  terms_.clear();
}

void LeastSquares::analysePattern() {
  Eigen::SparseMatrix<double>& normal = factor_->normal;
  if (normal.rows() == std::ssize(solution_) &&
      std::ranges::equal(terms_, factor_->unknowns, {}, &Term::index) &&
      std::ranges::equal(rows_, factor_->row_lengths, {}, &Row::term_count))
    return;
  factor_->unknowns.resize(terms_.size());
  factor_->row_lengths.resize(rows_.size());
  std::ranges::transform(terms_, factor_->unknowns.begin(), &Term::index);
  std::ranges::transform(rows_, factor_->row_lengths.begin(), &Row::term_count);

  std::vector<Eigen::Triplet<double>> entries;
  for (const Row& row : rows_) {
    forEachPair(termsOf(row),
                [&](const Term& a, const Term& b) { entries.emplace_back(a.index, b.index, 0); });
  }
  normal.resize(std::ssize(solution_), std::ssize(solution_));
  normal.setFromTriplets(entries.begin(), entries.end());
  factor_->slots.clear();
  for (const auto& entry : entries) {
    factor_->slots.push_back(
        static_cast<int>(&normal.coeffRef(entry.row(), entry.col()) - normal.valuePtr()));
  }
  factor_->cholesky.analyzePattern(normal);
}

void LeastSquares::solve() {
  analysePattern();
  factor_->normal.coeffs().setZero();
  double* values = factor_->normal.valuePtr();
  const int* slot = factor_->slots.data();
  Eigen::VectorXd right_side = Eigen::VectorXd::Zero(std::ssize(solution_));
  for (const Row& row : rows_) {
    const double weight = 1 / square(row.sigma);
    for (const Term& term : termsOf(row)) right_side[term.index] += term.coefficient * weight * row.value;
    forEachPair(termsOf(row), [&](const Term& a, const Term& b) {
      values[*slot++] += weight * a.coefficient * b.coefficient;
    });
  }
  factor_->cholesky.factorize(factor_->normal);
  if (factor_->cholesky.info() != Eigen::Success || !(factor_->cholesky.vectorD().minCoeff() > 0)) {
    throw Error(Text::tr("the measurements do not determine the rig's path"));
  }

  Eigen::Map<Eigen::VectorXd> solution(solution_.data(), std::ssize(solution_));
  solution = Eigen::VectorXd(factor_->cholesky.solve(right_side));

  // Weights span many orders of magnitude; a second step on the residuals wins back the lost digits.
  right_side.setZero();
  for (const Row& row : rows_) {
    const double weighted = (row.value - evaluate(termsOf(row))) / square(row.sigma);
    for (const Term& term : termsOf(row)) right_side[term.index] += term.coefficient * weighted;
  }
  solution += Eigen::VectorXd(factor_->cholesky.solve(right_side));
}

double LeastSquares::evaluate(std::span<const Term> terms) const {
  double sum = 0;
  for (const Term& term : terms) sum += term.coefficient * solution_[term.index];
  return sum;
}

double LeastSquares::residual(int row) const {
  return rows_[row].value - evaluate(termsOf(rows_[row]));
}

double LeastSquares::deviance() const {
  double sum = factor_->cholesky.vectorD().array().log().sum();
  // One logarithm serves many rows, for as long as the product of their sigmas stays in range.
  constexpr double kLargestProduct = 1e200;
  double sigmas = 1;
  for (const Row& row : rows_) {
    sum += square((row.value - evaluate(termsOf(row))) / row.sigma);
    sigmas *= row.sigma;
    if (sigmas < 1 / kLargestProduct || sigmas > kLargestProduct)
      sum += 2 * std::log(std::exchange(sigmas, 1));
  }
  return sum + 2 * std::log(sigmas);
}

double LeastSquares::sigmaOf(std::span<const Term> terms) const {
  Eigen::VectorXd gradient = Eigen::VectorXd::Zero(std::ssize(solution_));
  for (const Term& term : terms) gradient[term.index] += term.coefficient;
  const Eigen::VectorXd response = factor_->cholesky.solve(gradient);
  return std::sqrt(std::max(0.0, gradient.dot(response)));
}

std::vector<double> LeastSquares::responseTo(std::span<const std::pair<int, double>> changes) const {
  Eigen::VectorXd right_side = Eigen::VectorXd::Zero(std::ssize(solution_));
  for (const auto& [row, change] : changes) {
    for (const Term& term : termsOf(rows_[row]))
      right_side[term.index] += term.coefficient * change / square(rows_[row].sigma);
  }
  const Eigen::VectorXd response = factor_->cholesky.solve(right_side);
  return {response.begin(), response.end()};
}

std::vector<double> LeastSquares::drawError(Random& random) const {
  // With P N P' = L D L', the vector P' L'^-1 D^-1/2 z has covariance N^-1 for standard normal z.
  Eigen::VectorXd draw = factor_->cholesky.vectorD();
  for (double& value : draw) value = random.normal() / std::sqrt(value);
  factor_->cholesky.matrixU().solveInPlace(draw);
  const Eigen::VectorXd error = factor_->cholesky.permutationPinv() * draw;
  return {error.begin(), error.end()};
}

KnotGrid::KnotGrid(LeastSquares& problem, double from, double to, double spacing)
    : from_(from),
      spacing_(spacing),
      size_(std::max(4, static_cast<int>(std::ceil((to - from) / spacing - 1e-9)) + 1)),
      first_unknown_(problem.addUnknowns(size_)) {}

void KnotGrid::addLinear(std::vector<Term>& terms, double place, double factor) const {
  const double steps = std::clamp((place - from_) / spacing_, 0.0, size_ - 1.0);
  const int knot = std::min(static_cast<int>(steps), size_ - 2);
  const double u = steps - knot;
  terms.push_back({(*this)[knot], factor * (1 - u)});
  terms.push_back({(*this)[knot + 1], factor * u});
}

void KnotGrid::addCubic(std::vector<Term>& terms, double place, double factor) const {
  const double steps = std::clamp((place - from_) / spacing_, 0.0, size_ - 1.0);
  const int knot = std::clamp(static_cast<int>(steps), 1, size_ - 3);
  const double u = steps - knot;
  // Lagrange's polynomial through the four nearest knots.
  terms.push_back({(*this)[knot - 1], -factor * u * (u - 1) * (u - 2) / 6});
  terms.push_back({(*this)[knot], factor * (u + 1) * (u - 1) * (u - 2) / 2});
  terms.push_back({(*this)[knot + 1], -factor * (u + 1) * u * (u - 2) / 2});
  terms.push_back({(*this)[knot + 2], factor * (u + 1) * u * (u - 1) / 6});
}

void KnotGrid::addGaussMarkovPrior(LeastSquares& problem, double sigma, double correlation_length) const {
  const double memory = std::exp(-spacing_ / correlation_length);
  problem.addRow({{(*this)[0]}}, 0, sigma);
  for (int knot = 1; knot < size_; ++knot)
    problem.addRow({{(*this)[knot]}, {(*this)[knot - 1], -memory}}, 0, sigma * std::sqrt(1 - square(memory)));
}

double KnotGrid::valueAt(const LeastSquares& solved, double place) const {
  std::vector<Term> terms;
  addLinear(terms, place);
  return solved.evaluate(terms);
}

}  // namespace plumbline
