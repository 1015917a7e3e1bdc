#pragma once

#include <algorithm>

#include "core/foundation/base/units.h"
#include "core/foundation/geometry/pose.h"
#include "views/plots/height_plots.h"

namespace plumbline {

/// A parallel view that turns about the shaft's axis and keeps it upright.
struct ShaftCamera {
  double azimuth = -55 * kDegree;  ///< of the viewer, from the x axis
  double elevation = 18 * kDegree;
  double focus_height = 0;
  double sideways = 0;
  double half_height = 1;  ///< metres from the middle of the view to its top edge
  double squeeze = 1;      ///< heights are drawn this much smaller, so that a tall shaft's lean shows

  [[nodiscard]] Vector3 towardsViewer() const {
    return {std::cos(azimuth) * std::cos(elevation), std::sin(azimuth) * std::cos(elevation),
            std::sin(elevation)};
  }
  [[nodiscard]] Vector3 right() const { return {-std::sin(azimuth), std::cos(azimuth), 0}; }
  [[nodiscard]] Vector3 up() const { return towardsViewer().cross(right()); }
  /// With its height squeezed.
  [[nodiscard]] Vector3 focus() const {
    return sideways * right() + squeeze * focus_height * Vector3::UnitZ();
  }

  /// From the shaft frame to metres right of, above and in front of the middle of the view.
  [[nodiscard]] Eigen::Affine3d viewFromShaft() const {
    Eigen::Matrix3d turn;
    turn << right().transpose(), up().transpose(), towardsViewer().transpose();
    return Eigen::Affine3d(turn) * Eigen::Translation3d(-focus()) * Eigen::Scaling(1.0, 1.0, squeeze);
  }

  /// The heights that can be in view, of a shaft that reaches `radius` from its axis.
  [[nodiscard]] Range visibleHeights(double radius) const {
    const double reach =
        (half_height + radius * std::abs(std::sin(elevation))) / std::cos(elevation) / squeeze;
    return {focus_height - reach, focus_height + reach};
  }

  void orbit(double turn, double tilt) {
    azimuth += turn;
    elevation = std::clamp(elevation + tilt, -89 * kDegree, 89 * kDegree);
  }

  /// Moves the view by distances measured on the screen.
  void pan(const Vector2& metres) {
    sideways += metres.x();
    focus_height += metres.y() / std::max(0.2, std::cos(elevation)) / squeeze;
  }
};

}  // namespace plumbline
