#include "core/estimation/solvers/normal_equations.h"

#include <Eigen/SparseCholesky>

namespace plumbline {
namespace {
constexpr int kBlockSlots = 128;
constexpr double kDamping = 1e-6;
}  // namespace

struct NormalEquations::Sparse {
  std::vector<Eigen::Triplet<double>> entries;
  Eigen::SimplicialLDLT<Eigen::SparseMatrix<double>> factor;
};

NormalEquations::NormalEquations(int unknowns)
    : right_side_(Eigen::VectorXd::Zero(unknowns)),
      block_(Eigen::MatrixXd::Zero(kBlockSlots, kBlockSlots)),
      slot_of_unknown_(unknowns, -1),
      sparse_(std::make_unique<Sparse>()) {}

NormalEquations::~NormalEquations() = default;

void NormalEquations::add(std::span<const Term> terms, double value, double weight) {
  if (unknown_of_slot_.size() + terms.size() > kBlockSlots) flush();
  slotted_.clear();
  for (const auto& [index, coefficient] : terms) {
    if (index < 0) continue;
    int& slot = slot_of_unknown_[index];
    if (slot < 0) {
      slot = static_cast<int>(unknown_of_slot_.size());
      unknown_of_slot_.push_back(index);
    }
    slotted_.push_back({slot, coefficient});
    right_side_[index] += weight * coefficient * value;
  }
  // Each pair is summed once, on whichever side of the diagonal it falls.
  for (std::size_t i = 0; i < slotted_.size(); ++i) {
    double* const column = block_.col(slotted_[i].index).data();
    const double factor = weight * slotted_[i].coefficient;
    for (std::size_t j = i; j < slotted_.size(); ++j)
      column[slotted_[j].index] += factor * slotted_[j].coefficient;
  }
}

void NormalEquations::flush() {
  const auto used = static_cast<int>(unknown_of_slot_.size());
  for (int i = 0; i < used; ++i) {
    for (int j = i; j < used; ++j) {
      const double sum = i == j ? block_(i, i) : block_(j, i) + block_(i, j);
      const auto [column, row] = std::minmax(unknown_of_slot_[i], unknown_of_slot_[j]);
      if (sum != 0) sparse_->entries.emplace_back(row, column, sum);
    }
    slot_of_unknown_[unknown_of_slot_[i]] = -1;
  }
  block_.topLeftCorner(used, used).setZero();
  unknown_of_slot_.clear();
}

std::optional<Eigen::VectorXd> NormalEquations::solve() {
  flush();
  const auto size = static_cast<int>(right_side_.size());
  for (int i = 0; i < size; ++i) sparse_->entries.emplace_back(i, i, kDamping);
  Eigen::SparseMatrix<double> matrix(size, size);
  matrix.setFromTriplets(sparse_->entries.begin(), sparse_->entries.end());
  sparse_->entries = {};
  sparse_->factor.compute(matrix);
  if (sparse_->factor.info() != Eigen::Success || !(sparse_->factor.vectorD().minCoeff() > 0))
    return std::nullopt;
  const Eigen::VectorXd step = sparse_->factor.solve(right_side_);
  return step.allFinite() ? std::optional(step) : std::nullopt;
}

Eigen::MatrixXd NormalEquations::covariance(int first, int count) const {
  Eigen::MatrixXd result(count, count);
  for (int i = 0; i < count; ++i) {
    const Eigen::VectorXd unit = Eigen::VectorXd::Unit(right_side_.size(), first + i);
    const Eigen::VectorXd column = sparse_->factor.solve(unit);
    result.col(i) = column.segment(first, count);
  }
  return result;
}

}  // namespace plumbline
