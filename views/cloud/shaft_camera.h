#pragma once

#include <algorithm>

#include "core/base/units.h"
#include "core/geometry/pose.h"
#include "views/plots/height_plots.h"

namespace plumbline {

/// A parallel view that turns about the shaft's axis and keeps it upright.
struct ShaftCamera {
  double azimuth = -55 * kDegree;  ///< of the viewer, from the x axis
  double elevation = 18 * kDegree;
  double focus_height = 0;
  double sideways = 0;
  double half_height = 1;  ///< metres from the middle of the view to its top edge

  [[nodiscard]] Vector3 towardsViewer() const {
    return {std::cos(azimuth) * std::cos(elevation), std::sin(azimuth) * std::cos(elevation),
            std::sin(elevation)};
  }
  [[nodiscard]] Vector3 right() const { return {-std::sin(azimuth), std::cos(azimuth), 0}; }
  [[nodiscard]] Vector3 up() const { return towardsViewer().cross(right()); }
  [[nodiscard]] Vector3 focus() const { return sideways * right() + focus_height * Vector3::UnitZ(); }

  /// The heights that can be in view, of a shaft that reaches `radius` from its axis.
  [[nodiscard]] Range visibleHeights(double radius) const {
    const double reach = (half_height + radius * std::abs(std::sin(elevation))) / std::cos(elevation);
    return {focus_height - reach, focus_height + reach};
  }

  void orbit(double turn, double tilt) {
    azimuth += turn;
    elevation = std::clamp(elevation + tilt, -80 * kDegree, 80 * kDegree);
  }

  /// Moves the view by distances measured on the screen.
  void pan(const Vector2& metres) {
    sideways += metres.x();
    focus_height += metres.y() / std::cos(elevation);
  }
};

}  // namespace plumbline
