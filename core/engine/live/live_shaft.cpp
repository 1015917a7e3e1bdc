#include <map>

#include "core/engine/live/live_geometry.h"
#include "core/engine/live/live_tracker.h"
#include "core/foundation/sensors/sweep_placement.h"
#include "core/shaft/path/online_estimator.h"
#include "core/shaft/walls/shaft_outline.h"

namespace plumbline {
namespace {

using namespace std::chrono_literals;

constexpr std::size_t kPointsPerLevel = 300;
constexpr Duration kSwingWindow = 8s;
constexpr Duration kSnapshotStep = 40ms;
/// At least this many poses are kept, to place the sweeps that are waiting.
constexpr std::size_t kRecentPoses = 100;
constexpr std::size_t kLeastSectionPoints = 60;
/// After this many sweeps with no rectangle in them, the frame is left unturned.
constexpr std::size_t kSweepsToFindWalls = 20;
constexpr std::size_t kMostLiveLevels = 20'000;

/// Its memory depends on the shaft's height, not on time.
class LiveShaft : public LiveTracker {
 public:
  explicit LiveShaft(const RigProfile& rig)
      : rig_(liveGeometryOf(rig)),
        estimator_(rig_, BeamOrder::kForward, [this](const OnlineState& state) { noteState(state); }) {}

  bool add(const Measurement& measurement, std::size_t lidar) override {
    if (lidar > 0) return false;
    process(measurement);
    bool placed = false;
    for (; !unplaced_.empty() && unplaced_.front().end() <= draft().time; unplaced_.pop_front()) {
      place(unplaced_.front());
      placed = true;
    }
    if (recent_.empty() || (!placed && draft().time - shown_ < kSnapshotStep)) return false;
    shown_ = draft().time;
    return true;
  }

 private:
  void process(const Measurement& measurement);
  void noteState(const OnlineState& state);
  void place(const Sweep& sweep);
  [[nodiscard]] double swing() const;

  RigGeometry rig_;
  OnlineEstimator estimator_;
  Trajectory recent_;  ///< world_from_lidar
  std::deque<std::pair<Time, Vector2>> places_;
  std::deque<Sweep> unplaced_;
  std::optional<double> wall_angle_;
  double height_shift_ = 0;
  std::map<int, std::shared_ptr<const Slab>> levels_;
  Time shown_;
};

void LiveShaft::process(const Measurement& measurement) {
  if (const auto* imu = std::get_if<ImuSample>(&measurement)) {
    ImuSample corrected = *imu;
    corrected.specific_force = rig_.imu_correction.forceFrom(imu->specific_force);
    estimator_.addImu(corrected);
  } else if (const auto* scan = std::get_if<LaserScan>(&measurement)) {
    Sweep sweep = makeSweep(*scan, kUsualShaftTurn, rig_.lidar_correction);
    estimator_.addSweep(sweep);
    if (!recent_.empty()) unplaced_.push_back(std::move(sweep));
  } else if (const auto* sample = std::get_if<RangeSample>(&measurement)) {
    if (const std::optional<double> range = usableRange(*sample)) estimator_.addRange({sample->time, *range});
  } else if (const auto* hoist = std::get_if<JointSample>(&measurement)) {
    estimator_.addCable({hoist->time, hoist->joints.front().position});
  }
}

void LiveShaft::noteState(const OnlineState& state) {
  if (state.height_shift != height_shift_) {
    // The zero of height has moved, and what was drawn moves with it.
    const int levels = levelOf(state.height_shift - std::exchange(height_shift_, state.height_shift));
    recent_.clear();
    draw().cloud.clear();
    for (const auto& [level, old] : std::exchange(levels_, {})) {
      Slab slab{level + levels, old->points};
      for (CloudPoint& point : slab.points) point.z += static_cast<float>(heightOf(levels));
      draw().cloud.push_back(levels_[level + levels] = std::make_shared<const Slab>(std::move(slab)));
    }
  }
  recent_.push_back({state.time, state.world_from_base * rig_.base_from_lidar});
  if (recent_.size() > 2 * kRecentPoses) recent_.erase(recent_.begin(), recent_.begin() + kRecentPoses);
  draw().time = state.time;
  if (state.floor_found || draw().height) draw().height = recent_.back().pose.translation.z();
}

void LiveShaft::place(const Sweep& sweep) {
  const std::vector<Vector3> points = placeSweep(sweep, BeamOrder::kForward, recent_);
  const Vector3 lidar = poseAt(recent_, sweep.middle()).translation;
  if (points.size() < kLeastSectionPoints) return;
  // Once anything is drawn, turning the frame would smear it.
  if (!wall_angle_) {
    const std::optional<ShaftOutline> shaft = findShaftOutline({planOf(points, lidar)});
    if (shaft || places_.size() > kSweepsToFindWalls) wall_angle_ = shaft ? shaft->wall_angle : 0;
  }
  draw().section = planOf(points, Vector3::Zero(), -wall_angle_.value_or(0));
  draw().lidar = rotated(lidar.head<2>(), -wall_angle_.value_or(0));

  places_.emplace_back(sweep.middle(), lidar.head<2>());
  while (sweep.middle() - places_.front().first > kSwingWindow) places_.pop_front();
  draw().swing = swing();

  const int level = levelOf(lidar.z());
  if (!wall_angle_ || levels_.contains(level) || levels_.size() > kMostLiveLevels) return;
  Slab slab{level, {}};
  for (std::size_t i = 0; i < points.size(); i += points.size() / kPointsPerLevel + 1) {
    const Eigen::Vector2f plan = draw().section[i].cast<float>();
    slab.points.push_back({plan.x(), plan.y(), static_cast<float>(points[i].z())});
  }
  draw().cloud.push_back(levels_[level] = std::make_shared<const Slab>(std::move(slab)));
}

double LiveShaft::swing() const {
  Eigen::AlignedBox2d box;
  for (const auto& [time, place] : places_) box.extend(place);
  return box.diagonal().norm() / 2;
}

}  // namespace

std::unique_ptr<LiveTracker> makeLiveShaft(const RigProfile& rig) {
  return std::make_unique<LiveShaft>(rig);
}

}  // namespace plumbline
