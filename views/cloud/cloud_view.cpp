#include "views/cloud/cloud_view.h"

#include <QLineF>
#include <QPainter>
#include <QPen>
#include <QPolygonF>
#include <utility>

#include "views/common/colours.h"

namespace plumbline {
namespace {

constexpr double kTurnPerPixel = 0.4 * kDegree;
constexpr double kPickPixels = 6;
constexpr double kStationRadius = 4;

}  // namespace

CloudView::CloudView(Notebook& notebook, CloudCanvas& canvas) : PictureView(notebook), canvas_(canvas) {}

void CloudView::setInspection(std::shared_ptr<const Inspection> inspection) {
  PictureView::setInspection(std::move(inspection));
  canvas_.frame().tiles.reset();
  showView(StandardView::kWhole);
}

void CloudView::setColouring(CloudColour colouring) {
  colouring_ = colouring;
  // A huge cloud shows its coarse levels first.
  if (inspection()) makeTiles(inspection()->cloud.size() > 3'000'000 ? kDetailLevels - 2 : kDetailLevels);
}

void CloudView::makeTiles(int details) {
  tiling_.start([this, details, source = inspection(), colouring = colouring_](const Progress& progress) {
    return
        [this, details,
         tiles = std::make_shared<const CloudTiles>(makeCloudTiles(*source, colouring, details, progress))] {
          canvas_.frame().tiles = tiles;
          moved();
          if (details < kDetailLevels) makeTiles(kDetailLevels);
        };
  });
}

void CloudView::setLayers(const CloudLayers& layers) {
  layers_ = layers;
  moved();
}

void CloudView::setClip(const Range& heights) {
  canvas_.frame().clip = heights;
  moved();
}

void CloudView::showView(StandardView view) {
  const Range all{inspection()->result.lowest_height, inspection()->result.highest_height};
  const double across = std::hypot(inspection()->shape.mean().size(0), inspection()->shape.mean().size(1));
  ShaftCamera& camera = canvas_.frame().camera;
  camera = {.focus_height = all.middle(), .half_height = all.size() / 2 + 1};
  if (view == StandardView::kSqueezed || view == StandardView::kFront || view == StandardView::kSide) {
    camera.squeeze = std::min(1.0, 1.6 * across / all.size());
    camera.half_height = camera.squeeze * all.size() / 2 + 0.3 * across;
  }
  if (view == StandardView::kStorey)
    std::tie(camera.focus_height, camera.half_height) =
        std::pair(selection().height().value_or(all.middle()), 0.9 * across);
  if (view >= StandardView::kFront)
    std::tie(camera.azimuth, camera.elevation) = std::pair(view == StandardView::kSide ? 0 : -kPi / 2, 0);
  if (view == StandardView::kAbove)
    std::tie(camera.elevation, camera.half_height, camera.squeeze) =
        std::tuple(89 * kDegree, 0.7 * across, 0.02);
  canvas_.frame().radius = std::max(4.0, across);
  if (inspection()->result.map) {
    camera.squeeze = 1;
    camera.half_height =
        0.55 * across * std::max(1.0, static_cast<double>(height()) / std::max(1, width()) * 0.85);
    if (view < StandardView::kFront) camera.elevation = 55 * kDegree;
  }
  moved();
}

void CloudView::moved() {
  CloudScene::Frame& frame = canvas_.frame();
  for (const Wall wall : kWalls)
    frame.filter.hidden[wall] = !layers_.near_walls && !inspection()->result.map &&
                                inwardNormal(wall).dot(camera().towardsViewer()) < -0.1;
  canvas_.redraw();
  update();
}

void CloudView::drag(const QPointF& by, Qt::MouseButtons buttons) {
  ShaftCamera& camera = canvas_.frame().camera;
  buttons == Qt::LeftButton ? camera.orbit(-by.x() * kTurnPerPixel, by.y() * kTurnPerPixel)
                            : camera.pan(Vector2(-by.x(), by.y()) / pixelsPerMetre());
  moved();
}

void CloudView::zoom(double factor, const QPointF& about) {
  double& half_height = canvas_.frame().camera.half_height;
  const double before = std::exchange(
      half_height, std::clamp(half_height / factor, 0.2,
                              std::abs(inspection()->result.highest_height) + 2 * canvas_.frame().radius));
  drag((about - QRectF(rect()).center()) * (1 - before / half_height), Qt::RightButton);
}

void CloudView::followSelection() {
  const std::optional<double> height = selection().height();
  const std::optional<Vector3>& point = selection().point();
  if (!height || inspection()->result.map) return;
  ShaftCamera& camera = canvas_.frame().camera;
  if (point && canvas_.frame().filter.hidden[inspection()->shape.wallNear(*point)]) {
    const Vector3 facing = inwardNormal(inspection()->shape.wallNear(*point));
    camera.azimuth = std::atan2(facing.y(), facing.x()) + 35 * kDegree;
  } else if (point ? shows(*point) : overlaps(camera.visibleHeights(0), {*height, *height})) {
    return;
  }
  if (!overlaps(camera.visibleHeights(-1), {*height, *height})) camera.focus_height = *height;
  camera.sideways = 0;
  moved();
}

std::optional<QPointF> CloudView::project(const Vector3& point) const {
  if (!overlaps(canvas_.frame().clip, {point.z(), point.z()})) return std::nullopt;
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

bool CloudView::showsStations() const {
  return layers_.stations &&
         pixelsPerMetre() * camera().squeeze * std::cos(camera().elevation) > 2.2 * kStationRadius;
}

void CloudView::click(const QPointF& position) {
  for (const Vector3& station : inspection()->album.stations) {
    const std::optional<QPointF> at = project(station);
    if (!showsStations() || selection().tool() != Tool::kSelect || !at ||
        QLineF(*at, position).length() > kStationRadius + 2)
      continue;
    selection().setHeight(station.z());
    Q_EMIT selection().stationPicked();
    return;
  }
  PictureView::click(position);
}

void CloudView::paintBox(QPainter& painter, const Outline& outline, const Range& heights) const {
  const Range& clip = canvas_.frame().clip;
  const Range shown{std::max(heights.low, clip.low), std::min(heights.high, clip.high)};
  const auto corner = [&](int i, double z) {
    return project({outline[i % 4 < 2 ? Wall::kLeft : Wall::kRight],
                    outline[(i + 1) % 4 < 2 ? Wall::kFront : Wall::kBack], z})
        .value_or(QPointF());
  };
  for (int i = 0; i < 4 && shown.size() >= 0; ++i) {
    painter.drawLine(corner(i, shown.low), corner(i, shown.high));
    for (const double z : {shown.low, shown.high}) painter.drawLine(corner(i, z), corner(i + 1, z));
  }
}

void CloudView::paintPicture(QPainter& painter) {
  const InspectionResult& result = inspection()->result;
  painter.setRenderHint(QPainter::Antialiasing);
  if (layers_.clear_box && !result.clear_box.empty()) {
    painter.setPen(QPen(QColor(70, 220, 130), 1));
    paintBox(painter, result.clearOutline(), {result.lowest_height, result.highest_height});
  }
  if (const std::optional<DesignSize>& design = inspection()->settings.design;
      layers_.clear_box && result.fit && design) {
    Outline box;
    for (const Wall wall : kWalls)
      box[wall] = normalAxis(wall) == 0 ? result.fit->centre_x - inwardSign(wall) * design->width / 2
                                        : result.fit->centre_y - inwardSign(wall) * design->depth / 2;
    painter.setPen(QPen(QColor(kDesignColour), 1, Qt::DashLine));
    paintBox(painter, box, {result.lowest_height, result.highest_height});
  }
  if (const std::optional<double> cursor = selection().height(); cursor && !result.map) {
    painter.setPen(QPen(QColor(kCursorColour), 2));
    paintBox(painter, inspection()->shape.at(*cursor), {*cursor, *cursor});
  }
  if (layers_.path) {
    const Trajectory& path = inspection()->shaft_from_base;
    QPolygonF line;
    for (std::size_t i = 0; i < path.size(); i += path.size() / 3000 + 1) {
      if (const std::optional<QPointF> at = project(path[i].pose.translation)) line << *at;
    }
    painter.setPen(QPen(QColor(255, 230, 90), 0));
    painter.drawPolyline(line);
  }
  painter.setPen(Qt::white);
  painter.setBrush(QColor(45, 108, 190));
  for (const Vector3& station : inspection()->album.stations) {
    if (const auto at = showsStations() ? project(station) : std::nullopt)
      painter.drawEllipse(*at, kStationRadius, kStationRadius);
  }
  if (camera().squeeze < 1 && camera().elevation < 1.5)
    paintTag(painter, {width() / 2.0, height() - 14.0},
             tr("Height squeezed %1 times").arg(1 / camera().squeeze, 0, 'f', 1));
}

}  // namespace plumbline
