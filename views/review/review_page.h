#pragma once

#include <QWidget>

#include "views/common/notebook.h"

class QTabWidget;

namespace plumbline {

class BeforeAfterPanel;
class ChangesPanel;
class CloudPanel;
class DrawingView;
class FindingsPanel;
class FloorPlanView;
class Navigator;
class ObstructionsPanel;
class PanoramaPanel;
class PlanView;
class PlotView;
class TableView;
class VerdictBanner;
class WallsPanel;
struct Inspection;

/// The verdict above the navigator, the 3D view, the pictures and the tables.
class ReviewPage : public QWidget {
  Q_OBJECT
 public:
  explicit ReviewPage(Notebook& notebook, QWidget* parent = nullptr);
  void setInspection(const std::shared_ptr<const Inspection>& inspection);
  /// The same inspection with other roles. Every view stays where it is.
  void revise(const std::shared_ptr<const Inspection>& inspection);

  /// The session that was just compared with, or null.
  void setEarlier(std::shared_ptr<const Inspection> earlier);

 Q_SIGNALS:
  void inspectionWanted();

 private:
  void showClearance();
  void showShaft();
  void showSpace();
  void showQuality();
  void showNotes();

  Notebook& notebook_;
  std::shared_ptr<const Inspection> inspection_;
  std::shared_ptr<const Inspection> earlier_;
  VerdictBanner* banner_;
  Navigator* navigator_;
  CloudPanel* cloud_;
  QTabWidget* pictures_;
  PlotView* verticality_;
  PlotView* sizes_;
  PlanView* plan_;
  DrawingView* flatness_;
  WallsPanel* unrolled_;
  PanoramaPanel* panorama_;
  BeforeAfterPanel* before_after_;
  FloorPlanView* floor_plan_;
  DrawingView* map_charts_;
  QTabWidget* tables_;
  TableView* checks_;
  FindingsPanel* findings_;
  ObstructionsPanel* obstructions_;
  TableView* walls_;
  TableView* clear_box_;
  TableView* fit_;
  TableView* landings_;
  TableView* heights_;
  ChangesPanel* changes_;
  TableView* quality_;
  TableView* self_calibration_;
};

}  // namespace plumbline
