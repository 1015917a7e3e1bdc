#include "core/accuracy/calibration/markers.h"

#include <apriltag/apriltag.h>
#include <apriltag/tag36h11.h>

#include <algorithm>
#include <map>
#include <memory>
#include <numeric>

#include "core/accuracy/calibration/photographs.h"
#include "core/foundation/sensors/lens.h"
#include "core/foundation/sensors/rig_profile.h"

namespace plumbline {
namespace {

using Family = std::unique_ptr<apriltag_family_t, decltype(&tag36h11_destroy)>;

Family makeFamily() {
  return {tag36h11_create(), tag36h11_destroy};
}

/// camera_from_marker, by the marker's number.
std::map<int, Pose> markersIn(cv::Mat grey, const Lens& lens) {
  const Family family = makeFamily();
  const std::unique_ptr<apriltag_detector_t, decltype(&apriltag_detector_destroy)> detector(
      apriltag_detector_create(), apriltag_detector_destroy);
  apriltag_detector_add_family_bits(detector.get(), family.get(), 1);
  detector->quad_decimate = 1;
  image_u8_t image{grey.cols, grey.rows, static_cast<std::int32_t>(grey.step), grey.data};
  const std::unique_ptr<zarray_t, decltype(&apriltag_detections_destroy)> detections(
      apriltag_detector_detect(detector.get(), &image), apriltag_detections_destroy);
  constexpr double kHalf = kMarkerSize / 2;
  std::map<int, Pose> markers;
  for (const apriltag_detection_t* detection :
       std::span(reinterpret_cast<apriltag_detection_t**>(detections->data), detections->size)) {
    std::vector<Vector3> directions;
    // Its corners run anticlockwise from the bottom left, and its pixel centres are at halves.
    for (const auto& corner : detection->p)
      directions.push_back(lens.directionOf({corner[0] - 0.5, corner[1] - 0.5}));
    if (const auto pose = locateFlatTarget(
            {{-kHalf, -kHalf}, {kHalf, -kHalf}, {kHalf, kHalf}, {-kHalf, kHalf}}, directions))
      markers[detection->id] = *pose;
  }
  return markers;
}

}  // namespace

cv::Mat markerPicture(int number) {
  const Family family = makeFamily();
  cv::Mat_<std::uint8_t> picture(family->total_width, family->total_width, 255);
  cv::Mat_<std::uint8_t> square = picture(cv::Rect(1, 1, family->width_at_border, family->width_at_border));
  square = 0;
  for (std::uint32_t bit = 0; bit < family->nbits; ++bit) {
    if ((family->codes[number] >> (family->nbits - 1 - bit) & 1U) != 0)
      square(static_cast<int>(family->bit_y[bit]), static_cast<int>(family->bit_x[bit])) = 255;
  }
  return picture;
}

std::vector<Pose> placeByMarkers(const std::vector<NamedPhoto>& photos, const SensorProfile& camera,
                                 const std::vector<const SensorProfile*>& lidars) {
  const auto lidar_from_marker = [&](int number) {
    return Pose{Rotation::Identity(), {0, 0, lidars[number]->marker_height}};
  };
  std::vector<std::vector<Pose>> sightings(lidars.size());
  for (const NamedPhoto& photo : photos) {
    const cv::Mat grey = greyOf(pictureOf(photo));
    const std::map<int, Pose> markers = markersIn(grey, lensFor(camera, grey));
    for (const auto& [number, camera_from_marker] : markers) {
      if (markers.contains(0) && number < std::ssize(lidars))
        sightings[number].push_back(lidar_from_marker(0) * markers.at(0).inverse() * camera_from_marker *
                                    lidar_from_marker(number).inverse());
    }
  }
  std::vector<Pose> poses(1);
  for (std::size_t number = 1; number < lidars.size(); ++number) {
    const std::vector<Pose>& seen = sightings[number];
    if (seen.empty())
      throw Error(Text::tr("No photograph shows marker 0 together with marker %1, that of %2.")
                      .arg(number)
                      .arg(lidars[number]->frame));
    // A small marker's tilt is sometimes mirrored, so the sighting nearest to all the others is taken.
    poses.push_back(std::ranges::min(seen, {}, [&](const Pose& pose) {
      return std::accumulate(seen.begin(), seen.end(), 0.0, [&](double sum, const Pose& other) {
        return sum + pose.rotation.angularDistance(other.rotation);
      });
    }));
  }
  return poses;
}

}  // namespace plumbline
