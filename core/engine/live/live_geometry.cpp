#include "core/engine/live/live_geometry.h"

namespace plumbline {

RigGeometry liveGeometryOf(const RigProfile& profile) {
  const auto sensor = [&](StreamKind kind) {
    const SensorProfile* found = profile.find(kind);
    return found == nullptr ? SensorProfile{} : *found;
  };
  const SensorProfile lidar = sensor(StreamKind::kLidar);
  const SensorProfile imu = sensor(StreamKind::kImu);
  const SensorProfile range = sensor(StreamKind::kRangefinder);
  return {lidar.base_from_sensor,
          imu.base_from_sensor,
          range.base_from_sensor,
          {},
          lidar.noise,
          imu.noise,
          range.noise,
          profile.radius_m,
          lidar.lidar,
          imu.imu};
}

}  // namespace plumbline
