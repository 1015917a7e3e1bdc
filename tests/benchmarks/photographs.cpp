#include <libqhull_r/libqhull_r.h>
#include <opencv2/calib3d.hpp>
#include <opencv2/imgproc.hpp>

#include "core/formats/picture_codec.h"
#include "core/storage/session/session.h"
#include "core/survey/imaging/colouring.h"
#include "core/survey/imaging/photometry.h"
#include "tests/benchmarks/benchmark.h"
#include "tests/support/photographed.h"
#include "tests/support/workspace.h"

namespace plumbline {
namespace {

/// Katz's hidden-point removal: a point is seen if its spherical flip lies on the convex hull.
std::vector<cv::Point3d> visibleByKatz(const std::vector<Vector3>& points) {
  const double radius =
      100 * std::ranges::max(points, {}, [](const Vector3& point) { return point.norm(); }).norm();
  std::vector<coordT> flipped(3);
  for (const Vector3& point : points) {
    for (const double coordinate : Vector3(point * (2 * radius / point.norm() - 1)))
      flipped.push_back(coordinate);
  }
  const auto hull = std::make_unique<qhT>();
  qh_zero(hull.get(), stderr);
  std::string command = "qhull Qt Pp";
  if (qh_new_qhull(hull.get(), 3, static_cast<int>(flipped.size() / 3), flipped.data(), 0, command.data(),
                   nullptr, stderr) != 0)
    throw std::runtime_error("no convex hull");
  std::vector<cv::Point3d> visible;
  for (const vertexT* vertex = hull->vertex_list; vertex->next != nullptr; vertex = vertex->next) {
    const int index = qh_pointid(hull.get(), vertex->point) - 1;
    if (index >= 0 && points[index].z() > 0)
      visible.emplace_back(points[index].x(), points[index].y(), points[index].z());
  }
  qh_freeqhull(hull.get(), 1);
  return visible;
}

/// Returns how many points it coloured.
std::size_t colourByKatz(const Inspection& inspection, const Photo& photo) {
  const Pose camera_from_shaft = photo.shaft_from_camera.inverse();
  std::vector<Vector3> points;
  for (const Slab& slab : inspection.cloud.slabs) {
    for (const CloudPoint& point : slab.points)
      points.push_back(camera_from_shaft * Vector3(point.x, point.y, point.z));
  }
  const CameraInfo& lens = inspection.album.cameras[photo.camera].calibration;
  std::vector<cv::Point2d> pixels;
  cv::fisheye::projectPoints(visibleByKatz(points), pixels, cv::Vec3d(), cv::Vec3d(),
                             cv::Matx33d(lens.intrinsics.data()), lens.distortion);
  const cv::Mat picture = decodePicture(inspection.load_photo(photo.id));
  std::vector<cv::Vec3b> colours;
  for (const cv::Point pixel : pixels) {
    if (cv::Rect({}, picture.size()).contains(pixel)) colours.push_back(picture.at<cv::Vec3b>(pixel));
  }
  return colours.size();
}

/// Rendering at full size would take minutes, and memory does not depend on the detail.
void copyWithLargePhotographs(const Path& from, const Path& to) {
  const Session source(from, Access::kRead);
  Session target(to, Access::kWrite);
  for (std::uint32_t id = 0; const StreamInfo& info : source.contents().streams) {
    const StreamId stream = target.addStream(info);
    for (Measurement& measurement : source.measurements(static_cast<StreamId>(id++))) {
      if (auto* image = std::get_if<Image>(&measurement)) {
        cv::Mat large;
        cv::resize(decodePicture(*image), large, {3488, 2616});
        image->data = encodeJpeg(large, 95);
      }
      target.add(stream, std::move(measurement));
    }
  }
  target.commit();
}

}  // namespace

void benchmarkPhotographs() {
  const Scratch scratch;
  Scenario scenario = makeScenario(Preset::kNewBuild, 1, 32);
  scenario.sensors.photo_width = 872;
  Inspection inspection = simulateAndInspect(scenario, scratch / "small.plumb");
  const auto photos = static_cast<double>(inspection.album.photos.size());

  const Stopwatch ours;
  Warnings warnings;
  evenOutPhotos(inspection.album, inspection.load_photo, inspection.cloud, inspection.shape, warnings, {});
  colourShaft(inspection.album, inspection.load_photo, inspection.cloud, inspection.shape, {});
  const double our_seconds = ours.seconds() / photos;
  constexpr std::array kSampled{10, 45, 80, 115};
  const Stopwatch baseline;
  for (const int index : kSampled) {
    if (colourByKatz(inspection, inspection.album.photos.at(index)) < 1000)
      throw std::runtime_error("the baseline coloured nothing");
  }
  const double baseline_seconds = baseline.seconds() / kSampled.size();
  printFigure("colouring, with the mosaics", 1000 * our_seconds, "ms a photo");
  printFigure("  hidden-point removal, then projectPoints (4 photos)", 1000 * baseline_seconds, "ms a photo");
  printFigure("  ours is faster by", baseline_seconds / our_seconds, "times", "at least 10");

  copyWithLargePhotographs(scratch / "small.plumb", scratch / "large.plumb");
  inspection = {};
  const Cost cost =
      costOf({"inspect", scratch / "large.plumb", "--mount", "cable", "--out", scratch / "out"});
  printFigure("inspect with " + formatFixed(photos, 0) + " photographs of 9 MP", cost.seconds, "s");
  printFigure("  peak memory", cost.peak_megabytes, "MB", "under 2000");
}

}  // namespace plumbline
