#include "views/start/cloud_settings_page.h"

#include <QChar>
#include <QCheckBox>
#include <QComboBox>
#include <QDoubleSpinBox>
#include <QFormLayout>
#include <QHBoxLayout>
#include <QLabel>
#include <QPen>
#include <QTransform>

#include "core/engine/jobs.h"
#include "views/common/ink.h"
#include "views/common/shown.h"
#include "views/common/zoom_view.h"

namespace plumbline {

CloudSettingsPage::CloudSettingsPage(const CloudSettings& settings, const InputSummary& summary,
                                     QWidget* parent)
    : QWidget(parent),
      sample_(summary.sample),
      unit_(new QComboBox),
      up_(new QComboBox),
      cropping_(new QCheckBox(tr("Crop, in the file's coordinates"))),
      preview_(new ZoomView) {
  unit_->addItems({tr("As the file says, or else metres"), tr("Metres"), tr("Centimetres"), tr("Millimetres"),
                   tr("Feet"), tr("Inches")});
  unit_->setCurrentIndex(static_cast<int>(settings.unit));
  for (const char* name : namesOf(UpAxis{})) up_->addItem(name);
  up_->setCurrentIndex(static_cast<int>(settings.up));
  up_->setObjectName("up_axis");
  cropping_->setChecked(settings.crop.has_value());
  auto* form = new QFormLayout;
  form->addRow(tr("Units:"), unit_);
  form->addRow(tr("Up axis:"), up_);
  form->addRow(cropping_);
  const Eigen::AlignedBox3d box = settings.crop.value_or(
      Eigen::AlignedBox3d(summary.bounds.min().array().floor(), summary.bounds.max().array().ceil()));
  for (const int axis : {0, 1, 2}) {
    auto* row = new QHBoxLayout;
    for (const int end : {0, 1}) {
      QDoubleSpinBox* limit = limits_.at(axis).at(end) = new QDoubleSpinBox;
      limit->setRange(-1e10, 1e10);
      limit->setValue(end == 0 ? box.min()[axis] : box.max()[axis]);
      limit->setEnabled(cropping_->isChecked());
      connect(cropping_, &QCheckBox::toggled, limit, &QWidget::setEnabled);
      connect(limit, &QDoubleSpinBox::valueChanged, this, &CloudSettingsPage::drawPreview);
      row->addWidget(limit);
    }
    form->addRow(QString(QChar('x' + axis)), row);
  }
  form->addRow(
      plainLabel(tr("The shaft is found without cropping. To choose one of several, click two corners around "
                    "it in the picture.")));
  preview_->setObjectName("crop_preview");
  preview_->setMinimumSize(340, 340);
  auto* row = new QHBoxLayout(this);
  row->addLayout(form);
  row->addWidget(preview_, 1);
  connect(up_, &QComboBox::currentIndexChanged, this, &CloudSettingsPage::drawPreview);
  connect(cropping_, &QCheckBox::toggled, this, &CloudSettingsPage::drawPreview);
  connect(preview_, &ZoomView::picked, this, &CloudSettingsPage::pickCorner);
  drawPreview();
}

std::array<int, 2> CloudSettingsPage::planAxes() const {
  const int up = 2 - up_->currentIndex() % 3;
  return {(up + 1) % 3, (up + 2) % 3};
}

CloudSettings CloudSettingsPage::settings() const {
  CloudSettings settings{
      static_cast<CloudUnit>(unit_->currentIndex()), static_cast<UpAxis>(up_->currentIndex()), {}};
  const auto corner = [this](int end) {
    return Vector3(limits_[0].at(end)->value(), limits_[1].at(end)->value(), limits_[2].at(end)->value());
  };
  if (cropping_->isChecked()) settings.crop = Eigen::AlignedBox3d(corner(0)).extend(corner(1));
  return settings;
}

void CloudSettingsPage::drawPreview() {
  constexpr int kSide = 700;
  const auto plan_of = [axes = planAxes()](const Vector3& point) {
    return QPointF(point[axes[0]], point[axes[1]]);
  };
  QPolygonF points;
  for (const Vector3& point : sample_) points << plan_of(point);
  const QRectF extent = points.boundingRect();
  const double scale = 0.94 * kSide / std::max({extent.width(), extent.height(), 1e-3});
  pixel_from_plan_ = QTransform()
                         .translate(kSide / 2.0, kSide / 2.0)
                         .scale(scale, -scale)
                         .translate(-extent.center().x(), -extent.center().y());
  QImage picture(kSide, kSide, QImage::Format_RGB32);
  picture.fill(Qt::white);
  QPainter painter(&picture);
  // Faint, so that walls, where points pile up, stand out from floors.
  painter.setPen(QPen(QColor(20, 70, 150, 60), 2));
  painter.drawPoints(pixel_from_plan_.map(points));
  painter.setPen(QPen(Ink().cursor, 3));
  if (const auto crop = settings().crop)
    painter.drawRect(pixel_from_plan_.mapRect(QRectF(plan_of(crop->min()), plan_of(crop->max()))));
  preview_->setPicture(picture);
}

void CloudSettingsPage::pickCorner(const QPointF& pixel) {
  const QPointF place = pixel_from_plan_.inverted().map(pixel);
  cropping_->setChecked(true);
  limits_.at(planAxes()[0]).at(next_corner_)->setValue(place.x());
  limits_.at(planAxes()[1]).at(next_corner_)->setValue(place.y());
  next_corner_ = 1 - next_corner_;
}

}  // namespace plumbline
