#pragma once

#include <QWidget>
#include <memory>

#include "views/common/selection.h"

class QTabWidget;

namespace plumbline {

class CloudPanel;
class PlotView;
class TableView;
class VerdictBanner;
struct Inspection;

/// The verdict above the 3D view, the plots and the tables.
class ReviewPage : public QWidget {
  Q_OBJECT

 public:
  explicit ReviewPage(Selection& selection, QWidget* parent = nullptr);

  void setInspection(const std::shared_ptr<const Inspection>& inspection);

 private:
  VerdictBanner* banner_;
  CloudPanel* cloud_;
  QTabWidget* plots_;
  PlotView* verticality_;
  PlotView* sizes_;
  QTabWidget* tables_;
  TableView* checks_;
  TableView* walls_;
  TableView* clear_box_;
  TableView* landings_;
  TableView* survey_;
  TableView* warnings_;
};

}  // namespace plumbline
