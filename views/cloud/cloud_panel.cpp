#include "views/cloud/cloud_panel.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>

#include "views/cloud/cloud_view.h"
#include "views/common/colours.h"
#include "views/common/shown.h"

namespace plumbline {
namespace {

QLabel* colourBar() {
  constexpr int kSteps = 101;
  QImage ramp(kSteps, 1, QImage::Format_RGB32);
  for (int i = 0; i < kSteps; ++i)
    ramp.setPixel(i, 0, deviationColour(2.0F * static_cast<float>(i) / (kSteps - 1) - 1));
  auto* bar = new QLabel;
  bar->setPixmap(QPixmap::fromImage(ramp));
  bar->setScaledContents(true);
  bar->setFixedHeight(12);
  bar->setMinimumWidth(40);
  return bar;
}

}  // namespace

CloudPanel::CloudPanel(Selection& selection, QWidget* parent) : QWidget(parent) {
  auto* column = new QVBoxLayout(this);
  column->setContentsMargins(0, 0, 0, 0);
  if (!CloudView::isSupported()) {
    QLabel* reason = plainLabel(
        tr("The 3D view needs OpenGL 3.2, which this display does not offer. Everything else works."));
    reason->setAlignment(Qt::AlignCenter);
    column->addWidget(reason);
    return;
  }
  view_ = new CloudView(selection);
  view_->setToolTip(tr("Drag to turn, right-drag to move, scroll to zoom, click to pick a height"));
  outward_ = new QLabel;
  inward_ = new QLabel;
  meaning_ = plainLabel();
  auto* whole = new QPushButton(tr("Whole shaft"));
  connect(whole, &QPushButton::clicked, view_, &CloudView::showWholeShaft);

  auto* legend = new QHBoxLayout;
  legend->addWidget(outward_);
  legend->addWidget(colourBar(), 1);
  legend->addWidget(inward_);
  legend->addWidget(whole);
  column->addWidget(view_, 1);
  column->addLayout(legend);
  column->addWidget(meaning_);
}

void CloudPanel::setInspection(const std::shared_ptr<const Inspection>& inspection) {
  if (view_ == nullptr) return;
  view_->setInspection(inspection);
  const double scale = toMillimetres(deviationScale(inspection->result));
  outward_->setText(tr("−%1 mm").arg(scale));
  inward_->setText(tr("+%1 mm").arg(scale));
  meaning_->setText(inspection->result.datum == Datum::kNone
                        ? tr("Red is into the shaft; grey is not wall. With no datum, lean does not show.")
                        : tr("Red is into the shaft; grey is not wall."));
}

}  // namespace plumbline
