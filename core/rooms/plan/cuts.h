#pragma once

#include <functional>

#include "core/foundation/base/progress.h"
#include "core/foundation/sensors/space_log.h"

namespace plumbline {

/// The mean of a part of a straight run of beams. The residual from a plane is linear in it, so it stands for
/// them all.
struct Patch {
  Time time;
  Eigen::Vector2f point{0, 0};
  Eigen::Vector2f per_range_offset{0, 0};
  Eigen::Vector2f per_angle_scale{0, 0};
  float weight = 0;  ///< one over its variance
};

/// Where a lidar's plane cuts a flat surface.
struct Cut {
  std::uint32_t lidar = 0;
  std::uint32_t sweep = 0;
  std::uint32_t first_beam = 0;
  std::uint32_t end_beam = 0;
  std::array<Patch, 3> patches;
  Eigen::Vector2f before;  ///< its ends, from the first and the last patch
  Eigen::Vector2f beyond;

  [[nodiscard]] Time time() const { return patches[1].time; }
};

struct PlacedCut {
  std::array<Vector3, 3> points;
  std::array<double, 3> weights{};
  Vector3 from;
  Vector3 to;
  Vector3 scanner;
  bool by_level_lidar = false;

  [[nodiscard]] double length() const { return (to - from).norm(); }
};

std::vector<Cut> cutsOf(const Sweep& sweep, std::size_t lidar, std::size_t index);
/// Of every lidar, in order of time.
std::vector<Cut> cutsOf(const SpaceLog& log, const Progress& progress = {});

/// `points` are the patches in the lidar's plane.
PlacedCut placeCut(const Cut& cut, const std::array<Vector2, 3>& points,
                   const std::function<Pose(Time)>& world_from_lidar);

}  // namespace plumbline
