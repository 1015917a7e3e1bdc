#include "views/accuracy/picking_dialog.h"

#include <QDialogButtonBox>
#include <QHBoxLayout>
#include <QLabel>
#include <QPen>
#include <QPolygonF>
#include <QPushButton>
#include <QVBoxLayout>

#include "core/accuracy/calibration/camera_to_lidar.h"
#include "views/common/ink.h"
#include "views/common/pictures.h"
#include "views/common/shown.h"
#include "views/common/zoom_view.h"

namespace plumbline {

PickingDialog::PickingDialog(const PickingScene& scene, const std::vector<PickedPair>& pairs, QWidget* parent)
    : QDialog(parent), scan_(scene.scan), prompt_(plainLabel()), photo_(new ZoomView), plan_(new ZoomView) {
  setWindowTitle(tr("Pick points"));
  for (const auto& [pixel, in_scan] : pairs) {
    pixels_ << QPointF(pixel.x(), pixel.y());
    places_.push_back(in_scan);
  }
  photo_->setObjectName("pick_photo");
  plan_->setObjectName("pick_plan");
  photo_->setPicture(toQImage(scene.picture));
  plan_->setPicture(drawPlan());
  auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
  const QPushButton* back = buttons->addButton(tr("Take back the last"), QDialogButtonBox::ResetRole);
  auto* pictures = new QHBoxLayout;
  pictures->addWidget(photo_, 4);
  pictures->addWidget(plan_, 3);
  auto* layout = new QVBoxLayout(this);
  layout->addWidget(prompt_);
  layout->addLayout(pictures, 1);
  layout->addWidget(buttons);
  resize(1200, 640);

  connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
  connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
  connect(photo_, &ZoomView::picked, this, [this](const QPointF& pixel) {
    pixels_.resize(std::ssize(places_));
    pixels_ << pixel;
    showPicks();
  });
  connect(plan_, &ZoomView::picked, this, [this](const QPointF& pixel) {
    const QPointF place = plan_from_scan_.inverted().map(pixel);
    places_.resize(pixels_.size());
    if (!places_.empty()) places_.back() = snapToScan(scan_, {place.x(), place.y()});
    showPicks();
  });
  connect(back, &QPushButton::clicked, this, [this] {
    if (!pixels_.empty()) pixels_.pop_back();
    places_.resize(pixels_.size());
    showPicks();
  });
  showPicks();
}

std::vector<PickedPair> PickingDialog::pairs() const {
  std::vector<PickedPair> pairs;
  for (int i = 0; i < std::ssize(places_); ++i)
    pairs.push_back({{pixels_[i].x(), pixels_[i].y()}, places_[i]});
  return pairs;
}

QImage PickingDialog::drawPlan() {
  constexpr int kSide = 1600;
  Eigen::AlignedBox2d box(Vector2(-0.5, -0.5), Vector2(0.5, 0.5));
  for (const Vector2& point : scan_) box.extend(point);
  const double scale = 0.92 * kSide / box.sizes().maxCoeff();
  plan_from_scan_.translate(kSide / 2.0, kSide / 2.0)
      .scale(scale, -scale)
      .translate(-box.center().x(), -box.center().y());
  QImage plan(kSide, kSide, QImage::Format_RGB32);
  plan.fill(Qt::white);
  QPainter painter(&plan);
  painter.setRenderHint(QPainter::Antialiasing);
  painter.setPen(QPen(Ink().curve, 7, Qt::SolidLine, Qt::RoundCap));
  for (const Vector2& point : scan_) painter.drawPoint(planPixelOf(point));
  painter.setPen(QPen(Ink().cursor, 7));
  painter.drawEllipse(planPixelOf({0, 0}), 16, 16);
  painter.drawLine(planPixelOf({0, 0}), planPixelOf({0, 0}) + QPointF(60, 0));
  return plan;
}

void PickingDialog::showPicks() {
  QPolygonF places;
  for (const Vector2& place : places_) places << planPixelOf(place);
  photo_->setMarks(pixels_);
  plan_->setMarks(places);
  prompt_->setText((pixels_.size() == places.size()
                        ? tr("Click mark %1 in the photograph. Zoom with the wheel.")
                        : tr("Now click mark %1 in the scan, where the orange ring is the lidar. A click "
                             "near a corner takes the corner."))
                       .arg(places.size() + 1));
}

}  // namespace plumbline
