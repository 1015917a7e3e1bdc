#include "core/foundation/sensors/sweep_placement.h"

#include <algorithm>
#include <array>

#include "core/foundation/base/vectorised.h"

namespace plumbline {
namespace {

// Within an eighth of a turn the motion is linear to micrometres, and far cheaper than a slerp per beam.
constexpr int kPieces = 8;

/// The lidar's axes and origin in the world.
struct BeamFrame {
  FourDoubles x;
  FourDoubles y;
  FourDoubles origin;
};

PLUMBLINE_VECTORISED void placeBeams(std::span<const Beam> beams, BeamOrder order,
                                     const std::array<BeamFrame, kPieces + 1>& frames, Vector3* points) {
  for (const Beam& beam : beams) {
    const double place = static_cast<double>(timeShare(beam, order)) * kPieces;
    const int piece = std::min(static_cast<int>(place), kPieces - 1);
    const double x = beam.x;
    const double y = beam.y;
    const FourDoubles before = frames[piece].x * x + frames[piece].y * y + frames[piece].origin;
    const FourDoubles after = frames[piece + 1].x * x + frames[piece + 1].y * y + frames[piece + 1].origin;
    const FourDoubles point = before + (place - piece) * (after - before);
    *points++ = {point[0], point[1], point[2]};
  }
}

}  // namespace

std::vector<Vector3> placeSweep(const Sweep& sweep, BeamOrder order, const Trajectory& world_from_lidar) {
  std::array<BeamFrame, kPieces + 1> world_from_beam{};
  for (int piece = 0; piece <= kPieces; ++piece) {
    const Pose pose = poseAt(world_from_lidar, sweep.start + sweep.length * piece / kPieces);
    const Eigen::Matrix3d axes = pose.rotation.toRotationMatrix();
    for (int i = 0; i < 3; ++i) {
      world_from_beam[piece].x[i] = axes(i, 0);
      world_from_beam[piece].y[i] = axes(i, 1);
      world_from_beam[piece].origin[i] = pose.translation[i];
    }
  }
  std::vector<Vector3> points(sweep.beams.size());
  placeBeams(sweep.beams, order, world_from_beam, points.data());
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
