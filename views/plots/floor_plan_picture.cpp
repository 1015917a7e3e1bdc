#include "views/plots/floor_plan_picture.h"

#include <QPainter>
#include <QPen>
#include <QPolygonF>

#include "core/rooms/plan/architecture.h"
#include "core/rooms/plan/floor_plan.h"
#include "views/common/display_units.h"
#include "views/common/shown.h"
#include "views/plots/plot_painter.h"

namespace plumbline {

FloorPlanPicture::FloorPlanPicture(const MappedRoom& room)
    : room_(room),
      scan_(QImage::fromData(room.plan.png.data(), static_cast<int>(room.plan.png.size()), "PNG")),
      walls_(structuralWalls(room.result.map.walls)) {}

QRectF FloorPlanPicture::bounds() const {
  const FloorPlan& plan = room_.plan;
  const QSizeF size = plan.cell * QSizeF(scan_.size());
  return {{plan.top_left.x(), plan.top_left.y() - size.height()}, size};
}

QTransform FloorPlanPicture::fitting(const QRectF& part, const QRectF& area) {
  const double scale =
      std::min(area.width() / std::max(1.0, part.width()), area.height() / std::max(1.0, part.height()));
  return QTransform()
      .translate(area.center().x(), area.center().y())
      .scale(scale, -scale)
      .translate(-part.center().x(), -part.center().y());
}

void FloorPlanPicture::paint(QPainter& painter, const QRectF& area, const QTransform& to_area) const {
  const double line = lineHeight(painter);
  const auto at = [&](const Vector2& place) { return to_area.map(QPointF(place.x(), place.y())); };
  painter.save();
  painter.setClipRect(area);
  painter.setRenderHints(QPainter::Antialiasing | QPainter::SmoothPixmapTransform);
  painter.fillRect(area, QColor(kUnscannedGrey, kUnscannedGrey, kUnscannedGrey));
  painter.drawImage(to_area.mapRect(bounds()), scan_);
  QPolygonF path;
  for (const TimedPose& node : room_.map_from_base) {
    if (const QPointF place = at(node.pose.translation.head<2>());
        path.empty() || (place - path.back()).manhattanLength() > line / 5)
      path << place;
  }
  painter.setPen(QPen(QColor(235, 150, 30), line / 14));
  painter.drawLines(QList<QPointF>(path.begin(), path.end()));
  painter.drawLines(QList<QPointF>(path.begin() + 1, path.end()));
  painter.setPen(QPen(QColor(30, 100, 210), line / 12));
  for (const MapWall& wall : walls_) {
    for (const auto& [from, to] : wall.solidParts()) painter.drawLine(at(from), at(to));
  }
  const double per_unit = to_area.m11() / heightScale();
  const double units = std::pow(10, std::floor(std::log10(area.width() / 3 / per_unit)));
  const QRectF bar(area.left() + line, area.bottom() - line, units * per_unit, line / 5);
  painter.fillRect(bar, Qt::black);
  painter.setPen(Qt::black);
  painter.drawText(bar.topLeft() - QPointF(0, line / 4),
                   shown(Text::tr("%1 m").arg(units / heightScale(), units < 1 ? 2 : 0)));
  painter.restore();
}

}  // namespace plumbline
