#pragma once

namespace plumbline {

// Weights for iteratively reweighted least squares. The residual is in units of the loss's scale.

/// A residual of 1 counts half.
constexpr double cauchyWeight(double residual) {
  return 1 / (1 + residual * residual);
}

/// A residual of 1 counts a quarter. Far outliers lose their influence sooner than under Cauchy's loss.
constexpr double gemanMcClureWeight(double residual) {
  return cauchyWeight(residual) * cauchyWeight(residual);
}

}  // namespace plumbline
