#include "views/cloud/cloud_panel.h"

#include <QAction>
#include <QComboBox>
#include <QDoubleSpinBox>
#include <QGridLayout>
#include <QHBoxLayout>
#include <QLabel>
#include <QLayout>
#include <QMenu>
#include <QPushButton>
#include <QStandardItemModel>

#include "views/cloud/cloud_view.h"
#include "views/common/colours.h"
#include "views/common/display_units.h"
#include "views/common/legend.h"
#include "views/common/shown.h"

namespace plumbline {

CloudPanel::CloudPanel(const std::function<CloudView*(CloudCanvas&)>& make_view, QWidget* parent)
    : QWidget(parent) {
  auto* grid = new QGridLayout(this);
  grid->setContentsMargins(0, 0, 0, 0);
  grid->setSpacing(3);
  if (!CloudCanvas::isSupported()) {
    QLabel* reason = plainLabel(
        tr("The 3D view needs OpenGL 3.2, which this display does not offer. Everything else works."));
    reason->setObjectName("no_3d");
    reason->setAlignment(Qt::AlignCenter);
    grid->addWidget(reason);
    return;
  }
  auto* canvas = new CloudCanvas;
  canvas->setObjectName("cloud_canvas");
  view_ = make_view(*canvas);
  connect(view_, &CloudView::cloudChanged, this, &CloudPanel::followCloud);
  view_->setToolTip(tr("Drag to turn, right-drag to move, scroll to zoom, click to pick"));
  grid->addLayout(makeControls(), 0, 0);
  grid->addWidget(canvas, 1, 0);
  grid->addWidget(view_, 1, 0);
  grid->addWidget(legend_ = new Legend, 2, 0);
  grid->addLayout(makeClipping(), 3, 0);
  grid->setRowStretch(1, 1);
}

QLayout* CloudPanel::makeControls() {
  colouring_ = new QComboBox;
  colouring_->setObjectName("cloud_colour");
  colouring_->addItems({tr("Deviation"), tr("Height"), tr("Photographs")});
  connect(colouring_, &QComboBox::activated, this, &CloudPanel::applyColouring);
  auto* row = new QHBoxLayout;
  row->addWidget(colouring_, 1);
  const auto add_menu = [&](const QString& title) {
    auto* button = new QPushButton(title);
    button->setMenu(new QMenu(button));
    row->addWidget(button);
    return button->menu();
  };
  QMenu* views = add_menu(tr("View"));
  for (int i = 0;
       const QString& name : {tr("Everything"), tr("Everything, height squeezed"), tr("Storey at the cursor"),
                              tr("From the landing"), tr("From the side"), tr("From above")})
    views->addAction(name, this, [this, view = static_cast<StandardView>(i++)] { view_->showView(view); });
  QMenu* show = add_menu(tr("Show"));
  for (const CloudView::Layer& layer : view_->layers()) {
    QAction* action =
        show->addAction(layer.name, this, [this, layer](bool on) { view_->showLayer(layer, on); });
    action->setCheckable(true);
    action->setChecked(*layer.is_shown);
  }
  return row;
}

QLayout* CloudPanel::makeClipping() {
  auto* row = new QHBoxLayout;
  row->addWidget(new QLabel(shown(Text::tr("Height (m)"))));
  for (QDoubleSpinBox** box : {&lowest_, &highest_}) {
    *box = new QDoubleSpinBox;
    (*box)->setDecimals(1);
    (*box)->setToolTip(tr("Only what lies between these heights is shown"));
    row->addWidget(*box, 1);
    connect(*box, &QDoubleSpinBox::valueChanged, this, [this] {
      view_->setClip({lowest_->value() / heightScale(), highest_->value() / heightScale()});
    });
  }
  return row;
}

void CloudPanel::followCloud() {
  const ShownCloud& cloud = view_->shownCloud();
  for (QDoubleSpinBox* box : {lowest_, highest_})
    box->setRange(std::floor((cloud.heights.low - 0.1) * heightScale()),
                  std::ceil((cloud.heights.high + 0.1) * heightScale()));
  lowest_->setValue(lowest_->minimum());
  highest_->setValue(cloud.cut_off_at ? *cloud.cut_off_at * heightScale() : highest_->maximum());
  const std::vector<Slab>& slabs = cloud.cloud->slabs;
  const bool has_photos = !slabs.empty() && !slabs.front().colours.empty();
  qobject_cast<QStandardItemModel*>(colouring_->model())
      ->item(static_cast<int>(CloudColour::kPhoto))
      ->setEnabled(has_photos);
  if (!has_photos)
    colouring_->setCurrentIndex(std::min(colouring_->currentIndex(), static_cast<int>(CloudColour::kHeight)));
  if (!cloud.deviations_first)
    colouring_->setCurrentIndex(static_cast<int>(has_photos ? CloudColour::kPhoto : CloudColour::kHeight));
  else if (!deviations_came_first_)
    colouring_->setCurrentIndex(static_cast<int>(CloudColour::kDeviation));
  deviations_came_first_ = cloud.deviations_first;
  applyColouring();
}

void CloudPanel::applyColouring() {
  const auto colouring = static_cast<CloudColour>(colouring_->currentIndex());
  const ShownCloud& cloud = view_->shownCloud();
  view_->setColouring(colouring);
  if (colouring == CloudColour::kDeviation) return legend_->setDeviationScale(cloud.deviation_scale);
  if (colouring == CloudColour::kPhoto)
    return legend_->setScale(tr("Dark grey was not photographed"), {}, {});
  legend_->setScale(shown(Text::tr("%1 m").arg(cloud.heights.low, 1)),
                    shown(Text::tr("%1 m").arg(cloud.heights.high, 1)), heightColour);
}

}  // namespace plumbline
