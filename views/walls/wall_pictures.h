#pragma once

#include <QImage>

#include "core/survey/inspection/inspection.h"

namespace plumbline {

enum class WallLook : std::uint8_t { kPhoto, kDeviation };

/// The four walls side by side, as if the shaft were cut at a corner and laid flat. In metres from the left.
class UnrolledLayout {
 public:
  static constexpr double kGap = 0.06;

  explicit UnrolledLayout(const ShaftShape& shape) : shape_(shape) {}

  [[nodiscard]] double leftOf(Wall wall) const;
  [[nodiscard]] double width() const {
    return leftOf(kUnrolledWalls.back()) + shape_.widthOf(kUnrolledWalls.back());
  }
  [[nodiscard]] double placeOf(const Vector3& point) const;
  [[nodiscard]] std::optional<Vector3> pointAt(double from_left, double height) const;

 private:
  const ShaftShape& shape_;
};

/// A pixel to a cell, top row first.
QImage heatMapOf(const DeviationMap& map, double scale);
/// Null if there is no such tile, or it is damaged. It is at least as fine as asked for, if it can be.
QImage tileOf(const Inspection& inspection, const Album::TileKey& key, double pixels_per_metre);

/// Where these lie in a system of metres whose x runs from the wall's left edge and whose y is minus the
/// height.
QRectF heatMapArea(const DeviationMap& map);
QRectF tileArea(const Inspection& inspection, const Album::TileKey& key);

/// The part `area` of a wall, in that same system.
QImage wallPicture(const Inspection& inspection, Wall wall, WallLook look, const QRectF& area,
                   double pixels_per_metre);

}  // namespace plumbline
