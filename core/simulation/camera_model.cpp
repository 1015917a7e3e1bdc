#include "core/simulation/camera_model.h"

#include "core/formats/picture_codec.h"
#include "core/foundation/base/parallel.h"
#include "core/simulation/wall_paint.h"

namespace plumbline {

CameraInfo resizedCalibration(CameraInfo info, int width) {
  const double scale = static_cast<double>(width) / info.width;
  info.width = width;
  info.height = std::lround(scale * info.height);
  for (const int focal : {0, 4}) info.intrinsics.at(focal) *= scale;
  for (const int centre : {2, 5})
    info.intrinsics.at(centre) = (info.intrinsics.at(centre) + 0.5) * scale - 0.5;
  return info;
}

CameraModel::CameraModel(const CameraInfo& info)
    : lens_(Lens::from(info).value()), rays_(std::size_t{info.width} * info.height) {
  parallelChunks(rays_.size(), kRaysPerChunk, [&](const Chunk& chunk) {
    for (std::size_t i = chunk.begin; i < chunk.end; ++i) {
      const std::size_t row = i / info.width;
      rays_[i] =
          lens_.directionOf({static_cast<double>(i % info.width), static_cast<double>(row)}).cast<float>();
    }
  });
}

Image CameraModel::photograph(const ShaftWorld& world, const TimedPose& world_from_camera,
                              Random& random) const {
  const Eigen::Matrix3d turn = world_from_camera.pose.rotation.toRotationMatrix();
  const Vector3& origin = world_from_camera.pose.translation;
  const double exposure = 290 * std::exp(random.normal(0.07));
  std::vector<float> noise(4099);
  for (float& value : noise) value = static_cast<float>(random.normal(1.5));

  cv::Mat picture(lens_.height(), lens_.width(), CV_8UC3);
  parallelChunks(rays_.size(), kRaysPerChunk, [&](const Chunk& chunk) {
    for (std::size_t i = chunk.begin; i < chunk.end; ++i) {
      const Vector3 direction = turn * rays_[i].cast<double>();
      const Sighting seen = world.look(origin, direction);
      const Vector3 point = origin + seen.distance * direction;
      const double facing = std::max(0.2, std::abs(direction[normalAxis(seen.wall)]));
      Albedo albedo =
          seen.surface == Surface::kLobby ? Albedo(0.42F, 0.4F, 0.34F) : Albedo(0.36F, 0.4F, 0.5F);
      if (seen.surface == Surface::kWall) {
        albedo = wallAlbedo(world.spec(), seen.wall, point[alongAxis(seen.wall)], point.z(),
                            1.3 * seen.distance / (lens_.focalLength() * facing));
      }
      const double light = (0.6 + 0.4 * facing) / (0.75 + 0.3 * seen.distance) * (0.55 + 0.45 * rays_[i].z());
      for (std::size_t channel = 0; channel < 3; ++channel) {
        const double value =
            exposure * light * albedo[static_cast<int>(channel)] + noise[(i * i + i) % noise.size()];
        picture.data[3 * i + channel] = cv::saturate_cast<std::uint8_t>(value);
      }
    }
  });
  return jpegImage(world_from_camera.time, encodeJpeg(picture, 85));
}

}  // namespace plumbline
