#include "views/cloud/cloud_view.h"

#include <QPainter>
#include <QPen>
#include <QPolygonF>
#include <utility>

namespace plumbline {
namespace {

constexpr double kTurnPerPixel = 0.4 * kDegree;
constexpr double kPickPixels = 6;

}  // namespace

CloudView::CloudView(Notebook& notebook, CloudCanvas& canvas) : PictureView(notebook), canvas_(canvas) {}

void CloudView::setCloud(ShownCloud shown) {
  shown_ = std::move(shown);
  frame().tiles.reset();
  showView(StandardView::kWhole);
  Q_EMIT cloudChanged();
}

void CloudView::setColouring(CloudColour colouring) {
  colouring_ = colouring;
  // A huge cloud shows its coarse levels first.
  if (hasPicture()) makeTiles(shown_.cloud->size() > 3'000'000 ? kDetailLevels - 2 : kDetailLevels);
}

void CloudView::makeTiles(int details) {
  tiling_.start([this, details, source = shown_, colouring = colouring_](const Progress& progress) {
    return
        [this, details,
         tiles = std::make_shared<const CloudTiles>(makeCloudTiles(source, colouring, details, progress))] {
          frame().tiles = tiles;
          moved();
          if (details < kDetailLevels) makeTiles(kDetailLevels);
        };
  });
}

void CloudView::showLayer(const Layer& layer, bool on) {
  *layer.is_shown = on;
  moved();
}

void CloudView::setClip(const Range& heights) {
  frame().clip = heights;
  moved();
}

void CloudView::showView(StandardView view) {
  if (!hasPicture()) return;
  const double across = shown_.plan.diagonal().norm();
  ShaftCamera& camera = frame().camera;
  camera = {.focus_height = shown_.heights.middle()};
  if (view == StandardView::kStorey) camera.focus_height = selection().height().value_or(camera.focus_height);
  if (view >= StandardView::kFront) {
    camera.azimuth = view == StandardView::kSide ? 0 : -kPi / 2;
    camera.elevation = view == StandardView::kAbove ? 89 * kDegree : 0;
  }
  fitCamera(camera, view, across);
  frame().radius = std::max(4.0, across);
  moved();
}

void CloudView::moved() {
  canvas_.redraw();
  update();
}

void CloudView::drag(const QPointF& by, Qt::MouseButtons buttons) {
  ShaftCamera& camera = frame().camera;
  if (buttons == Qt::LeftButton) {
    camera.orbit(-by.x() * kTurnPerPixel, by.y() * kTurnPerPixel);
  } else {
    camera.pan(Vector2(-by.x(), by.y()) / pixelsPerMetre());
  }
  moved();
}

void CloudView::zoom(double factor, const QPointF& about) {
  double& half_height = frame().camera.half_height;
  const double before = std::exchange(
      half_height, std::clamp(half_height / factor, 0.2, std::abs(shown_.heights.high) + 2 * frame().radius));
  drag((about - QRectF(rect()).center()) * (1 - before / half_height), Qt::RightButton);
}

std::optional<QPointF> CloudView::project(const Vector3& point) const {
  if (!overlaps(frame().clip, {point.z(), point.z()})) return std::nullopt;
  const Vector3 seen = camera().viewFromShaft() * point;
  return QRectF(rect()).center() + pixelsPerMetre() * QPointF(seen.x(), -seen.y());
}

std::optional<Vector3> CloudView::surfaceAt(const QPointF& position) const {
  const CloudScene::Frame& frame = canvas_.frame();
  if (!frame.tiles) return std::nullopt;
  const QPointF offset = (position - QRectF(rect()).center()) / pixelsPerMetre();
  const Eigen::Affine3f from_pointer =
      (Eigen::Translation3d(-offset.x(), offset.y(), 0) * camera().viewFromShaft()).cast<float>();
  const double reach = std::max(kPickPixels / pixelsPerMetre(), 0.02);
  std::optional<Vector3> best;
  double best_score = 0;
  for (const CloudTile& tile : *frame.tiles) {
    if (tile.detail > frame.detail || !frame.filter.covers(tile)) continue;
    for (const auto& [x, y, z] : tile.positions) {
      const Eigen::Vector3f seen = from_pointer * Eigen::Vector3f(x, y, z);
      if (seen.head<2>().squaredNorm() > square(reach) || !overlaps(frame.clip, {z, z})) continue;
      // Depth picks the near wall; among its points, the one closest to the pointer wins.
      const double score = seen.z() - 5 * seen.head<2>().norm();
      if (!best || score > best_score) std::tie(best, best_score) = std::pair(Vector3(x, y, z), score);
    }
  }
  return best;
}

void CloudView::paintPicture(QPainter& painter) {
  painter.setRenderHint(QPainter::Antialiasing);
  if (!shows_path_) return;
  const Trajectory& path = *shown_.path;
  QPolygonF line;
  for (std::size_t i = 0; i < path.size(); i += path.size() / 3000 + 1) {
    if (const std::optional<QPointF> at = project(path[i].pose.translation)) line << *at;
  }
  painter.setPen(QPen(QColor(255, 230, 90), 0));
  painter.drawPolyline(line);
}

}  // namespace plumbline
