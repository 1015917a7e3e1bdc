#include "core/shaft/walls/cloud_builder.h"

#include <algorithm>
#include <map>
#include <utility>

#include "core/foundation/base/parallel.h"
#include "core/foundation/base/random.h"
#include "core/foundation/base/units.h"
#include "core/foundation/sensors/sweep_placement.h"

namespace plumbline {
namespace {

/// When one point confirms another.
struct WitnessOptions {
  float same_direction = 0.015F;  ///< as a share of a sweep
  double reach_m = 0.02;
  double reach_per_range = 0.012;
};
constexpr WitnessOptions kWitness;

using PointsByLevel = std::map<int, std::vector<CloudPoint>>;

struct PlacedSweep {
  const Sweep* sweep = nullptr;
  std::vector<Vector3> points;
};

/// Looks in another sweep, among beams in about the same direction, for a point at the same place in plan.
class Witness {
 public:
  explicit Witness(const PlacedSweep& other) : other_(other) {}

  /// Call with ascending or descending `share`.
  bool confirms(const Vector3& point, float share, double reach) {
    if (other_.points.empty()) return false;
    const std::vector<Beam>& beams = other_.sweep->beams;
    const auto apart = [&](std::size_t i) { return std::abs(beams[i].share - share); };
    while (nearest_ + 1 < beams.size() && apart(nearest_ + 1) <= apart(nearest_)) ++nearest_;
    const auto close = [&](std::size_t i) {
      return (other_.points[i] - point).head<2>().squaredNorm() < square(reach);
    };
    for (std::size_t i = nearest_; i < beams.size() && apart(i) < kWitness.same_direction; ++i) {
      if (close(i)) return true;
    }
    for (std::size_t i = nearest_; i > 0 && apart(i - 1) < kWitness.same_direction; --i) {
      if (close(i - 1)) return true;
    }
    return false;
  }

 private:
  const PlacedSweep& other_;
  std::size_t nearest_ = 0;
};

/// Something thinner than the sweeps' spacing shows in one of them only, but there in beams side by side.
bool hasCloseNeighbours(const PlacedSweep& own, std::size_t i, double reach) {
  int close = 0;
  for (std::size_t k = i - std::min<std::size_t>(i, 2); k < std::min(i + 3, own.points.size()); ++k)
    close += k != i && (own.points[k] - own.points[i]).squaredNorm() < square(reach) ? 1 : 0;
  return close >= 2;
}

void addConfirmedPoints(const PlacedSweep& before, const PlacedSweep& own, const PlacedSweep& after,
                        PointsByLevel& levels) {
  Witness earlier(before);
  Witness later(after);
  int level = 0;
  std::vector<CloudPoint>* slab = nullptr;
  for (std::size_t i = 0; i < own.points.size(); ++i) {
    const Vector3& point = own.points[i];
    const Beam& beam = own.sweep->beams[i];
    const double reach =
        kWitness.reach_m + kWitness.reach_per_range * std::sqrt(beam.x * beam.x + beam.y * beam.y);
    if (!earlier.confirms(point, beam.share, reach) && !later.confirms(point, beam.share, reach) &&
        !hasCloseNeighbours(own, i, reach))
      continue;
    if (slab == nullptr || levelOf(point.z()) != level) {
      level = levelOf(point.z());
      slab = &levels[level];
    }
    slab->push_back(
        {static_cast<float>(point.x()), static_cast<float>(point.y()), static_cast<float>(point.z())});
  }
}

}  // namespace

Cloud buildCloud(const std::vector<Sweep>& sweeps, const std::vector<std::size_t>& chosen, BeamOrder order,
                 const Trajectory& world_from_lidar, const Progress& progress) {
  const auto place = [&](std::size_t i) {
    if (i >= chosen.size()) return PlacedSweep{};
    return PlacedSweep{&sweeps[chosen[i]], placeSweep(sweeps[chosen[i]], order, world_from_lidar)};
  };
  constexpr std::size_t kSweepsPerChunk = 64;
  std::vector<PointsByLevel> parts(chunkCount(chosen.size(), kSweepsPerChunk));
  const auto confirm = [&](const Chunk& chunk) {
    PlacedSweep before = chunk.begin == 0 ? PlacedSweep{} : place(chunk.begin - 1);
    PlacedSweep own = place(chunk.begin);
    for (std::size_t i = chunk.begin; i < chunk.end; ++i) {
      PlacedSweep after = place(i + 1);
      addConfirmedPoints(before, own, after, parts[chunk.number]);
      before = std::exchange(own, std::move(after));
    }
  };
  parallelChunks(chosen.size(), kSweepsPerChunk, confirm, progress);

  std::map<int, std::size_t> counts;
  for (const PointsByLevel& part : parts) {
    for (const auto& [level, points] : part) counts[level] += points.size();
  }
  Cloud cloud;
  for (const auto& [level, count] : counts) cloud.slabs.push_back({level, {}});
  parallelFor(cloud.slabs.size(), [&](std::size_t i) {
    Slab& slab = cloud.slabs[i];
    slab.points.reserve(counts.at(slab.level));
    for (PointsByLevel& part : parts) {
      const auto found = part.find(slab.level);
      if (found == part.end()) continue;
      const std::vector<CloudPoint> points = std::move(found->second);
      slab.points.insert(slab.points.end(), points.begin(), points.end());
    }
  });
  return cloud;
}

void moveInPlan(Cloud& cloud, const Pose& new_from_old) {
  const Eigen::Matrix2d turn = new_from_old.rotation.toRotationMatrix().topLeftCorner<2, 2>();
  parallelFor(cloud.slabs.size(), [&](std::size_t i) {
    for (CloudPoint& point : cloud.slabs[i].points) {
      const Vector2 moved = turn * Vector2(point.x, point.y) + new_from_old.translation.head<2>();
      point.x = static_cast<float>(moved.x());
      point.y = static_cast<float>(moved.y());
    }
  });
}

void shuffleSlabs(Cloud& cloud) {
  parallelFor(cloud.slabs.size(), [&](std::size_t i) {
    Slab& slab = cloud.slabs[i];
    Random random(i);
    for (std::size_t left = slab.points.size(); left > 1; --left) {
      const std::size_t other = random.below(left);
      std::swap(slab.points[left - 1], slab.points[other]);
      if (!slab.colours.empty()) std::swap(slab.colours[left - 1], slab.colours[other]);
    }
  });
}

}  // namespace plumbline
