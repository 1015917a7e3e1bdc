#pragma once

#include <QImage>
#include <QTransform>

#include "core/foundation/results/space_map.h"
#include "core/survey/inspection/mapped_room.h"

class QPainter;

namespace plumbline {

/// A map from above, for the window and the report alike: the scan, the walls, the path and a scale bar.
class FloorPlanPicture {
 public:
  /// The room must outlive it.
  explicit FloorPlanPicture(const MappedRoom& room);

  /// In metres, with y up.
  [[nodiscard]] QRectF bounds() const;
  /// From the map's x and y to `area`, showing all of `part`.
  static QTransform fitting(const QRectF& part, const QRectF& area);
  void paint(QPainter& painter, const QRectF& area, const QTransform& to_area) const;

 private:
  const MappedRoom& room_;
  QImage scan_;
  std::vector<MapWall> walls_;
};

}  // namespace plumbline
