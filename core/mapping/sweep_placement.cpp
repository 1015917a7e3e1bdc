#include "core/mapping/sweep_placement.h"

#include <algorithm>
#include <array>

namespace plumbline {

std::vector<Vector3> placeSweep(const Sweep& sweep, BeamOrder order, const Trajectory& world_from_lidar) {
  // Within an eighth of a turn the motion is linear to micrometres, and far cheaper than a slerp per beam.
  constexpr int kPieces = 8;
  std::array<Eigen::Matrix3d, kPieces + 1> world_from_beam;
  for (int piece = 0; piece <= kPieces; ++piece) {
    const Pose pose = poseAt(world_from_lidar, sweep.start + sweep.length * piece / kPieces);
    world_from_beam[piece] = pose.rotation.toRotationMatrix();
    world_from_beam[piece].col(2) = pose.translation;
  }
  std::vector<Vector3> points;
  points.reserve(sweep.beams.size());
  for (const Beam& beam : sweep.beams) {
    const double place = static_cast<double>(timeShare(beam, order)) * kPieces;
    const int piece = std::min(static_cast<int>(place), kPieces - 1);
    const Vector3 homogeneous(beam.x, beam.y, 1);
    const Vector3 before = world_from_beam[piece] * homogeneous;
    points.emplace_back(before + (place - piece) * (world_from_beam[piece + 1] * homogeneous - before));
  }
  return points;
}

std::vector<std::size_t> sweepsApart(const std::vector<Sweep>& sweeps, const Trajectory& world_from_lidar,
                                     double distance) {
  std::vector<std::size_t> chosen;
  Pose last;
  for (std::size_t i = 0; i < sweeps.size(); ++i) {
    const Pose pose = poseAt(world_from_lidar, sweeps[i].start);
    // A rig at rest still adds a few, since one sweep alone is noisy.
    if (!chosen.empty() && i - chosen.back() < 40 &&
        (pose.translation - last.translation).norm() < distance &&
        pose.rotation.angularDistance(last.rotation) < distance)
      continue;
    chosen.push_back(i);
    last = pose;
  }
  return chosen;
}

std::vector<Vector2> planOf(const std::vector<Vector3>& points, const Vector3& origin, double turn) {
  const Eigen::Matrix2d rotation = Eigen::Rotation2Dd(turn).toRotationMatrix();
  std::vector<Vector2> plan;
  plan.reserve(points.size());
  for (const Vector3& point : points) plan.emplace_back(rotation * (point - origin).head<2>());
  return plan;
}

}  // namespace plumbline
