#pragma once

#include <Eigen/Core>
#include <optional>

#include "core/shaft/walls/wall_samples.h"

namespace plumbline {

/// Where each scan lies against the others.
struct SetUpOffsets {
  std::vector<std::uint16_t> numbers;  ///< ascending
  Eigen::MatrixX2d offsets;            ///< a row for each, in plan, about their mean
  double sigma = 0;                    ///< of one set-up on one axis, less what noise explains

  /// Nothing for a set-up that shows too little wall.
  [[nodiscard]] std::optional<Eigen::Index> rowOf(std::uint16_t number) const;
};

/// Robust least squares over the cells that several scans saw, each cell's true place being free. Nothing if
/// the numbers are not those of scans that overlap.
std::optional<SetUpOffsets> estimateSetUpOffsets(std::span<const SampledCell> cells);

/// Leaves the thickness that the offsets do not explain.
void removeOffsets(std::span<SampledCell> cells, const SetUpOffsets& found);

}  // namespace plumbline
