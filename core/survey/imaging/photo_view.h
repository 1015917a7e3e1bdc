#pragma once

#include <opencv2/core/mat.hpp>

#include <memory>

#include "core/foundation/sensors/lens.h"
#include "core/survey/imaging/album.h"
#include "core/survey/imaging/range_map.h"

namespace plumbline {

/// Red, green and blue, from 0 to 255.
using Colour = Eigen::Array3f;

/// Photographs are worked on at no less than this width, and less than twice it, unless they are smaller.
constexpr int kWorkingWidth = 1400;

struct SurfacePoint {
  Eigen::Vector3f place;
  Eigen::Vector3f normal;
};

/// A decoded photograph that knows what it sees.
class PhotoView {
 public:
  struct Look {
    Eigen::Vector2f pixel;
    float quality = 0;  ///< grows with resolution, and fades towards the picture's edge
    bool hidden = false;
    Shading terms{};  ///< what the album's shading multiplies
  };

  /// Throws an Error if the photograph is damaged or does not fit its calibration.
  PhotoView(const Album& album, const Photo& photo, const Image& image, const Cloud& cloud, int wanted_width);

  [[nodiscard]] std::optional<Look> look(const SurfacePoint& point) const;
  [[nodiscard]] Colour gainOf(const Look& look) const;
  /// Averaged over a few degrees.
  [[nodiscard]] Colour smoothColourAt(const Eigen::Vector2f& pixel) const;
  [[nodiscard]] const cv::Mat& picture() const { return picture_; }
  [[nodiscard]] float focalLength() const { return lens_.focalLength(); }

 private:
  cv::Mat picture_;
  cv::Mat smooth_;
  Lens lens_;
  Eigen::Matrix3f camera_from_shaft_;
  Eigen::Vector3f centre_;
  RangeMap ranges_;
  Colour gain_;
  Shading shading_;
};

using PhotoViews = std::vector<std::shared_ptr<const PhotoView>>;

}  // namespace plumbline
