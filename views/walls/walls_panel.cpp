#include "views/walls/walls_panel.h"

#include <QComboBox>
#include <QGridLayout>
#include <QHBoxLayout>
#include <QScrollBar>

#include "views/common/colours.h"
#include "views/common/legend.h"

namespace plumbline {

WallsPanel::WallsPanel(Notebook& notebook, QWidget* parent)
    : QWidget(parent),
      view_(new WallsView(notebook)),
      look_(new QComboBox),
      bar_(new QScrollBar),
      legend_(new Legend) {
  view_->setObjectName("unrolled_walls");
  look_->setObjectName("wall_look");
  look_->addItems({tr("Photographs"), tr("Deviation")});
  view_->setToolTip(tr("Scroll or drag to move; hold Ctrl and scroll to zoom"));
  legend_->hide();
  connect(look_, &QComboBox::currentIndexChanged, this, [this](int index) {
    view_->setLook(static_cast<WallLook>(index));
    legend_->setVisible(index == static_cast<int>(WallLook::kDeviation));
  });
  // The bar counts centimetres downwards.
  bar_->setSingleStep(20);
  bar_->setPageStep(300);
  connect(bar_, &QScrollBar::actionTriggered, this,
          [this] { view_->setMiddleHeight(-bar_->sliderPosition() / 100.0); });
  connect(view_, &WallsView::moved, this, [this](double height) { bar_->setValue(qRound(-100 * height)); });

  QGridLayout* grid = gridAboveLegend(this, look_, legend_, 0);
  grid->addWidget(view_, 0, 0);
  grid->addWidget(bar_, 0, 1);
}

void WallsPanel::setInspection(const std::shared_ptr<const Inspection>& inspection) {
  const bool has_photos = !inspection->album.tiles.empty();
  look_->setCurrentIndex(static_cast<int>(has_photos ? WallLook::kPhoto : WallLook::kDeviation));
  look_->setEnabled(has_photos);
  legend_->setDeviationScale(deviationScale(inspection->result));
  bar_->setRange(qRound(-100 * inspection->result.highest_height),
                 qRound(-100 * inspection->result.lowest_height));
  view_->setInspection(inspection);
}

}  // namespace plumbline
