#include "views/plots/residual_plot.h"

#include <QPainter>
#include <QPolygonF>

#include "core/base/units.h"
#include "views/common/display_units.h"
#include "views/common/shown.h"
#include "views/plots/ticks.h"

namespace plumbline {
namespace {

struct Axes {
  QRectF frame;
  Range places;
  Range errors;

  [[nodiscard]] QPointF at(double place, double error) const {
    return {frame.left() + frame.width() * (place - places.low) / (places.high - places.low),
            frame.bottom() - frame.height() * (error - errors.low) / (errors.high - errors.low)};
  }
};

void paintErrorAxis(QPainter& painter, const Axes& axes, const Ink& ink) {
  const double line = lineHeight(painter);
  for (const double error : ticksIn(axes.errors, sizeScale(), axes.frame.height() / (2 * line))) {
    const QPointF start = axes.at(axes.places.low, error);
    painter.setPen(error == 0 ? ink.text : ink.grid);
    painter.drawLine(start, axes.at(axes.places.high, error));
    painter.setPen(ink.text);
    drawCentred(painter, start - QPointF(1.5 * line, 0), QString::number(error * sizeScale()));
  }
  drawCentred(painter, {axes.frame.center().x(), axes.frame.top() - line}, shown(Text::tr("Error (mm)")));
}

void paintBars(QPainter& painter, const Axes& axes, const std::vector<Residual>& residuals, const Ink& ink) {
  const auto room = static_cast<int>(axes.frame.width() / static_cast<double>(residuals.size()));
  for (const auto& [name, place, metres] : residuals) {
    painter.fillRect(QRectF(axes.at(place - 0.3, metres), axes.at(place + 0.3, 0)).normalized(), ink.curve);
    drawCentred(painter, axes.at(place, axes.errors.low) + QPointF(0, lineHeight(painter)),
                painter.fontMetrics().elidedText(QString::fromStdString(name), Qt::ElideRight, room));
  }
}

void paintCurve(QPainter& painter, const Axes& axes, const std::vector<Residual>& residuals, const Ink& ink) {
  const double line = lineHeight(painter);
  for (const double time : ticksIn(axes.places, 1, axes.frame.width() / (5 * line))) {
    drawCentred(painter, axes.at(time, axes.errors.low) + QPointF(0, line),
                shown(Text::tr("%1 s").arg(QString::number(time).toStdString())));
  }
  QPolygonF curve;
  for (const Residual& residual : residuals) curve << axes.at(residual.place, residual.metres);
  painter.setRenderHint(QPainter::Antialiasing);
  painter.setPen(ink.curve);
  painter.drawPolyline(curve);
}

}  // namespace

void paintResiduals(QPainter& painter, const QRectF& area, const std::vector<Residual>& residuals,
                    const Ink& ink) {
  if (residuals.empty()) return;
  const bool named = !residuals.front().name.empty();
  const double line = lineHeight(painter);
  const double margin = named ? 0.5 : 0;
  const auto [lowest, highest] = std::ranges::minmax(residuals, {}, &Residual::metres);
  const Axes axes{area.adjusted(3 * line, 1.7 * line, -line, -1.7 * line),
                  {residuals.front().place - margin, residuals.back().place + margin},
                  {std::min(0.0, 1.1 * lowest.metres), std::max(kMillimetre, 1.1 * highest.metres)}};
  paintErrorAxis(painter, axes, ink);
  (named ? paintBars : paintCurve)(painter, axes, residuals, ink);
}

}  // namespace plumbline
