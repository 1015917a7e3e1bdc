#pragma once

#include <optional>

#include "core/shaft/search/even_cloud.h"

namespace plumbline {

/// Where a shaft begins and ends.
struct ShaftExtent {
  double bottom = 0;
  double top = 0;
  std::optional<double> floor_sigma{};  ///< set if a floor lies at `bottom`
  std::optional<double> ceiling_sigma{};
};

// These take a cloud whose shaft runs along +z, and the shaft's box in plan.

ShaftExtent measureExtent(const std::vector<Vector3>& points, const EvenCloud& even,
                          const Eigen::AlignedBox2d& plan);

/// Taller than a room, and than it is wide. A short piece of a shaft will do if it `is_whole`: walled all
/// round, with no ceiling.
bool isTallEnough(const ShaftExtent& extent, const Eigen::AlignedBox2d& plan, double walled_height,
                  bool is_whole);

/// A good part of its plan is free over more than a storey, as it is not among floors or stairs.
bool isEmptyInside(const EvenCloud& even, const Eigen::AlignedBox2d& plan, const ShaftExtent& extent);

/// The height over which points lie nearly all round the rim of a plan of any shape.
double heightClosedAllRound(const EvenCloud& even, const Eigen::AlignedBox2d& plan);

}  // namespace plumbline
