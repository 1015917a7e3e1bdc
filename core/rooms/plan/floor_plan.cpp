#include "core/rooms/plan/floor_plan.h"

#include <opencv2/imgproc.hpp>

#include "core/formats/png_codec.h"
#include "core/foundation/sensors/sweep_placement.h"

namespace plumbline {
namespace {

struct FloorPlanOptions {
  double margin_m = 0.5;
  double most_pixels = 2000;
  double finest_cell_m = 0.02;
  /// Beyond this, a swaying lidar sees the floor or the ceiling.
  double half_slice_m = 0.3;
  double sweep_spacing_m = 0.04;
  double free_brightness = 1.15;  ///< of a cell in which no beam ends; 1 is white
  int darkening = 3;              ///< per share of its beams that end in it
  int prior_beams = 2;
};
constexpr FloorPlanOptions kPlanPicture;

}  // namespace

FloorPlan drawFloorPlan(const LidarLog& lidar, const Trajectory& map_from_lidar,
                        const Eigen::AlignedBox2d& area, const Progress& progress) {
  FloorPlan plan{{area.min().x() - kPlanPicture.margin_m, area.max().y() + kPlanPicture.margin_m},
                 std::max(kPlanPicture.finest_cell_m,
                          std::ceil(100 * area.sizes().maxCoeff() / kPlanPicture.most_pixels) / 100),
                 map_from_lidar.front().pose.translation.z(),
                 {}};
  const auto pixel_of = [&](const Vector3& point) {
    const Vector2 pixel = plan.pixelOf(point.head<2>());
    return cv::Point(cvFloor(pixel.x()), cvFloor(pixel.y()));
  };
  const cv::Size size(
      pixel_of({area.max().x() + kPlanPicture.margin_m, area.min().y() - kPlanPicture.margin_m, 0}));
  cv::Mat1i ended = cv::Mat1i::zeros(size);
  cv::Mat1i passed = cv::Mat1i::zeros(size);
  const std::vector<std::size_t> chosen =
      sweepsApart(lidar.sweeps, map_from_lidar, kPlanPicture.sweep_spacing_m);
  for (std::size_t done = 0; const std::size_t i : chosen) {
    progress.report(done++, chosen.size());
    const Vector3 scanner = poseAt(map_from_lidar, lidar.sweeps[i].middle()).translation;
    for (const Vector3& point : placeSweep(lidar.sweeps[i], BeamOrder::kForward, map_from_lidar)) {
      if (std::abs(point.z() - scanner.z()) > kPlanPicture.half_slice_m) continue;
      if (cv::Rect({}, size).contains(pixel_of(point))) ++ended(pixel_of(point));
      cv::LineIterator ray(passed, pixel_of(scanner), pixel_of(point));
      for (int step = 1; step < ray.count; ++step, ++ray) ++*reinterpret_cast<int*>(*ray);
    }
  }
  cv::Mat1b picture(size, kUnscannedGrey);
  for (int y = 0; y < size.height; ++y) {
    for (int x = 0; x < size.width; ++x) {
      // Beams graze a wall's own cells too, and people who walk by leave only a few ends.
      if (const double beams = ended(y, x) + passed(y, x); beams > 0)
        picture(y, x) = cv::saturate_cast<std::uint8_t>(
            255 * (kPlanPicture.free_brightness -
                   kPlanPicture.darkening * ended(y, x) / (beams + kPlanPicture.prior_beams)));
    }
  }
  plan.png = encodePng(picture);
  return plan;
}

}  // namespace plumbline
