#include "views/devices/live_views.h"

#include <QLineF>
#include <QMouseEvent>
#include <QPaintEvent>
#include <QPainter>
#include <QPen>
#include <QPolygonF>
#include <utility>

#include "core/engine/live/live_engine.h"
#include "core/formats/picture_codec.h"
#include "core/foundation/base/statistics.h"
#include "views/common/colours.h"
#include "views/common/pictures.h"
#include "views/common/shown.h"

namespace plumbline {

namespace {

double reachOfMap(const LiveSnapshot& snapshot) {
  double reach = 2;
  for (const Vector2& point : snapshot.section) reach = std::max(reach, point.lpNorm<Eigen::Infinity>());
  return 1.05 * reach;
}

}  // namespace

void LiveSection::setSnapshot(std::shared_ptr<const LiveSnapshot> snapshot) {
  snapshot_ = std::move(snapshot);
  if (snapshot_ && snapshot_->travelled) {
    reach_ = reachOfMap(*snapshot_);
  } else if (snapshot_ && !snapshot_->section.empty()) {
    std::vector<double> distances;
    for (const Vector2& point : snapshot_->section) distances.push_back(point.lpNorm<Eigen::Infinity>());
    // An open door must not make the picture jump.
    const double reach = 1.3 * quantile(distances, 0.7);
    if (std::abs(reach - reach_) > 0.2 * reach) reach_ = reach;
  }
  update();
}

void LiveSection::paintEvent(QPaintEvent* /*event*/) {
  QPainter painter(this);
  painter.fillRect(rect(), kSceneBackground);
  painter.setPen(Qt::lightGray);
  painter.drawText(rect().adjusted(8, 6, -8, -6), Qt::AlignTop | Qt::AlignLeft,
                   snapshot_ && snapshot_->travelled ? tr("Floor plan") : tr("Cross-section"));
  if (!snapshot_ || reach_ <= 0) return;
  const double scale = std::min(width(), height()) / (2 * reach_);
  const auto at = [&](const Vector2& point) {
    return QRectF(rect()).center() + scale * QPointF(point.x(), -point.y());
  };
  painter.drawLine(QLineF(10, height() - 10, 10 + scale / 2, height() - 10));
  painter.drawText(10, height() - 15, shown(Text::tr("%1 m").arg(0.5, 1)));
  QPolygonF points;
  for (const Vector2& point : snapshot_->section) points << at(point);
  painter.setRenderHint(QPainter::Antialiasing);
  painter.setPen(QPen(QColor(120, 200, 255), 2));
  painter.drawPoints(points);
  painter.setPen(Qt::NoPen);
  painter.setBrush(QColor(kCursorColour));
  painter.drawEllipse(at(snapshot_->lidar), 6, 6);
}

void LiveCloud::setSnapshot(const std::shared_ptr<const LiveSnapshot>& snapshot) {
  if (snapshot->cloud.empty() || tiling_.busy()) return;
  tiling_.start([this, snapshot](const Progress&) {
    return [this, snapshot, tiles = std::make_shared<const CloudTiles>(1, makeLiveTile(snapshot->cloud))] {
      frame().tiles = tiles;
      frame().camera.focus_height = tiles->front().heights.middle();
      frame().camera.half_height = tiles->front().heights.size() / 2 + 1.5;
      if (snapshot->travelled) {
        frame().radius = frame().camera.half_height = 1.3 * reachOfMap(*snapshot);
        frame().clip.high = tiles->front().heights.high - 0.4;
      }
      update();
    };
  });
}

void LiveCloud::mousePressEvent(QMouseEvent* event) {
  last_position_ = event->position();
}

void LiveCloud::mouseMoveEvent(QMouseEvent* event) {
  const QPointF moved =
      (event->position() - std::exchange(last_position_, event->position())) * 0.4 * kDegree;
  frame().camera.orbit(-moved.x(), moved.y());
  update();
}

void PhotoStrip::setPhotos(const std::vector<std::shared_ptr<const Image>>& photos) {
  setVisible(!photos.empty());
  if (photos == shown_ || decoding_.busy()) return;
  shown_ = photos;
  decoding_.start([this, photos](const Progress&) {
    std::vector<QImage> pictures(photos.size());
    for (std::size_t i = 0; i < photos.size(); ++i) {
      try {
        if (photos[i]) pictures[i] = toQImage(decodePicture(*photos[i], 240));
      } catch (const Error&) {
        pictures[i] = {};
      }
    }
    return [this, pictures] {
      pictures_ = pictures;
      update();
    };
  });
}

void PhotoStrip::paintEvent(QPaintEvent* /*event*/) {
  QPainter painter(this);
  painter.setRenderHint(QPainter::SmoothPixmapTransform);
  const double pitch = (width() + 4.0) / static_cast<double>(std::max<std::size_t>(1, pictures_.size()));
  for (double left = 0; const QImage& picture : pictures_) {
    const QRectF cell(left, 0, pitch - 4, height());
    painter.fillRect(cell, kSceneBackground);
    QRectF place({}, QSizeF(picture.size()).scaled(cell.size(), Qt::KeepAspectRatio));
    place.moveCenter(cell.center());
    painter.setPen(Qt::lightGray);
    if (picture.isNull()) {
      painter.drawText(cell, Qt::AlignCenter, tr("No picture"));
    } else {
      painter.drawImage(place, picture);
    }
    left += pitch;
  }
}

}  // namespace plumbline
