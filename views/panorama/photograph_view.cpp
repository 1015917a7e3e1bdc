#include "views/panorama/photograph_view.h"

#include <QImage>
#include <QPainter>
#include <QTransform>

#include "core/formats/picture_codec.h"
#include "views/common/colours.h"
#include "views/common/pictures.h"
#include "views/common/shown.h"

namespace plumbline {

void PhotographView::setInspection(std::shared_ptr<const Inspection> inspection) {
  loading_.start([](const Progress&) { return std::function<void()>(); });
  picture_ = {};
  lens_.reset();
  ShaftView::setInspection(std::move(inspection));
}

void PhotographView::showPhotoOf(const Vector3& point) {
  const Photo* photo = bestPhotoOf(inspection()->album, point).photo;
  picture_ = {};
  lens_.reset();
  notice_ = photo == nullptr ? tr("No photograph shows this spot.") : tr("Loading…");
  update();
  if (photo == nullptr) return;
  loading_.start([this, source = inspection(), photo](const Progress&) -> std::function<void()> {
    try {
      const QImage picture = toQImage(decodePicture(source->load_photo(photo->id)));
      return [=, this,
              around = std::make_shared<const Surroundings>(source->cloud, source->shape,
                                                            photo->shaft_from_camera.translation)] {
        picture_ = picture;
        photo_ = *photo;
        lens_ = Lens::from(source->album.cameras[photo->camera].calibration);
        if (lens_) lens_ = lens_->resized(picture.width(), picture.height());
        surroundings_ = around;
        zoom_ = 1;
        shift_ = {};
        update();
      };
    } catch (const Error& error) {
      return [this, text = error.text()] {
        notice_ = shown(text);
        update();
      };
    }
  });
}

void PhotographView::followSelection() {
  if (isVisible() && selection().point() && !shows(*selection().point())) showPhotoOf(*selection().point());
}

QTransform PhotographView::toScreen() const {
  const double scale = zoom_ * std::min(1.0 * width() / picture_.width(), 1.0 * height() / picture_.height());
  return QTransform()
      .translate(width() / 2.0 + shift_.x(), height() / 2.0 + shift_.y())
      .scale(scale, scale)
      .translate((1 - picture_.width()) / 2.0, (1 - picture_.height()) / 2.0);
}

std::optional<QPointF> PhotographView::project(const Vector3& point) const {
  const auto pixel =
      lens_ ? lens_->pixelOf((photo_.shaft_from_camera.inverse() * point).cast<float>()) : std::nullopt;
  return pixel ? std::optional(toScreen().map(QPointF(pixel->x(), pixel->y()))) : std::nullopt;
}

std::optional<Vector3> PhotographView::surfaceAt(const QPointF& position) const {
  if (!lens_) return std::nullopt;
  const QPointF pixel = toScreen().inverted().map(position);
  if (!picture_.rect().contains(pixel.toPoint())) return std::nullopt;
  return surroundings_->pointTowards(photo_.shaft_from_camera.rotation *
                                     lens_->directionOf({pixel.x(), pixel.y()}));
}

void PhotographView::drag(const QPointF& by, Qt::MouseButtons /*buttons*/) {
  const QSizeF limit = QSizeF(size()) * (zoom_ - 1) / 2;
  shift_ = {std::clamp(shift_.x() + by.x(), -limit.width(), limit.width()),
            std::clamp(shift_.y() + by.y(), -limit.height(), limit.height())};
}

void PhotographView::zoom(double factor, const QPointF& about) {
  if (picture_.isNull()) return;
  const QPointF pixel = toScreen().inverted().map(about);
  zoom_ = std::clamp(zoom_ * factor, 1.0, 30.0);
  drag(about - toScreen().map(pixel), {});
}

void PhotographView::paintPicture(QPainter& painter) {
  painter.fillRect(rect(), kSceneBackground);
  if (picture_.isNull()) return paintNotice(painter, notice_);
  painter.setRenderHint(QPainter::SmoothPixmapTransform);
  painter.drawImage(toScreen().mapRect(QRectF(QPointF(-0.5, -0.5), picture_.size())), picture_);
  paintTag(painter, {width() / 2.0, height() - 14.0},
           tr("%1, %2 × %3 pixels")
               .arg(QString::fromStdString(inspection()->album.cameras[photo_.camera].name),
                    QString::number(picture_.width()), QString::number(picture_.height())));
}

}  // namespace plumbline
