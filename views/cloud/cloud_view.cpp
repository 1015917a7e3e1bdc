#include "views/cloud/cloud_view.h"

#include <QMouseEvent>
#include <QOpenGLContext>
#include <QSurfaceFormat>
#include <QWheelEvent>

#include "core/engine/live_engine.h"

namespace plumbline {
namespace {

// Software OpenGL draws about six million points a second.
constexpr std::size_t kMovingBudget = 200'000;
constexpr std::size_t kStillBudget = 1'500'000;
constexpr int kSettleMilliseconds = 200;
constexpr double kTurnPerPixel = 0.4 * kDegree;
constexpr double kPickPixels = 5;

QSurfaceFormat vtkFormat() {
  QSurfaceFormat format;
  format.setRenderableType(QSurfaceFormat::OpenGL);
  format.setVersion(3, 2);
  format.setProfile(QSurfaceFormat::CoreProfile);
  format.setDepthBufferSize(24);
  return format;
}

}  // namespace

CloudView::CloudView(Selection& selection, QWidget* parent) : QOpenGLWidget(parent), selection_(selection) {
  setFormat(vtkFormat());
  setMinimumSize(220, 200);
  settling_.setSingleShot(true);
  settling_.setInterval(kSettleMilliseconds);
  connect(&settling_, &QTimer::timeout, this, qOverload<>(&QWidget::update));
  connect(&selection, &Selection::changed, this, &CloudView::followSelection);
}

CloudView::~CloudView() {
  if (context() != nullptr) context()->disconnect(this);
  releaseScene();
}

bool CloudView::isSupported() {
  QOpenGLContext context;
  context.setFormat(vtkFormat());
  return context.create() && !context.isOpenGLES() && context.format().version() >= qMakePair(3, 2);
}

void CloudView::setInspection(const std::shared_ptr<const Inspection>& inspection) {
  frame_.tiles.reset();
  for (const WallResult& wall : inspection->result.walls) frame_.walls[wall.wall] = wall.position;
  heights_ = {inspection->result.lowest_height, inspection->result.highest_height};
  showWholeShaft();
  tiling_.start([this, inspection](const Progress& progress) {
    return [this, tiles = std::make_shared<const CloudTiles>(makeCloudTiles(*inspection, progress))] {
      frame_.tiles = tiles;
      redrawMoving();
    };
  });
}

void CloudView::showLive(const std::shared_ptr<const LiveSnapshot>& snapshot) {
  if (snapshot->cloud.empty() || tiling_.busy()) return;
  tiling_.start([this, snapshot](const Progress&) {
    return [this, tiles = std::make_shared<const CloudTiles>(1, makeLiveTile(snapshot->cloud))] {
      frame_.tiles = tiles;
      frame_.walls = {{{-1, 1, -1, 1}}};
      const Range heights = tiles->front().heights;
      if (std::abs(heights.size() - heights_.size()) > 1) {
        heights_ = heights;
        showWholeShaft();
      }
      update();
    };
  });
}

void CloudView::showWholeShaft() {
  frame_.camera = {.focus_height = heights_.middle(), .half_height = heights_.size() / 2 + 1};
  redrawMoving();
}

void CloudView::initializeGL() {
  scene_ = std::make_unique<CloudScene>();
  connect(context(), &QOpenGLContext::aboutToBeDestroyed, this, &CloudView::releaseScene);
}

void CloudView::releaseScene() {
  makeCurrent();
  scene_.reset();
  doneCurrent();
}

void CloudView::paintGL() {
  frame_.visible = frame_.camera.visibleHeights(std::hypot(frame_.walls.size(0), frame_.walls.size(1)));
  if (frame_.tiles)
    frame_.detail = finestDetailWithin(*frame_.tiles, frame_.visible,
                                       settling_.isActive() ? kMovingBudget : kStillBudget);
  frame_.cursor = selection_.height();
  frame_.pixel_ratio = devicePixelRatioF();
  frame_.pixels = size() * frame_.pixel_ratio;
  scene_->render(frame_);
}

void CloudView::redrawMoving() {
  settling_.start();
  update();
}

void CloudView::followSelection() {
  const std::optional<double> height = selection_.height();
  if (height && !overlaps(frame_.camera.visibleHeights(0), {*height, *height}))
    frame_.camera.focus_height = *height;
  redrawMoving();
}

Vector2 CloudView::metresFromMiddle(const QPointF& position) const {
  const QPointF offset = position - QRectF(rect()).center();
  return Vector2(offset.x(), -offset.y()) * 2 * frame_.camera.half_height / height();
}

void CloudView::mousePressEvent(QMouseEvent* event) {
  last_position_ = event->position();
  dragged_ = false;
}

void CloudView::mouseMoveEvent(QMouseEvent* event) {
  const QPointF moved = event->position() - last_position_;
  if (event->buttons() == Qt::NoButton || (!dragged_ && moved.manhattanLength() < kPickPixels)) return;
  dragged_ = true;
  if (event->buttons() == Qt::LeftButton && !event->modifiers().testFlag(Qt::ShiftModifier)) {
    frame_.camera.orbit(-moved.x() * kTurnPerPixel, moved.y() * kTurnPerPixel);
  } else {
    frame_.camera.pan(metresFromMiddle(last_position_) - metresFromMiddle(event->position()));
  }
  last_position_ = event->position();
  redrawMoving();
}

void CloudView::mouseReleaseEvent(QMouseEvent* event) {
  if (dragged_ || event->button() != Qt::LeftButton) return;
  if (const std::optional<double> height = heightUnder(event->position()))
    selection_.setHeight(heightOf(levelOf(*height)));
}

void CloudView::wheelEvent(QWheelEvent* event) {
  const Vector2 before = metresFromMiddle(event->position());
  double& half_height = frame_.camera.half_height;
  half_height =
      std::max(0.2, std::min(half_height * std::pow(0.998, event->angleDelta().y()), heights_.size() + 2));
  frame_.camera.pan(before - metresFromMiddle(event->position()));
  redrawMoving();
}

/// The height of the frontmost point near the pointer.
std::optional<double> CloudView::heightUnder(const QPointF& position) const {
  if (!frame_.tiles) return std::nullopt;
  const ShaftCamera& camera = frame_.camera;
  const Vector3 right = camera.right();
  const Vector3 up = camera.up();
  const Vector3 towards = camera.towardsViewer();
  const Vector2 pointer =
      metresFromMiddle(position) + Vector2(camera.focus().dot(right), camera.focus().dot(up));
  const double reach = kPickPixels * 2 * camera.half_height / height();

  std::optional<Vector3> best;
  double best_score = 0;
  for (const CloudTile& tile : *frame_.tiles) {
    if (tile.detail > frame_.detail || !overlaps(tile.heights, frame_.visible)) continue;
    for (const auto& [x, y, z] : tile.positions) {
      const Vector3 point(x, y, z);
      const double miss_squared = (Vector2(point.dot(right), point.dot(up)) - pointer).squaredNorm();
      if (miss_squared > square(reach)) continue;
      // Depth picks the near wall; among its points, the one closest to the pointer wins.
      const double score = point.dot(towards) - 3 * std::sqrt(miss_squared);
      if (!best || score > best_score) std::tie(best, best_score) = std::pair(point, score);
    }
  }
  return best ? std::optional(best->z()) : std::nullopt;
}

}  // namespace plumbline
