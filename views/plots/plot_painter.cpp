#include "views/plots/plot_painter.h"

#include <QFont>
#include <QFontMetricsF>
#include <QPen>
#include <QPolygonF>
#include <algorithm>
#include <cmath>
#include <utility>

#include "core/foundation/base/units.h"
#include "core/foundation/geometry/cloud.h"
#include "views/common/result_wording.h"
#include "views/common/shown.h"
#include "views/plots/ticks.h"

namespace plumbline {
namespace {

constexpr double kWidestJoinedGap = 0.35;

double xOf(double value, const HeightPlot& plot, const QRectF& frame) {
  return frame.left() + frame.width() * (value - plot.values.low) / plot.values.size();
}

}  // namespace

PlotPainter::PlotPainter(const HeightPlots& plots, const Range& heights, const QRectF& area,
                         const QFontMetricsF& metrics, const Ink& ink)
    : plots_(plots), ink_(ink), heights_(heights), area_(area), line_(metrics.height()) {
  const double caption_height = metrics.boundingRect(area, Qt::TextWordWrap, plots.caption).height();
  caption_ = area.adjusted(0, area.height() - caption_height, 0, 0);
  frames_ = area.adjusted(3.6 * line_, 2.4 * line_, -0.2 * line_, -caption_height - 1.6 * line_);
}

double PlotPainter::yOf(double height) const {
  return frames_.bottom() - frames_.height() * (height - heights_.low) / heights_.size();
}

double PlotPainter::heightAt(double y) const {
  return heights_.low + heights_.size() * (frames_.bottom() - y) / frames_.height();
}

QRectF PlotPainter::frameOf(std::size_t index) const {
  const double gap = 0.7 * line_;
  const double pitch = (frames_.width() + gap) / static_cast<double>(plots_.plots.size());
  return {frames_.left() + static_cast<double>(index) * pitch, frames_.top(), pitch - gap, frames_.height()};
}

QPen PlotPainter::pen(const QColor& colour, double weight, Qt::PenStyle style) const {
  return {colour, weight * line_ / 15, style, Qt::FlatCap, Qt::RoundJoin};
}

void PlotPainter::paint(QPainter& painter, std::optional<double> cursor) const {
  painter.save();
  painter.setRenderHint(QPainter::Antialiasing);
  paintHeightAxis(painter);
  for (std::size_t i = 0; i < plots_.plots.size(); ++i) paintPlot(painter, plots_.plots[i], frameOf(i));
  painter.setPen(ink_.text);
  painter.drawText(caption_, Qt::AlignHCenter | Qt::TextWordWrap, plots_.caption);
  if (cursor) paintCursor(painter, *cursor);
  painter.restore();
}

void PlotPainter::paintHeightAxis(QPainter& painter) const {
  painter.setPen(ink_.text);
  for (const double height : ticksIn(heights_, heightScale(), frames_.height() / (2.5 * line_))) {
    const QRectF label(area_.left(), yOf(height) - line_, frames_.left() - area_.left() - 0.4 * line_,
                       2 * line_);
    painter.drawText(label, Qt::AlignRight | Qt::AlignVCenter, QString::number(height * heightScale()));
  }
  painter.save();
  painter.translate(area_.left() + 0.6 * line_, frames_.center().y());
  painter.rotate(-90);
  drawCentred(painter, {}, shown(Text::tr("Height (m)")));
  painter.restore();
}

void PlotPainter::paintPlot(QPainter& painter, const HeightPlot& plot, const QRectF& frame) const {
  const auto vertical = [&](double value) {
    return QLineF(xOf(value, plot, frame), frame.top(), xOf(value, plot, frame), frame.bottom());
  };
  if (plot.allowed)
    painter.fillRect(QRectF(vertical(plot.allowed->low).p1(), vertical(plot.allowed->high).p2()),
                     ink_.allowed);
  const double label_width = plot.values.high > 0.5 ? 3.4 * line_ : 2.1 * line_;
  for (const double value : ticksIn(plot.values, sizeScale(), frame.width() / label_width)) {
    painter.setPen(pen(ink_.grid, 0.8));
    painter.drawLine(vertical(value));
    painter.setPen(ink_.text);
    const double x = vertical(value).x1();
    const bool fits = std::min(x - frame.left(), frame.right() - x) > label_width / 2 - 0.7 * line_;
    if (fits) drawCentred(painter, {x, frame.bottom() + 0.7 * line_}, QString::number(value * sizeScale()));
  }

  painter.save();
  painter.setClipRect(frame);
  painter.setPen(pen(QColor(135, 140, 148), 0.8, Qt::DotLine));
  for (const double sill : plots_.sills)
    painter.drawLine(QLineF(frame.left(), yOf(sill), frame.right(), yOf(sill)));
  painter.setPen(pen(ink_.text, 1, Qt::DashLine));
  if (plot.mark) painter.drawLine(vertical(*plot.mark));
  paintCurve(painter, plot, frame);
  painter.restore();

  painter.setPen(pen(ink_.text, 0.8));
  painter.drawRect(frame);
  painter.save();
  QFont bold = painter.font();
  bold.setBold(true);
  painter.setFont(bold);
  drawCentred(painter, {frame.center().x(), frame.top() - 1.7 * line_}, plot.title);
  painter.restore();
}

/// The curve breaks where heights were not measured.
void PlotPainter::paintCurve(QPainter& painter, const HeightPlot& plot, const QRectF& frame) const {
  QPolygonF curve;
  QPolygonF band;
  for (std::size_t i = 0; i < plot.rows.size(); ++i) {
    const auto& [height, measured] = plot.rows[i];
    const auto at = [&](double sigmas) {
      return QPointF(xOf(measured.value + sigmas * measured.sigma, plot, frame), yOf(height));
    };
    curve << at(0);
    band.prepend(at(-2));
    band.append(at(2));
    if (i + 1 < plot.rows.size() && plot.rows[i + 1].height - height < kWidestJoinedGap) continue;
    painter.setPen(Qt::NoPen);
    painter.setBrush(ink_.band);
    painter.drawPolygon(std::exchange(band, {}));
    painter.setPen(pen(ink_.curve, 1));
    if (curve.size() == 1) painter.drawEllipse(curve.front(), line_ / 8, line_ / 8);
    painter.drawPolyline(std::exchange(curve, {}));
  }
}

void PlotPainter::paintCursor(QPainter& painter, double height) const {
  if (height >= heights_.low && height <= heights_.high) {
    painter.setPen(pen(ink_.cursor, 1.5));
    painter.drawLine(QLineF(frames_.left(), yOf(height), frames_.right(), yOf(height)));
  }
  painter.setPen(ink_.cursor);
  const double y = frames_.top() - 0.65 * line_;
  drawCentred(painter, {(area_.left() + frames_.left()) / 2, y}, shown(Text::tr("%1 m").arg(height, 1)));
  for (std::size_t i = 0; i < plots_.plots.size(); ++i) {
    const std::vector<ProfileRow>& rows = plots_.plots[i].rows;
    const auto row =
        std::ranges::find(rows, levelOf(height), [](const ProfileRow& r) { return levelOf(r.height); });
    drawCentred(painter, {frameOf(i).center().x(), y},
                sizeText(row == rows.end() ? std::nullopt : std::optional(row->deviation)));
  }
}

}  // namespace plumbline
