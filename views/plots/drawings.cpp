#include "views/plots/drawings.h"

#include <QPainter>
#include <QPen>

#include "views/common/result_wording.h"
#include "views/common/shown.h"

namespace plumbline {
namespace {

constexpr std::size_t kMostPlanPoints = 1500;

/// From the clear box to the innermost part of the wall at one level, in strips wide enough to be free of
/// noise.
std::optional<Measured> spareAt(const Inspection& inspection, const BoxSide& side, int level) {
  constexpr int kStrip = 3;
  const DeviationMap& map = inspection.deviations[side.wall];
  double innermost = -HUGE_VAL;
  for (int column = 0; column + kStrip <= map.cells.cols(); ++column)
    innermost = std::fmax(innermost, map.cells.row(level - map.first_level).segment<kStrip>(column).mean());
  if (!std::isfinite(innermost)) return std::nullopt;
  return Measured{std::max(
      0.0, inwardSign(side.wall) * (side.position - inspection.shape.mean()[side.wall]) - innermost)};
}

/// A line with end marks, and its text on the side away from the drawing.
void paintDimension(QPainter& painter, const QLineF& line, const QString& text) {
  const double tick = lineHeight(painter) / 4;
  painter.save();
  painter.translate(line.center());
  painter.rotate(-line.angle());
  painter.drawLine(QLineF(-line.length() / 2, 0, line.length() / 2, 0));
  for (const double x : {-line.length() / 2, line.length() / 2}) painter.drawLine(QLineF(x, -tick, x, tick));
  drawCentred(painter, {0, -2.6 * tick}, text);
  painter.restore();
}

}  // namespace

void paintPlanSection(QPainter& painter, const QRectF& area, const Inspection& inspection, double height,
                      const Ink& ink) {
  const InspectionResult& result = inspection.result;
  const double line = lineHeight(painter);
  const int level = levelOf(height);
  const auto slab = std::ranges::find(inspection.cloud.slabs, level, &Slab::level);
  const auto size =
      std::ranges::find(result.levels, level, [](const LevelSize& at) { return levelOf(at.height); });
  painter.setPen(QPen(ink.text, line / 16));
  if (slab == inspection.cloud.slabs.end() || size == result.levels.end())
    return painter.drawText(area, Qt::AlignCenter | Qt::TextWordWrap,
                            shown(Text::tr("Nothing was measured at %1 m.").arg(height, 1)));

  const Outline walls = inspection.shape.at(heightOf(level));
  const QRectF room = area.adjusted(2.6 * line, 2.6 * line, -line, -2.4 * line);
  const double scale = std::min(room.width() / walls.size(0), room.height() / walls.size(1));
  const auto at = [&](double x, double y) {
    return room.center() + scale * QPointF(x - walls.centre(0), walls.centre(1) - y);
  };
  const auto frame_of = [&](const Outline& outline) {
    return QRectF(at(outline[Wall::kLeft], outline[Wall::kBack]),
                  at(outline[Wall::kRight], outline[Wall::kFront]));
  };
  const QRectF frame = frame_of(walls);
  painter.setRenderHint(QPainter::Antialiasing);
  paintDimension(painter, QLineF(frame.topLeft(), frame.topRight()).translated(0, -line),
                 sizeText(size->width));
  paintDimension(painter, QLineF(frame.bottomLeft(), frame.topLeft()).translated(-line, 0),
                 sizeText(size->depth));
  drawCentred(painter, {frame.center().x(), frame.bottom() + 1.6 * line},
              shown(Text::tr("At %1 m; sizes (mm)").arg(heightOf(level), 1)));

  QList<QLineF> dots;
  for (const CloudPoint& point :
       std::span(slab->points).first(std::min(kMostPlanPoints, slab->points.size()))) {
    if (const QPointF place = at(point.x, point.y); frame.adjusted(-line, -line, line, line).contains(place))
      dots << QLineF(place, place + QPointF(line / 100, 0));
  }
  painter.setPen(QPen(ink.curve, line / 8, Qt::SolidLine, Qt::SquareCap));
  painter.drawLines(dots);
  if (result.clear_box.empty()) return;

  Outline box;
  for (const BoxSide& side : result.clear_box) box[side.wall] = side.position;
  painter.setPen(QPen(ink.box, line / 14, Qt::DashLine));
  painter.setBrush(Qt::NoBrush);
  painter.drawRect(frame_of(box));
  drawCentred(painter, frame.center(), shown(Text::tr("Spare beside\nthe clear box")));
  for (const BoxSide& side : result.clear_box) {
    const std::optional<Measured> spare = spareAt(inspection, side, level);
    const Vector3 inward = inwardNormal(side.wall);
    const QPointF way(inward.x(), -inward.y());
    const QPointF edge = frame.center() - QPointF(way.x() * frame.width(), way.y() * frame.height()) / 2;
    drawCentred(painter, edge + QPointF(1.6 * way.x(), way.y()) * line,
                spare ? sizeText(spare->value, 0) : "–");
  }
}

FlatnessHistograms::FlatnessHistograms(const Inspection& inspection) {
  for (const Wall wall : kWalls) {
    const Eigen::ArrayXXf cells = withoutLevels(inspection.deviations[wall]).cells;
    const auto count = static_cast<double>(cells.isFinite().count());
    for (const float value : cells.reshaped()) {
      if (std::isfinite(value))
        shares[wall].at(std::clamp<long>(std::lround(value / kBinWidth) + kBins / 2, 0, kBins - 1)) +=
            1 / count;
    }
    rms[wall] = inspection.result.wall(wall).flatness.value_or(Flatness()).rms;
  }
}

void FlatnessHistograms::paint(QPainter& painter, const QRectF& area, const Ink& ink) const {
  const double line = lineHeight(painter);
  const QString caption =
      shown(Text::tr("Departure from a level straightedge (mm), positive into the shaft. The bars include "
                     "the lidar's noise; the RMS does not."));
  const double caption_height = painter.boundingRect(area, Qt::TextWordWrap, caption).height();
  double tallest = 0.01;
  for (const auto& bins : shares.values) tallest = std::max(tallest, std::ranges::max(bins));
  for (double left = area.left(); const Wall wall : kWalls) {
    const QRectF frame(left + line / 2, area.top() + 2.6 * line, area.width() / 4 - line,
                       area.height() - 4 * line - caption_height);
    const double bar = frame.width() / kBins;
    for (int bin = 0; bin < kBins; ++bin) {
      // The root keeps the thin tails, which matter most, in sight.
      const double height = frame.height() * std::sqrt(shares[wall].at(bin) / tallest);
      painter.fillRect(QRectF(frame.left() + bin * bar, frame.bottom() - height, 0.85 * bar, height),
                       ink.curve);
    }
    painter.setPen(QPen(ink.text, line / 16));
    painter.drawLine(QLineF(frame.bottomLeft(), frame.bottomRight()));
    for (const int bins : {-10, 0, 10})
      drawCentred(painter, {frame.center().x() + bins * bar, frame.bottom() + 0.7 * line},
                  sizeText(bins * kBinWidth, 0));
    drawCentred(painter, {frame.center().x(), area.top() + 1.1 * line},
                titleOf(wall) + "\n" + shown(Text::tr("%1 mm RMS").arg(1000 * rms[wall], 1)));
    left += area.width() / 4;
  }
  painter.drawText(area, Qt::AlignBottom | Qt::AlignHCenter | Qt::TextWordWrap, caption);
}

}  // namespace plumbline
