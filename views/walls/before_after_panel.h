#pragma once

#include <QWidget>

#include "core/survey/comparison/shaft_change.h"
#include "views/common/notebook.h"
class QComboBox;
class QLabel;

namespace plumbline {

class Legend;
class WallsView;
struct Inspection;

/// The earlier and the present walls side by side, moving in step.
class BeforeAfterPanel : public QWidget {
  Q_OBJECT

 public:
  explicit BeforeAfterPanel(Notebook& notebook, QWidget* parent = nullptr);
  ~BeforeAfterPanel() override;

  /// `earlier` is null if its session is not open.
  void setSurveys(const std::shared_ptr<const Inspection>& earlier,
                  const std::shared_ptr<const Inspection>& later,
                  const std::shared_ptr<const ShaftChange>& change);

 private:
  void applyLook();
  void follow(const WallsView& leader, WallsView& follower);

  Selection earlier_selection_;
  Notebook earlier_notes_{earlier_selection_};
  std::shared_ptr<const Inspection> earlier_;
  std::shared_ptr<const Inspection> later_;
  std::shared_ptr<const ShaftChange> change_;
  QLabel* earlier_name_;
  WallsView* before_;
  WallsView* after_;
  QComboBox* look_;
  Legend* legend_;
  bool following_ = false;
};

}  // namespace plumbline
