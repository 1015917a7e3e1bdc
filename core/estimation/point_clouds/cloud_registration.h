#pragma once

#include <optional>

#include "core/estimation/point_clouds/surface_index.h"

namespace plumbline {

/// What a registration may change, besides a shift.
struct Freedom {
  bool tilt = true;
  bool scale = false;
};

/// Lays `source` on the planes `target` by PCL's point-to-plane ICP (Chen and Medioni 1992), pairing points
/// up to `reach` apart. Nothing if it finds too few pairs.
std::optional<Eigen::Affine3d> registerByPcl(std::span<const Vector3> source,
                                             std::span<const LocalSurface> target, Freedom freedom,
                                             double reach);

}  // namespace plumbline
