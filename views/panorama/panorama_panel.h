#pragma once

#include "views/common/picture_view.h"

class QToolButton;

namespace plumbline {

class PanoramaView;
class PhotographView;

class PanoramaPanel : public QWidget {
  Q_OBJECT
 public:
  explicit PanoramaPanel(Notebook& notebook, QWidget* parent = nullptr);
  void setInspection(const std::shared_ptr<const Inspection>& inspection);

 private:
  PanoramaView* panorama_;
  PhotographView* photograph_;
  QWidget* controls_;
  QToolButton* original_;
};

}  // namespace plumbline
