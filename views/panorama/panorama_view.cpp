#include "views/panorama/panorama_view.h"

#include <QImage>
#include <QPainter>
#include <utility>

#include "core/foundation/base/units.h"
#include "views/common/colours.h"
#include "views/common/pictures.h"
#include "views/common/result_wording.h"
#include "views/common/shown.h"

namespace plumbline {

void PanoramaView::setInspection(std::shared_ptr<const Inspection> inspection) {
  stitching_.start([this](const Progress&) { return [this] { update(); }; });
  stitched_.reset();
  surroundings_.reset();
  station_ = inspection->album.stations.size() / 2;
  turn_ = kPi;
  slope_ = 0;
  ShaftView::setInspection(std::move(inspection));
}

void PanoramaView::step(int stations) {
  if (!hasStations()) return;
  const std::vector<Vector3>& all = inspection()->album.stations;
  selection().setHeight(all[std::clamp<std::ptrdiff_t>(static_cast<std::ptrdiff_t>(station_) + stations, 0,
                                                       std::ssize(all) - 1)]
                            .z());
}

void PanoramaView::followSelection() {
  const std::optional<Vector3>& point = selection().point();
  if (!hasStations() || !selection().height() || (point && !selection().finding() && shows(*point))) return;
  station_ = inspection()->album.stationNear(*selection().height());
  if (!point) return;
  const Vector3 offset = *point - inspection()->album.stations[station_];
  turn_ = std::atan2(-offset.x(), -offset.y());
  slope_ = offset.z() / std::max(0.1, offset.head<2>().norm());
  drag({}, {});
}

void PanoramaView::drag(const QPointF& by, Qt::MouseButtons /*buttons*/) {
  turn_ -= by.x() / focalLength();
  const double limit = std::max(0.0, kPanoramaSlope - height() / (2 * focalLength()));
  slope_ = std::clamp(slope_ + by.y() / focalLength(), -limit, limit);
}

void PanoramaView::zoom(double factor, const QPointF& about) {
  const double before = std::exchange(zoom_, std::clamp(zoom_ * factor, 0.7, 16.0));
  drag((about - QRectF(rect()).center()) * (1 - zoom_ / before), {});
}

std::optional<QPointF> PanoramaView::project(const Vector3& point) const {
  if (!hasStations()) return std::nullopt;
  const Vector3 offset = point - inspection()->album.stations[station_];
  const double ahead = offset.dot(panoramaDirection(turn_));
  if (ahead < 0.05 || std::abs(offset.z()) > kPanoramaSlope * offset.head<2>().norm()) return std::nullopt;
  return QRectF(rect()).center() +
         focalLength() *
             QPointF(offset.dot(panoramaDirection(turn_ + kPi / 2)) / ahead, slope_ - offset.z() / ahead);
}

std::optional<Vector3> PanoramaView::surfaceAt(const QPointF& position) const {
  if (!ready() || !surroundings_) return std::nullopt;
  const QPointF at = (position - QRectF(rect()).center()) / focalLength();
  return surroundings_->pointTowards(panoramaDirection(turn_) + at.x() * panoramaDirection(turn_ + kPi / 2) +
                                     (slope_ - at.y()) * Vector3::UnitZ());
}

std::optional<Vector3> PanoramaView::subject() const {
  return selection().point() && shows(*selection().point()) ? selection().point()
                                                            : surfaceAt(rect().center());
}

void PanoramaView::stitch() {
  stitching_.start([this, source = inspection(), station = station_](const Progress&) {
    QImage picture;
    Text problem;
    try {
      picture =
          toQImage(stitchPanorama(source->album, station, source->load_photo, source->cloud, source->shape));
    } catch (const Error& error) {
      problem = error.text();
    }
    return [=, this,
            around = std::make_shared<const Surroundings>(source->cloud, source->shape,
                                                          source->album.stations[station])] {
      picture_ = picture;
      problem_ = shown(problem);
      surroundings_ = around;
      stitched_ = station;
      update();
    };
  });
}

void PanoramaView::paintPicture(QPainter& painter) {
  painter.fillRect(rect(), kSceneBackground);
  if (!hasStations()) return paintNotice(painter, tr("This session has no photographs."));
  if (!ready() && !stitching_.busy()) stitch();
  if (!stitched_ || picture_.isNull()) return paintNotice(painter, stitched_ ? problem_ : tr("Stitching…"));
  painter.setRenderHint(QPainter::SmoothPixmapTransform);
  const double focal = focalLength();
  const auto column_at = [&](double x) {
    return (turn_ + std::atan((x - width() / 2.0) / focal)) / (2 * kPi) * picture_.width();
  };
  // Each upright strip of the screen is one strip of the cylinder, scaled.
  constexpr int kStrip = 2;
  for (int x = 0; x < width(); x += kStrip) {
    const double half = kPanoramaSlope * std::hypot(focal, x + (kStrip - width()) / 2.0);
    const double span = column_at(x + kStrip) - column_at(x);
    const double from = column_at(x) - picture_.width() * std::floor(column_at(x) / picture_.width());
    painter.drawImage(QRectF(x, height() / 2.0 + slope_ * focal - half, kStrip, 2 * half), picture_,
                      QRectF(std::min(from, picture_.width() - span), 0, span, picture_.height()));
  }
  const Vector3& centre = inspection()->album.stations[station_];
  for (const Wall wall : kWalls) {
    if (const auto at = project(inspection()->shape.pointOn(wall, 0, centre.z())))
      paintTag(painter, {at->x(), 12}, titleOf(wall));
  }
  paintTag(painter, {width() / 2.0, height() - 14.0},
           shown(Text::tr("Station %1 of %2, at %3 m")
                     .arg(station_ + 1)
                     .arg(inspection()->album.stations.size())
                     .arg(centre.z(), 1)));
}

}  // namespace plumbline
