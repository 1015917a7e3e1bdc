#include "core/survey/imaging/photo_view.h"

#include <opencv2/imgproc.hpp>

#include <numeric>

#include "core/formats/picture_codec.h"
#include "core/survey/imaging/bilinear.h"

namespace plumbline {
namespace {

constexpr int kSmoothWidth = 80;
constexpr int kFewestPictureRows = 8;
constexpr float kLeastFacing = 0.15F;
/// A view's quality fades over this share of the picture's width, to a trace at its edge.
constexpr float kFadingShare = 0.07F;
constexpr float kLeastQuality = 1e-4F;
/// Shading is undone within these logarithms.
constexpr float kDarkestShade = -1.8F;
constexpr float kBrightestShade = 1;
constexpr float kInsideLastPixel = 1.01F;

Lens lensFor(const CameraInfo& calibration, const cv::Mat& picture) {
  const std::optional<Lens> lens = Lens::from(calibration);
  if (!lens || picture.rows < kFewestPictureRows || !hasShapeOf(calibration, picture.cols, picture.rows))
    throw Error(Text::tr("the photograph has another shape than its camera's calibration"));
  return lens->resized(picture.cols, picture.rows);
}

}  // namespace

PhotoView::PhotoView(const Album& album, const Photo& photo, const Image& image, const Cloud& cloud,
                     int wanted_width)
    : picture_(decodePicture(image, wanted_width)),
      lens_(lensFor(album.cameras.at(photo.camera).calibration, picture_)),
      camera_from_shaft_(photo.shaft_from_camera.rotation.conjugate().toRotationMatrix().cast<float>()),
      centre_(photo.shaft_from_camera.translation.cast<float>()),
      ranges_(cloud, photo.shaft_from_camera.translation),
      gain_(photo.gain.data()),
      shading_(album.shading) {
  cv::resize(picture_, smooth_, {kSmoothWidth, std::max(2, kSmoothWidth * picture_.rows / picture_.cols)}, 0,
             0, cv::INTER_AREA);
}

std::optional<PhotoView::Look> PhotoView::look(const SurfacePoint& point) const {
  const Eigen::Vector3f offset = point.place - centre_;
  const Eigen::Vector3f seen = camera_from_shaft_ * offset;
  const std::optional<Eigen::Vector2f> pixel = lens_.pixelOf(seen);
  if (!pixel) return std::nullopt;
  const float distance = offset.norm();
  const float facing = std::max(kLeastFacing, -offset.dot(point.normal) / distance);
  const Eigen::Vector2f size(picture_.cols, picture_.rows);
  const float from_edge =
      std::min(1.0F, pixel->cwiseMin(size - *pixel).minCoeff() / (kFadingShare * size.x()));
  const float off_axis = 1 - seen.z() / distance;
  const float far = std::log(distance);
  return Look{*pixel,
              kLeastQuality + from_edge * facing / distance,
              ranges_.hides(offset),
              {off_axis, off_axis * off_axis, far, far * far, 1 - facing, (1 - facing) * (1 - facing)}};
}

Colour PhotoView::gainOf(const Look& look) const {
  const float shade = std::inner_product(shading_.begin(), shading_.end(), look.terms.begin(), 0.0F);
  return gain_ * std::exp(-std::clamp(shade, kDarkestShade, kBrightestShade));
}

Colour PhotoView::smoothColourAt(const Eigen::Vector2f& pixel) const {
  const auto scaled = [](float value, int from, int to) {
    return std::clamp((value + 0.5F) * static_cast<float>(to) / static_cast<float>(from) - 0.5F, 0.0F,
                      static_cast<float>(to) - kInsideLastPixel);
  };
  return colourOf(bilinearSample(smooth_, scaled(pixel.x(), picture_.cols, smooth_.cols),
                                 scaled(pixel.y(), picture_.rows, smooth_.rows)));
}

}  // namespace plumbline
