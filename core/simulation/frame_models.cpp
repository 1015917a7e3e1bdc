#include "core/simulation/frame_models.h"

#include "core/formats/picture_codec.h"
#include "core/foundation/base/parallel.h"
#include "core/foundation/base/units.h"
#include "core/simulation/camera_model.h"

namespace plumbline {
namespace {
constexpr double kWrapRange = 5;

/// Drawing each pixel's own would take longer than the picture.
std::vector<double> noiseTable(Random& random) {
  std::vector<double> table(4099);
  for (double& value : table) value = random.normal();
  return table;
}

double noiseOfPixel(const std::vector<double>& table, std::size_t i) {
  return table[(i * i / 7 + i * 31) % table.size()];
}
}  // namespace

double solidNoise(const Vector3& place) {
  constexpr int kPeriod = 64;
  static const std::vector<float> lattice = [] {
    Random random(1);
    std::vector<float> values(kPeriod * kPeriod * kPeriod);
    for (float& value : values) value = static_cast<float>(random.uniform(-1, 1));
    return values;
  }();
  // The shift makes truncation round down.
  const Eigen::Array3d shifted = place.array() + 1024 * kPeriod;
  const Eigen::Array3i cell = shifted.cast<int>();
  const Eigen::Array3d within = shifted - cell.cast<double>();
  const Eigen::Array3d share = within.square() * (3 - 2 * within);
  const auto along_x = [&](int y, int z) {
    const float* row = &lattice[static_cast<std::size_t>(((cell.z() + z) & (kPeriod - 1)) * kPeriod +
                                                         ((cell.y() + y) & (kPeriod - 1))) *
                                kPeriod];
    return row[cell.x() & (kPeriod - 1)] * (1 - share.x()) + row[(cell.x() + 1) & (kPeriod - 1)] * share.x();
  };
  const auto along_y = [&](int z) { return along_x(0, z) * (1 - share.y()) + along_x(1, z) * share.y(); };
  return along_y(0) * (1 - share.z()) + along_y(1) * share.z();
}

FrameModel::FrameModel(const CameraInfo& info)
    : width_(static_cast<int>(info.width)), height_(static_cast<int>(info.height)) {
  const Lens lens = Lens::from(info).value();
  for (int row = 0; row < height_; ++row) {
    for (int column = 0; column < width_; ++column) rays_.push_back(lens.directionOf({column, row}));
  }
}

std::vector<double> FrameModel::ranges(const RayCaster& scene, const Pose& world_from_camera) const {
  const Eigen::Matrix3d turn = world_from_camera.rotation.toRotationMatrix();
  std::vector<double> found(rays_.size());
  parallelChunks(rays_.size(), kRaysPerChunk, [&](const Chunk& chunk) {
    for (std::size_t i = chunk.begin; i < chunk.end; ++i)
      found[i] = std::min(100.0, scene(world_from_camera.translation, turn * rays_[i]));
  });
  return found;
}

Image FrameModel::video(const RayCaster& scene, const TimedPose& world_from_camera, double light,
                        double grain, Random& random) const {
  const Pose& pose = world_from_camera.pose;
  const std::vector<double> distances = ranges(scene, pose);
  const std::vector<double> noise = noiseTable(random);
  // Askew, so that no wall runs along the lattice.
  const Eigen::Matrix3d lattice_from_world = rotationFromVector({0.4, 0.7, 0.3}).toRotationMatrix() / grain;
  const Eigen::Matrix3d turn = lattice_from_world * pose.rotation.toRotationMatrix();
  const Vector3 origin = lattice_from_world * pose.translation;
  cv::Mat3b picture(height_, width_);
  parallelChunks(rays_.size(), kRaysPerChunk, [&](const Chunk& chunk) {
    for (std::size_t i = chunk.begin; i < chunk.end; ++i) {
      const Vector3 place = origin + distances[i] * (turn * rays_[i]);
      const double value = light * (125 + 55 * solidNoise(place) + 55 * solidNoise(place / 3.1)) + 4 +
                           2 * noiseOfPixel(noise, i);
      picture(static_cast<int>(i)) = cv::Vec3b::all(cv::saturate_cast<std::uint8_t>(value));
    }
  });
  return jpegImage(world_from_camera.time, encodeJpeg(picture, 90));
}

std::array<Image, 2> FrameModel::timeOfFlight(const RayCaster& scene, const TimedPose& world_from_camera,
                                              Random& random) const {
  const std::vector<double> distances = ranges(scene, world_from_camera.pose);
  const std::vector<double> noise = noiseTable(random);
  std::vector<std::uint16_t> depths;
  std::vector<std::uint16_t> amplitudes;
  for (std::size_t i = 0; i < rays_.size(); ++i) {
    double range = distances[i];
    if (i > 0 && std::abs(distances[i - 1] - range) > 0.15 * range)
      range = random.uniform(range, distances[i - 1]);
    const double amplitude = 2e4 * std::pow(rays_[i].z(), 4) / square(range);
    range = std::fmod(range + noiseOfPixel(noise, i) * (0.004 + 0.3 / std::sqrt(amplitude)), kWrapRange);
    depths.push_back(cv::saturate_cast<std::uint16_t>(toMillimetres(range * rays_[i].z())));
    amplitudes.push_back(cv::saturate_cast<std::uint16_t>(amplitude));
  }
  const auto image_of = [&](const char* encoding, std::span<const std::uint16_t> values) {
    const auto width = static_cast<std::uint32_t>(width_);
    return Image{world_from_camera.time,
                 encoding,
                 width,
                 static_cast<std::uint32_t>(height_),
                 2 * width,
                 false,
                 {bytesOf(values).begin(), bytesOf(values).end()}};
  };
  return {image_of("16UC1", depths), image_of("mono16", amplitudes)};
}

}  // namespace plumbline
