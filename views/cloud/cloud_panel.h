#pragma once

#include <QWidget>
#include <memory>

#include "views/common/selection.h"

class QLabel;

namespace plumbline {

class CloudView;
struct Inspection;

/// The 3D view with its colour legend, or the reason why there is none.
class CloudPanel : public QWidget {
  Q_OBJECT

 public:
  explicit CloudPanel(Selection& selection, QWidget* parent = nullptr);

  void setInspection(const std::shared_ptr<const Inspection>& inspection);

 private:
  CloudView* view_ = nullptr;
  QLabel* outward_ = nullptr;
  QLabel* inward_ = nullptr;
  QLabel* meaning_ = nullptr;
};

}  // namespace plumbline
