#include <QPainter>

#include "core/survey/findings/finding_place.h"
#include "views/common/colours.h"
#include "views/common/ink.h"
#include "views/common/marks.h"
#include "views/common/obstruction_marks.h"
#include "views/common/shown.h"
#include "views/report/shaft_report.h"
#include "views/walls/wall_pictures.h"

namespace plumbline {
namespace {

constexpr double kStripMillimetres = 205;
constexpr double kPixelsPerMillimetre = 7;
constexpr double kMostWallPages = 4;

/// The four walls from `top` downwards, `scale` dots to the metre, with the top left corner at `origin`.
void paintStrip(const ShaftReport& report, WallLook look, const QPointF& origin, double top, double bottom,
                double scale) {
  QPainter& painter = report.page.painter();
  const ShaftShape& shape = report.inspection.shape;
  const UnrolledLayout layout(shape);
  for (const Wall wall : kUnrolledWalls) {
    const QRectF part(0, -top, shape.widthOf(wall), top - bottom);
    const QRectF place(origin + QPointF(scale * layout.leftOf(wall), 0), scale * part.size());
    const double resolution =
        std::min(kPixelsPerMillimetre * scale / report.page.toDots(1), look == WallLook::kPhoto ? 1e3 : 20);
    painter.drawImage(place, wallPicture(report.inspection, wall, look, part, resolution));
    painter.setPen(Qt::black);
    drawCentred(painter, {place.center().x(), place.top() - 0.7 * lineHeight(painter)}, titleOf(wall));
  }
  const Projection project = [&](const Vector3& point) {
    return point.z() < bottom || point.z() > top
               ? std::nullopt
               : std::optional(origin + scale * QPointF(layout.placeOf(point), top - point.z()));
  };
  painter.save();
  painter.setClipRect(QRectF(origin, scale * QSizeF(layout.width(), top - bottom)));
  const Projection unclipped = [&](const Vector3& point) {
    return origin + scale * QPointF(layout.placeOf(point), top - point.z());
  };
  paintIntrusions(painter, report.inspection, unclipped);
  paintObstructions(painter, report.inspection, ObstructionLook::kOnWalls, {}, unclipped);
  painter.restore();
  for (const Finding& finding : report.notes.findings) {
    if (finding.status == FindingStatus::kAccepted) paintFinding(painter, finding, false, project);
  }
}

void paintFindingPicture(const ShaftReport& report, const Finding& finding, const QRectF& frame) {
  const Inspection& inspection = report.inspection;
  const FindingPlace place = placeOf(finding, inspection.shape, {});
  const double side = std::max(0.6, 1.3 * finding.extent());
  QRectF part(0, 0, side * frame.width() / frame.height(), side);
  const double width = inspection.shape.widthOf(place.wall);
  const double slack = std::max(0.0, width - part.width()) / 2;
  part.moveCenter(
      {std::clamp(inspection.shape.fromLeft(place.wall, place.along), width / 2 - slack, width / 2 + slack),
       -place.height});
  const WallLook look =
      inspection.album.tiles.empty() || finding.kind == "bulge" ? WallLook::kDeviation : WallLook::kPhoto;
  QPainter& painter = report.page.painter();
  painter.save();
  painter.setClipRect(frame);
  painter.drawImage(frame, wallPicture(inspection, place.wall, look, part, 340 / side));
  paintFinding(painter, finding, false, [&](const Vector3& point) {
    const QPointF at(inspection.shape.fromLeft(place.wall, point[alongAxis(place.wall)]), -point.z());
    return std::optional(frame.center() + (at - part.center()) * frame.height() / side);
  });
  painter.restore();
}

}  // namespace

void addUnrolledWalls(const ShaftReport& report) {
  PageFlow& page = report.page;
  std::vector<WallLook> looks{WallLook::kDeviation};
  if (!report.inspection.album.tiles.empty()) looks.insert(looks.begin(), WallLook::kPhoto);
  if (report.result.form == ShaftForm::kOther) looks.pop_back();
  if (looks.empty()) return;
  const double width = UnrolledLayout(report.inspection.shape).width();
  const double bottom = report.result.lowest_height;
  const double whole = report.result.highest_height - bottom;
  // Millimetres of paper to a metre of wall.
  const double scale = std::min(78 / width, kMostWallPages * kStripMillimetres / whole);
  const int per_page = looks.size() == 1 ? 2 : 1;
  const int strips = std::max(1, static_cast<int>(std::ceil(whole * scale / kStripMillimetres - 1e-6)));
  QRectF area;
  for (int strip = 0; strip < strips; ++strip) {
    if (strip % per_page == 0) {
      page.keepTogether(whole / strips * scale + 30);
      report.heading(labelOf(ReportSection::kWalls));
      if (looks.back() == WallLook::kDeviation)
        report.note(Text::tr("As seen from inside. Red is %1 mm into the shaft, blue as far out of it, and "
                             "grey is not wall.")
                        .arg(1000 * deviationScale(report.result), 0));
      area = page.block(whole / strips * scale + 8, {6.5});
    }
    const double top = bottom + whole * (strips - strip) / strips;
    for (std::size_t i = 0; i < looks.size() && !page.isDraft(); ++i) {
      report.progress.throwIfCancelled();
      const QPointF origin =
          area.topLeft() +
          QPointF(page.toDots(9) + area.width() / 2 * static_cast<double>(i + strip % per_page),
                  page.toDots(5));
      paintStrip(report, looks[i], origin, top, top - whole / strips, page.toDots(scale));
      page.painter().setPen(Qt::black);
      for (auto metre = static_cast<int>(top); metre >= top - whole / strips;
           metre -= 1 + static_cast<int>(8 / scale))
        drawCentred(page.painter(), origin + QPointF(-page.toDots(4.8), page.toDots(scale * (top - metre))),
                    shown(Text::tr("%1 m").arg(metre)));
    }
  }
}

void addWallFindings(const ShaftReport& report) {
  addFindingList(
      report,
      [&](const Finding& finding) { return wordingInShaft(finding, report.inspection, report.notes); },
      [&](const Finding& finding, const QRectF& frame) { paintFindingPicture(report, finding, frame); });
}

}  // namespace plumbline
