#include "tests/support/bench.h"

#include <opencv2/core.hpp>

#include "core/formats/picture_codec.h"
#include "core/foundation/sensors/lens.h"
#include "core/simulation/box_world.h"
#include "core/storage/session/session.h"

namespace plumbline {

const char* const kThreeLidarRig = R"(name: Three lidars
sensors:
  - {kind: lidar, frame: top, marker_height_m: 0.03}
  - {kind: lidar, frame: left, translation_m: [0, 0.15, -0.1], rotation_xyzw: [-0.35, 0.2, 0.1, 0.909670], marker_height_m: 0.03}
  - {kind: lidar, frame: right, translation_m: [0, -0.15, -0.1], rotation_xyzw: [0.35, 0.2, -0.1, 0.909670], marker_height_m: 0.03}
  - {kind: imu, frame: imu, rotation_xyzw: [1, 0, 0, 0]}
  - {kind: camera, frame: cam0, translation_m: [0.1, 0, 0.3], rotation_xyzw: [-0.5, 0.5, -0.5, 0.5], lens: plumb_bob,
     width_px: 640, height_px: 480, focal_px: [500, 502], centre_px: [324, 236], distortion: [-0.2, 0.05, 0, 0, 0]}
)";

RecordedStream& addStream(Recording& recording, StreamKind kind, const std::string& frame) {
  recording.addStream({frame, kind, frame, "simulated"});
  return recording.streams.back();
}

void saveAsSession(const Recording& recording, const Path& file) {
  Session session(file, Access::kWrite);
  for (const RecordedStream& stream : recording.streams) {
    const StreamId id = session.addStream(stream.info);
    for (const Measurement& measurement : stream.measurements) session.add(id, measurement);
  }
  session.commit();
}

void scanFrom(const std::vector<Pose>& world_from_lidar, const BoxWorld& world, PlanarLidar lidar,
              RecordedStream& stream) {
  Random random(stream.info.frame.size());
  lidar.turn = std::chrono::milliseconds(50);
  for (Time time; const Pose& pose : world_from_lidar) {
    for (int scan = 0; scan < 30; ++scan)
      stream.measurements.emplace_back(
          lidar.scan(world, [&](Time) { return pose; }, time += lidar.turn, random));
  }
}

cv::Mat render(const Lens& lens, const std::function<double(const Vector3&)>& grey_towards) {
  cv::Mat_<cv::Vec3b> picture(lens.height(), lens.width());
  picture.forEach([&](cv::Vec3b& pixel, const int* at) {
    const Vector3 corner = lens.directionOf({at[1] - 1.0 / 3, at[0] - 1.0 / 3});
    // Within a pixel the lens is taken to be a pinhole.
    double sum = 0;
    for (const double right : {0, 1, 2}) {
      for (const double down : {0, 1, 2})
        sum += grey_towards(
            (corner + corner.z() * Vector3(right, down, 0) / (3 * lens.focalLength())).normalized());
    }
    pixel = cv::Vec3b::all(cv::saturate_cast<std::uint8_t>(sum / 9));
  });
  return picture;
}

std::optional<Vector2> hitOnTarget(const Pose& target_from_camera, const Vector3& direction) {
  const Vector3 ray = target_from_camera.rotation * direction;
  const double distance = -target_from_camera.translation.z() / ray.z();
  return distance > 0 ? std::optional<Vector2>((target_from_camera.translation + distance * ray).head<2>())
                      : std::nullopt;
}

void saveJpeg(const cv::Mat& picture, const Path& file) {
  createFolder(file.parent_path());
  const Bytes jpeg = encodeJpeg(picture, 95);
  writeWholeFile(file, std::string(jpeg.begin(), jpeg.end()));
}

}  // namespace plumbline
