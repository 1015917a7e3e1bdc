#pragma once

#include <Eigen/Cholesky>
#include <Eigen/Core>
#include <cmath>

namespace plumbline {

/// The statistical linearisation of a function: `mean + jacobian * (x - its mean)`, and what that leaves
/// unexplained.
template <int Out, int In>
struct Unscented {
  Eigen::Vector<double, Out> mean;
  Eigen::Matrix<double, Out, In> jacobian;
  Eigen::Matrix<double, Out, Out> unexplained;
};

/// The unscented transform. With `jacobian`, a filter need sample only the states that the function reads.
template <int Out, int In, class Function>
Unscented<Out, In> unscented(const Eigen::Vector<double, In>& mean,
                             const Eigen::Matrix<double, In, In>& covariance, const Function& function) {
  using Square = Eigen::Matrix<double, In, In>;
  constexpr double kLeastVariance = 1e-14;
  const Square spread = Square((In * covariance + kLeastVariance * Square::Identity()).llt().matrixL());
  Eigen::Matrix<double, Out, In> odd;
  Eigen::Matrix<double, Out, In> even;
  for (int i = 0; i < In; ++i) {
    const Eigen::Vector<double, Out> above = function(mean + spread.col(i));
    const Eigen::Vector<double, Out> below = function(mean - spread.col(i));
    odd.col(i) = (above - below) / 2;
    even.col(i) = (above + below) / 2;
  }
  Unscented<Out, In> result;
  result.mean = even.rowwise().mean();
  even.colwise() -= result.mean;
  result.jacobian = spread.template triangularView<Eigen::Lower>().template solve<Eigen::OnTheRight>(odd);
  result.unexplained = even * even.transpose() / In;
  return result;
}

}  // namespace plumbline
