#include <unordered_set>

#include "core/engine/live/live_tracker.h"
#include "core/foundation/geometry/voxel.h"
#include "core/foundation/sensors/sweep_placement.h"
#include "core/rooms/backpack/backpack_tracker.h"
#include "core/rooms/cart/cart_tracker.h"

namespace plumbline {
namespace {

/// It draws each decimetre once, so its picture grows with the space and not with time.
class LiveSpace : public LiveTracker {
 public:
  explicit LiveSpace(const RigProfile& rig) {
    SpaceLog places;
    for (const SensorProfile* lidar : rig.lidars()) {
      lidars_.push_back(*lidar);
      places.lidars.push_back({lidar->frame, lidar->base_from_sensor, {}});
    }
    if (lidars_.empty()) return;
    if (const SensorProfile* imu = rig.find(StreamKind::kImu)) places.base_from_imu = imu->base_from_sensor;
    rig.kind == RigKind::kBackpack ? void(backpack_.emplace(places))
                                   : void(cart_.emplace(lidars_.front().base_from_sensor, CartOptions()));
  }

  bool add(const Measurement& measurement, std::size_t lidar) override {
    if (const auto* imu = std::get_if<ImuSample>(&measurement); imu != nullptr && backpack_)
      backpack_->add(*imu);
    const auto* scan = std::get_if<LaserScan>(&measurement);
    if (scan == nullptr || lidar >= lidars_.size()) return false;
    Sweep sweep = makeSweep(*scan, std::chrono::milliseconds(25), lidars_[lidar].lidar);
    if (cart_ && lidar == 0) cart_->add(sweep, std::nullopt);
    for (const Cut& cut : backpack_ ? cutsOf(sweep, lidar, 0) : std::vector<Cut>()) backpack_->add(cut);
    if (backpack_ && !backpack_->started()) return false;
    // A sweep waits for the next of its lidar, by when the estimate has passed it.
    if (const Sweep earlier = std::exchange(waiting_[lidar], std::move(sweep)); !earlier.beams.empty())
      drawSweep(earlier, lidar);
    if (lidar > 0 || scan->time - draft().time < std::chrono::milliseconds(200)) return false;
    publishAt(scan->time);
    return true;
  }

 private:
  static constexpr std::size_t kMostLivePoints = 300'000;

  [[nodiscard]] Pose worldFromBase(Time time) {
    return cart_ ? cart_->pose().inSpace()
                 : backpack_->model().world_from_body.at(time) * backpack_->model().body_from_base;
  }

  void drawSweep(const Sweep& sweep, std::size_t lidar) {
    Trajectory during;
    for (const Time time : {sweep.start, sweep.end() + Duration(1)})
      during.push_back({time, worldFromBase(time) * lidars_[lidar].base_from_sensor});
    const auto is_new = [](std::unordered_set<std::int64_t>& cells, const Vector3& point) {
      return cells.size() < kMostLivePoints && cells.insert(voxelOf(point, 0.1)).second;
    };
    for (const Vector3& point : placeSweep(sweep, BeamOrder::kForward, during)) {
      if (!(point.norm() < 1000)) continue;
      const bool in_slice = lidar == 0 && std::abs(point.z() - during[0].pose.translation.z()) < 0.3;
      if (in_slice && is_new(plan_cells_, lifted(point.head<2>())))
        draw().section.emplace_back(point.head<2>());
      if (!is_new(cloud_cells_, point)) continue;
      Slab& slab = slabs_[levelOf(point.z())];
      slab.level = levelOf(point.z());
      slab.points.push_back(
          {static_cast<float>(point.x()), static_cast<float>(point.y()), static_cast<float>(point.z())});
    }
  }

  void publishAt(Time time) {
    LiveSnapshot& snapshot = draw();
    snapshot.time = time;
    snapshot.lidar = worldFromBase(time).translation.head<2>();
    snapshot.travelled = snapshot.travelled.value_or(0);
    if ((snapshot.lidar - last_stride_).norm() > 0.5)
      *snapshot.travelled += (snapshot.lidar - std::exchange(last_stride_, snapshot.lidar)).norm();
    snapshot.cloud.clear();
    for (const auto& [level, slab] : slabs_) snapshot.cloud.push_back(std::make_shared<const Slab>(slab));
  }

  std::vector<SensorProfile> lidars_;
  std::optional<BackpackTracker> backpack_;
  std::optional<CartTracker> cart_;
  std::map<std::size_t, Sweep> waiting_;
  std::unordered_set<std::int64_t> plan_cells_;
  std::unordered_set<std::int64_t> cloud_cells_;
  std::map<int, Slab> slabs_;
  Vector2 last_stride_ = Vector2::Zero();
};
}  // namespace

std::unique_ptr<LiveTracker> makeLiveSpace(const RigProfile& rig) {
  return std::make_unique<LiveSpace>(rig);
}

}  // namespace plumbline
