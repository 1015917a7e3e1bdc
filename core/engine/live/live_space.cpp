#include <unordered_set>

#include "core/engine/live/live_tracker.h"
#include "core/foundation/geometry/voxel.h"
#include "core/foundation/sensors/sweep_placement.h"
#include "core/rooms/backpack/backpack_tracker.h"
#include "core/rooms/cart/cart_tracker.h"

namespace plumbline {
namespace {

/// For a scan that does not say how long it took.
constexpr Duration kUsualTurn = std::chrono::milliseconds(25);
constexpr Duration kSpaceSnapshotStep = std::chrono::milliseconds(200);
/// A point beyond this is of an estimate that has run away.
constexpr double kFarthestLivePoint = 1000;
/// The plan shows the level lidar's points up to this far above and below it.
constexpr double kPlanSliceReach = 0.3;
/// The way is measured in strides, so that a rig which sways on the spot gets nowhere.
constexpr double kStride = 0.5;

/// Lets each decimetre be drawn once, so that a picture grows with the space and not with time.
class DrawnCells {
 public:
  /// True if the point is the first in its cell.
  bool claim(const Vector3& point) {
    return cells_.size() < kMostCells && cells_.insert(voxelOf(point, kCell)).second;
  }

 private:
  static constexpr double kCell = 0.1;
  static constexpr std::size_t kMostCells = 300'000;

  std::unordered_set<std::int64_t> cells_;
};

/// Draws the plan and the cloud along the path that a derived class estimates. The level lidar is number 0.
class LiveSpace : public LiveTracker {
 public:
  explicit LiveSpace(const RigProfile& rig) {
    for (const SensorProfile* lidar : rig.lidars()) lidars_.push_back(*lidar);
  }

  bool add(const Measurement& measurement, std::size_t lidar) override {
    if (const auto* imu = std::get_if<ImuSample>(&measurement)) followImu(*imu);
    const auto* scan = std::get_if<LaserScan>(&measurement);
    if (scan == nullptr || lidar >= lidars_.size()) return false;
    Sweep sweep = makeSweep(*scan, kUsualTurn, lidars_[lidar].lidar);
    if (!followSweep(sweep, lidar)) return false;

    // A sweep waits for the next of its lidar, by when the estimate has passed it.
    const Sweep earlier = std::exchange(waiting_[lidar], std::move(sweep));
    if (!earlier.beams.empty()) drawSweep(earlier, lidar);

    const bool is_due = lidar == 0 && scan->time - draft().time >= kSpaceSnapshotStep;
    if (is_due) completeSnapshot(scan->time);
    return is_due;
  }

 private:
  virtual void followImu(const ImuSample& /*sample*/) {}
  /// False while there is no estimate yet.
  virtual bool followSweep(const Sweep& sweep, std::size_t lidar) = 0;
  [[nodiscard]] virtual Pose worldFromBase(Time time) = 0;

  void drawSweep(const Sweep& sweep, std::size_t lidar) {
    Trajectory world_from_lidar;
    for (const Time time : {sweep.start, sweep.end() + Duration(1)})
      world_from_lidar.push_back({time, worldFromBase(time) * lidars_[lidar].base_from_sensor});
    const double lidar_height = world_from_lidar.front().pose.translation.z();
    for (const Vector3& point : placeSweep(sweep, BeamOrder::kForward, world_from_lidar)) {
      if (!(point.norm() < kFarthestLivePoint)) continue;
      if (lidar == 0 && std::abs(point.z() - lidar_height) < kPlanSliceReach) drawInPlan(point.head<2>());
      drawInCloud(point);
    }
  }

  void drawInPlan(const Vector2& place) {
    if (plan_cells_.claim(lifted(place))) draw().section.push_back(place);
  }

  void drawInCloud(const Vector3& point) {
    if (!cloud_cells_.claim(point)) return;
    const int level = levelOf(point.z());
    Slab& slab = slabs_[level];
    slab.level = level;
    slab.points.push_back(
        {static_cast<float>(point.x()), static_cast<float>(point.y()), static_cast<float>(point.z())});
  }

  void completeSnapshot(Time time) {
    const Vector2 place = worldFromBase(time).translation.head<2>();
    if (const double stride = (place - last_footfall_).norm(); stride > kStride) {
      travelled_ += stride;
      last_footfall_ = place;
    }
    LiveSnapshot& snapshot = draw();
    snapshot.time = time;
    snapshot.lidar = place;
    snapshot.travelled = travelled_;
    snapshot.cloud.clear();
    for (const auto& [level, slab] : slabs_) snapshot.cloud.push_back(std::make_shared<const Slab>(slab));
  }

  std::vector<SensorProfile> lidars_;
  std::map<std::size_t, Sweep> waiting_;  ///< each lidar's latest
  DrawnCells plan_cells_;
  DrawnCells cloud_cells_;
  std::map<int, Slab> slabs_;
  Vector2 last_footfall_ = Vector2::Zero();
  double travelled_ = 0;
};

class LiveBackpack : public LiveSpace {
 public:
  explicit LiveBackpack(const RigProfile& rig) : LiveSpace(rig) {
    SpaceLog places;
    for (const SensorProfile* lidar : rig.lidars())
      places.lidars.push_back({lidar->frame, lidar->base_from_sensor, {}});
    if (const SensorProfile* imu = rig.find(StreamKind::kImu)) places.base_from_imu = imu->base_from_sensor;
    if (!places.lidars.empty()) tracker_.emplace(places);
  }

 private:
  void followImu(const ImuSample& sample) override {
    if (tracker_) tracker_->add(sample);
  }

  bool followSweep(const Sweep& sweep, std::size_t lidar) override {
    for (const Cut& cut : cutsOf(sweep, lidar, 0)) tracker_->add(cut);
    return tracker_->started();
  }

  Pose worldFromBase(Time time) override {
    const BackpackModel& model = tracker_->model();
    return model.world_from_body.at(time) * model.body_from_base;
  }

  std::optional<BackpackTracker> tracker_;  ///< none if the profile has no lidar
};

class LiveCart : public LiveSpace {
 public:
  explicit LiveCart(const RigProfile& rig)
      : LiveSpace(rig),
        tracker_(rig.lidars().empty() ? Pose() : rig.lidars().front()->base_from_sensor, {}) {}

 private:
  bool followSweep(const Sweep& sweep, std::size_t lidar) override {
    if (lidar == 0) tracker_.add(sweep, std::nullopt);
    return true;
  }

  Pose worldFromBase(Time /*time*/) override { return tracker_.pose().inSpace(); }

  CartTracker tracker_;
};

}  // namespace

std::unique_ptr<LiveTracker> makeLiveBackpack(const RigProfile& rig) {
  return std::make_unique<LiveBackpack>(rig);
}

std::unique_ptr<LiveTracker> makeLiveCart(const RigProfile& rig) {
  return std::make_unique<LiveCart>(rig);
}

}  // namespace plumbline
