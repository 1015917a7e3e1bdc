#include "core/survey/imaging/panorama.h"

#include "core/foundation/base/units.h"
#include "core/survey/imaging/blending.h"

namespace plumbline {
namespace {

struct PanoramaOptions {
  double deepest_recess_m = 0.3;  ///< beyond is an opening
  double on_wall_m = 0.025;
  double on_wall_per_metre = 0.03;
  double photos_within_m = 1.3;
  float least_focal_length = 100;
  float most_focal_length = 800;
  double farthest_view_m = 6;
};
constexpr PanoramaOptions kPanorama;

/// Where `point` is in a photograph, whether or not something hides it.
std::optional<Vector2> pixelIn(const Album& album, const Photo& photo, const Vector3& point) {
  const std::optional<Lens> lens = Lens::from(album.cameras.at(photo.camera).calibration);
  const auto pixel =
      lens ? lens->pixelOf((photo.shaft_from_camera.inverse() * point).cast<float>()) : std::nullopt;
  return pixel ? std::optional<Vector2>(pixel->cast<double>()) : std::nullopt;
}

}  // namespace

Vector3 Surroundings::pointTowards(const Vector3& direction) const {
  const double to_wall = shape_.cast(centre_, direction);
  const double to_cloud = ranges_.rangeTowards(direction.cast<float>()) / direction.head<2>().norm();
  // The walls are known better as planes than point by point.
  const bool is_wall =
      to_cloud > to_wall + kPanorama.deepest_recess_m ||
      std::abs(to_cloud - to_wall) < kPanorama.on_wall_m + kPanorama.on_wall_per_metre * to_wall;
  return centre_ + (is_wall ? to_wall : to_cloud) * direction;
}

cv::Mat stitchPanorama(const Album& album, std::size_t station, const PhotoLoader& load, const Cloud& cloud,
                       const ShaftShape& shape) {
  PhotoViews views;
  for (const Photo& photo : album.photos) {
    // The stations above and below fill what this one's lenses do not reach.
    if (std::abs(album.stations[photo.station].z() - album.stations.at(station).z()) <
        kPanorama.photos_within_m)
      views.push_back(std::make_shared<PhotoView>(album, photo, load(photo.id), cloud, kWorkingWidth));
  }
  const double cells_per_radian = std::clamp(views.empty() ? 0 : views.front()->focalLength(),
                                             kPanorama.least_focal_length, kPanorama.most_focal_length) /
                                  kCellPixels;
  SurfaceGrid grid{static_cast<int>(2 * kPanoramaSlope * cells_per_radian) + 1,
                   static_cast<int>(2 * kPi * cells_per_radian) + 1,
                   {}};
  const Surroundings surroundings(cloud, shape, album.stations.at(station));
  for (int row = 0; row < grid.rows; ++row) {
    const double slope = kPanoramaSlope * (1 - 2.0 * row / (grid.rows - 1));
    for (int column = 0; column < grid.columns; ++column) {
      const Vector3 point = surroundings.pointTowards(
          panoramaDirection(2 * kPi * column / (grid.columns - 1)) + slope * Vector3::UnitZ());
      grid.points.push_back({point.cast<float>(), inwardNormal(shape.wallNear(point)).cast<float>()});
    }
  }
  return paintSurface(views, grid, HiddenParts::kFill).picture;
}

PhotoSpot bestPhotoOf(const Album& album, const Vector3& point) {
  PhotoSpot best;
  double best_score = 0;
  for (const Photo& photo : album.photos) {
    const Vector3 seen = photo.shaft_from_camera.inverse() * point;
    const double score = seen.z() / seen.squaredNorm();
    if (score <= best_score || seen.norm() > kPanorama.farthest_view_m) continue;
    if (const std::optional<Vector2> pixel = pixelIn(album, photo, point))
      std::tie(best, best_score) = std::pair(PhotoSpot{&photo, *pixel}, score);
  }
  return best;
}

}  // namespace plumbline
