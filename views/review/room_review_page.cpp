#include "views/review/room_review_page.h"

#include <QPainter>

#include "views/cloud/cloud_panel.h"
#include "views/cloud/room_cloud_view.h"
#include "views/common/map_wording.h"
#include "views/common/shown.h"
#include "views/findings/findings_panel.h"
#include "views/plots/chart_painter.h"
#include "views/plots/drawing_view.h"
#include "views/review/floor_plan_view.h"
#include "views/review/table_view.h"
#include "views/review/verdict_banner.h"

namespace plumbline {

RoomReviewPage::RoomReviewPage(Notebook& notebook, QWidget* parent)
    : ReviewPage(notebook, parent),
      floor_plan_(addTab(pictures(), new FloorPlanView(notebook), "floor_plan", tr("Floor plan"))),
      charts_(addTab(pictures(), new DrawingView, "map_charts", tr("Checks"))),
      findings_(addTab(tables(), new FindingsPanel(notebook), "findings", {})),
      quality_(addTab(tables(), new TableView(notebook.selection()), "quality", {})),
      self_calibration_(
          addTab(tables(), new TableView(notebook.selection()), "self_calibration", tr("Self-calibration"))) {
  arrange(nullptr,
          new CloudPanel([&](CloudCanvas& canvas) { return cloud_ = new RoomCloudView(notebook, canvas); }));
  findings_->describeBy(FindingsPanel::Places::kInPlan, wordingInRoom);

  Selection& selection = notebook.selection();
  connect(&notebook, &Notebook::changed, this, &RoomReviewPage::showNotes);
  connect(&selection, &Selection::changed, this, [this, &selection] {
    if (!selection.finding()) return;
    tables()->setCurrentWidget(findings_);
    pictures()->setCurrentWidget(floor_plan_);
  });
}

void RoomReviewPage::setRoom(const std::shared_ptr<const MappedRoom>& room) {
  room_ = room;
  const SpaceMap& map = room->result.map;
  banner()->setHeadline(
      {tr("Map"), QColor(0x35, 0x50, 0x6e), mapSentence(map), shown(whyNoVerdict()), mapDatumSentence(map)});
  if (cloud_ != nullptr) cloud_->setRoom(room);
  floor_plan_->setRoom(room);
  charts_->setDrawing([room, charts = std::optional<std::vector<Chart>>()](
                          QPainter& painter, const QRectF& area, const Ink& ink) mutable {
    if (!charts) charts = mapCharts(*room);
    paintCharts(painter, area, *charts, ink);
  });
  self_calibration_->setTable(selfCalibrationTable(map));
  tables()->setTabVisible(tables()->indexOf(self_calibration_), !map.lidar_changes.empty());
  pictures()->setTabVisible(pictures()->indexOf(charts_), !map.camera || map.perpendicular || map.parallel);
  pictures()->setCurrentWidget(floor_plan_);
  tables()->setCurrentWidget(quality_);
  showNotes();
}

void RoomReviewPage::showNotes() {
  if (!room_) return;
  countFindings(findings_);
  showQuality(quality_, room_->result.warnings, mapTable(room_->result));
}

}  // namespace plumbline
