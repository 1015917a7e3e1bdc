#pragma once

#include <QTabWidget>

#include "core/survey/inspection/inspection.h"

namespace plumbline {

class TableView;
class Selection;

/// The comparison's figures, places and findings, each in a table.
class ChangesPanel : public QTabWidget {
  Q_OBJECT

 public:
  explicit ChangesPanel(Selection& selection, QWidget* parent = nullptr);

  /// The notes must hold a comparison.
  void showChanges(const Inspection& inspection, const Notes& notes);

 private:
  TableView* places_;
  TableView* figures_;
  TableView* obstructions_;
  TableView* findings_;
};

}  // namespace plumbline
