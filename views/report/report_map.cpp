#include "views/common/map_wording.h"
#include "views/common/marks.h"
#include "views/plots/chart_painter.h"
#include "views/plots/floor_plan_picture.h"
#include "views/report/report_parts.h"

namespace plumbline {

void paintMapPart(const Report& report, const QRectF& area, const std::optional<QRectF>& part) {
  if (report.page.isDraft()) return;
  const FloorPlanPicture picture(report.inspection);
  const QTransform to_page = FloorPlanPicture::fitting(part.value_or(picture.bounds()), area);
  QPainter& painter = report.page.painter();
  picture.paint(painter, area, to_page);
  painter.save();
  painter.setClipRect(area);
  for (const Finding& finding : report.notes.findings) {
    if (finding.status == FindingStatus::kAccepted)
      paintFinding(painter, finding, false,
                   [&](const Vector3& point) { return to_page.map(QPointF(point.x(), point.y())); });
  }
  painter.restore();
}

void addFloorPlan(const Report& report) {
  const Vector2 size = report.result.map->size.array() + 1;
  const double millimetres = std::clamp(174 * size.y() / size.x(), 60.0, 200.0);
  report.page.keepTogether(millimetres + 24);
  report.heading(Text::tr("Floor plan"));
  report.note(
      Text::tr("Black is what was hit, white is free, and grey was not seen. Blue lines are "
               "walls; the orange one is the rig's path."));
  paintMapPart(report, report.page.block(millimetres, {8}));
}

void addMapChecks(const Report& report) {
  const std::vector<Chart> charts = mapCharts(report.inspection);
  if (charts.empty()) return;
  report.page.keepTogether(70);
  report.heading(Text::tr("Checks without ground truth"));
  report.note(
      Text::tr("Walls within 5° of square are taken to be built square, so a crooked building counts as "
               "error. A scale that is wrong throughout shows only against a tape or a drawing."));
  const QRectF area = report.page.block(50, {7.5});
  if (!report.page.isDraft()) paintCharts(report.page.painter(), area, charts, {});
  if (report.result.map->lidar_changes.empty()) return;
  report.page.keepTogether(70);
  report.heading(Text::tr("Self-calibration"));
  report.page.table(selfCalibrationTable(*report.result.map));
}

void addMapMethod(const Report& report) {
  report.heading(labelOf(ReportSection::kMethod));
  // In the order of RigKind.
  const std::array methods{
      Text(),
      Text::tr("The rig was carried through the space. Its path and the planes that its lidars cut were "
               "adjusted together."),
      Text::tr("The rig was rolled through the space, on a floor that is taken to be flat. Its path follows "
               "from the level lidar's scans, and from its wheels if they were recorded."),
      Text::tr("The rig swung on a boom. Its path follows from a camera and an IMU, and the cloud from a "
               "lidar on a turntable."),
      Text::tr("The rig's path follows from corners that its cameras tracked, and from its IMU if it has "
               "one. The cloud holds only those corners."),
      Text::tr(
          "The rig's path follows from matching a depth camera's frames, and from its IMU if it has one.")};
  report.paragraph(methods.at(static_cast<std::size_t>(report.result.map->rig)));
  if (report.result.map->camera)
    report.paragraph(Text::tr("The floor plan and its walls come from a level slice of the cloud."));
  report.paragraph(Text::tr("Glass, mirrors and whatever was hidden from the path are not mapped."));
  report.note(Text::tr("SHA-256 of the raw data: %1").arg(report.result.quality.raw_data_sha256));
}

}  // namespace plumbline
