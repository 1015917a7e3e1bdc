#pragma once

#include <opencv2/core/mat.hpp>

#include "core/shaft/walls/shaft_shape.h"
#include "core/survey/imaging/album.h"
#include "core/survey/imaging/range_map.h"

namespace plumbline {

/// What is seen from one place: the cloud's fixtures and doorways, and elsewhere the walls.
class Surroundings {
 public:
  Surroundings(const Cloud& cloud, const ShaftShape& shape, const Vector3& centre)
      : ranges_(cloud, centre), shape_(shape), centre_(centre) {}

  [[nodiscard]] Vector3 pointTowards(const Vector3& direction) const;
  [[nodiscard]] const Vector3& centre() const { return centre_; }

 private:
  RangeMap ranges_;
  const ShaftShape& shape_;
  Vector3 centre_;
};

/// A panorama is a cylinder. Its left edge looks along -y, at the front wall's middle, and it runs to the
/// right. Its top edge is this slope above the horizon, and its bottom edge as far below.
constexpr double kPanoramaSlope = 1.1;

/// The level direction that lies `turn` radians from a panorama's left edge.
inline Vector3 panoramaDirection(double turn) {
  return {-std::sin(turn), -std::cos(turn), 0};
}

/// Every pixel is looked up at the measured distance, since the cameras do not share one centre.
cv::Mat stitchPanorama(const Album& album, std::size_t station, const PhotoLoader& load, const Cloud& cloud,
                       const ShaftShape& shape);

struct PhotoSpot {
  const Photo* photo = nullptr;
  Vector2 pixel = Vector2::Zero();  ///< at the calibration's size
};

/// The photograph that shows `point` nearest and most centrally; null if none does.
PhotoSpot bestPhotoOf(const Album& album, const Vector3& point);

}  // namespace plumbline
