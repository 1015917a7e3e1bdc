#include "views/cloud/cloud_canvas.h"

#include <QOpenGLContext>
#include <QSurfaceFormat>

namespace plumbline {
namespace {

// Software OpenGL draws about six million points a second.
constexpr std::size_t kMovingBudget = 160'000;
constexpr std::size_t kStillBudget = 1'300'000;
constexpr int kSettleMilliseconds = 250;

QSurfaceFormat vtkFormat() {
  QSurfaceFormat format;
  format.setRenderableType(QSurfaceFormat::OpenGL);
  format.setVersion(3, 2);
  format.setProfile(QSurfaceFormat::CoreProfile);
  format.setDepthBufferSize(24);
  return format;
}

}  // namespace

CloudCanvas::CloudCanvas(QWidget* parent) : QOpenGLWidget(parent) {
  setFormat(vtkFormat());
  settling_.setSingleShot(true);
  settling_.setInterval(kSettleMilliseconds);
  connect(&settling_, &QTimer::timeout, this, qOverload<>(&QWidget::update));
}

CloudCanvas::~CloudCanvas() {
  if (context() != nullptr) context()->disconnect(this);
  releaseScene();
}

bool CloudCanvas::isSupported() {
  static const bool supported = [] {
    QOpenGLContext context;
    context.setFormat(vtkFormat());
    return context.create() && !context.isOpenGLES() && context.format().version() >= qMakePair(3, 2);
  }();
  return supported;
}

void CloudCanvas::redraw() {
  settling_.start();
  update();
}

void CloudCanvas::initializeGL() {
  scene_ = std::make_unique<CloudScene>();
  connect(context(), &QOpenGLContext::aboutToBeDestroyed, this, &CloudCanvas::releaseScene);
}

void CloudCanvas::releaseScene() {
  makeCurrent();
  scene_.reset();
  doneCurrent();
}

void CloudCanvas::paintGL() {
  const Range in_view = frame_.camera.visibleHeights(frame_.radius);
  frame_.filter.heights = {std::max(in_view.low, frame_.clip.low), std::min(in_view.high, frame_.clip.high)};
  if (frame_.tiles)
    frame_.detail =
        finestDetailWithin(*frame_.tiles, frame_.filter, settling_.isActive() ? kMovingBudget : kStillBudget);
  frame_.pixels = size() * devicePixelRatioF();
  // Up close, points grow to close the gaps between scans.
  frame_.point_size =
      devicePixelRatioF() * std::clamp(0.018 * height() / frame_.camera.half_height, 2.0, 7.0);
  scene_->render(frame_);
}

}  // namespace plumbline
