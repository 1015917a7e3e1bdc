#include "core/foundation/sensors/lens.h"

#include <algorithm>

#include "core/foundation/base/units.h"

namespace plumbline {

std::optional<Lens> Lens::from(const CameraInfo& info) {
  const std::string& model = info.distortion_model;
  Lens lens;
  lens.fisheye_ = model == "equidistant" || model == "fisheye";
  if (!lens.fisheye_ && model != "plumb_bob" && model != "rational_polynomial" && !model.empty())
    return std::nullopt;
  if (info.width < 16 || info.height < 16 || info.width > 30'000 || info.height > 30'000) return std::nullopt;
  lens.width_ = static_cast<int>(info.width);
  lens.height_ = static_cast<int>(info.height);
  lens.focal_ = Vector2(info.intrinsics[0], info.intrinsics[4]).cast<float>();
  lens.centre_ = Vector2(info.intrinsics[2], info.intrinsics[5]).cast<float>();
  for (std::size_t i = 0; i < std::min(info.distortion.size(), lens.k_.size()); ++i)
    lens.k_.at(i) = static_cast<float>(info.distortion[i]);
  if (!(lens.focal_.minCoeff() > 1) || !lens.focal_.allFinite() || !lens.centre_.allFinite())
    return std::nullopt;

  // Beyond where it was fitted, a polynomial turns back and would put far-off things into the picture.
  const Eigen::Vector2f size(static_cast<float>(info.width), static_cast<float>(info.height));
  const float corner = lens.centre_.cwiseMax(size - lens.centre_).cwiseQuotient(lens.focal_).norm();
  constexpr float kStep = 0.005F;
  const auto limit = static_cast<float>((lens.fisheye_ ? 110 : 80) * kDegree);
  float& angle = lens.widest_angle_;
  while (angle < limit && lens.radiusAt(angle) < 1.02F * corner &&
         lens.radiusAt(angle + kStep) > lens.radiusAt(angle))
    angle += kStep;
  lens.least_cosine_ = std::cos(angle);
  return angle > 0.02F ? std::optional(lens) : std::nullopt;
}

Lens Lens::resized(int width, int height) const {
  const Eigen::Array2f scale(static_cast<float>(width) / static_cast<float>(width_),
                             static_cast<float>(height) / static_cast<float>(height_));
  Lens lens = *this;
  lens.width_ = width;
  lens.height_ = height;
  lens.focal_ = focal_.array() * scale;
  lens.centre_ = (centre_.array() + 0.5F) * scale - 0.5F;
  return lens;
}

float Lens::radiusAt(float angle) const {
  return distorted({std::sin(angle), 0, std::cos(angle)}).x();
}

Eigen::Vector2f Lens::distorted(const Eigen::Vector3f& direction) const {
  if (fisheye_) {
    const float off_axis = direction.head<2>().norm();
    const float angle = std::atan2(off_axis, direction.z());
    const float a2 = angle * angle;
    const float radius = angle * (1 + a2 * (k_[0] + a2 * (k_[1] + a2 * (k_[2] + a2 * k_[3]))));
    return direction.head<2>() * (radius / std::max(off_axis, 1e-12F));
  }
  const Eigen::Vector2f p = direction.head<2>() / direction.z();
  const float r2 = p.squaredNorm();
  const float radial =
      (1 + r2 * (k_[0] + r2 * (k_[1] + r2 * k_[4]))) / (1 + r2 * (k_[5] + r2 * (k_[6] + r2 * k_[7])));
  const float xy = 2 * p.x() * p.y();
  return p * radial + Eigen::Vector2f(k_[2] * xy + k_[3] * (r2 + 2 * p.x() * p.x()),
                                      k_[2] * (r2 + 2 * p.y() * p.y()) + k_[3] * xy);
}

std::optional<Eigen::Vector2f> Lens::pixelOf(const Eigen::Vector3f& direction) const {
  if (direction.z() <= least_cosine_ * direction.norm()) return std::nullopt;
  const Eigen::Vector2f pixel = distorted(direction).cwiseProduct(focal_) + centre_;
  const bool inside = pixel.x() >= 0 && pixel.y() >= 0 && pixel.x() < static_cast<float>(width_ - 1) &&
                      pixel.y() < static_cast<float>(height_ - 1);
  return inside ? std::optional(pixel) : std::nullopt;
}

Vector3 Lens::directionOf(const Vector2& pixel) const {
  const Eigen::Vector2f wanted = (pixel.cast<float>() - centre_).cwiseQuotient(focal_);
  // The radial part is found by bisection, and the small tangential part is then taken off the aim.
  Eigen::Vector2f aim = wanted;
  Eigen::Vector3f direction;
  for (int round = 0; round < (fisheye_ ? 1 : 4); ++round) {
    const Eigen::Vector2f outward = aim.normalized();
    float angle = 0;
    float step = widest_angle_;
    for (int halving = 0; halving < 18; ++halving) {
      step /= 2;
      if (radiusAt(angle + step) < aim.norm()) angle += step;
    }
    direction << outward * std::sin(angle), std::cos(angle);
    aim += wanted - distorted(direction);
  }
  return direction.cast<double>();
}

}  // namespace plumbline
