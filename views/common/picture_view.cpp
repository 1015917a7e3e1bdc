#include "views/common/picture_view.h"

#include <QKeyEvent>
#include <QMouseEvent>
#include <QPaintEvent>
#include <QPainter>
#include <QWheelEvent>

namespace plumbline {

PictureView::PictureView(Notebook& notebook, QWidget* parent) : QWidget(parent), notebook_(notebook) {
  setFocusPolicy(Qt::StrongFocus);
  connect(&notebook, &Notebook::changed, this, qOverload<>(&QWidget::update));
  connect(&selection(), &Selection::draftChanged, this, [this] {
    setCursor(selection().tool() == Tool::kSelect ? Qt::ArrowCursor : Qt::CrossCursor);
    update();
  });
  connect(&selection(), &Selection::changed, this, [this] {
    if (hasPicture()) followSelection();
    update();
  });
}

Projection PictureView::projection() const {
  return [this](const Vector3& point) { return project(point); };
}

bool PictureView::shows(const Vector3& point) const {
  const std::optional<QPointF> at = project(point);
  return at && QRectF(rect()).contains(*at);
}

void PictureView::paintNotice(QPainter& painter, const QString& text) const {
  painter.setPen(Qt::lightGray);
  painter.drawText(rect().adjusted(20, 0, -20, 0), Qt::AlignCenter | Qt::TextWordWrap, text);
}

void PictureView::paintEvent(QPaintEvent* /*event*/) {
  if (!hasPicture()) return;
  QPainter painter(this);
  paintPicture(painter);
  paintOverlay(painter);
  paintMarks(painter, notebook_, projection());
}

void PictureView::mousePressEvent(QMouseEvent* event) {
  last_position_ = event->position();
  dragged_ = false;
}

void PictureView::mouseMoveEvent(QMouseEvent* event) {
  const QPointF moved = event->position() - last_position_;
  if (!hasPicture() || event->buttons() == Qt::NoButton || (!dragged_ && moved.manhattanLength() < 5)) return;
  dragged_ = true;
  last_position_ = event->position();
  drag(moved, event->modifiers().testFlag(Qt::ShiftModifier) ? Qt::RightButton : event->buttons());
  update();
}

void PictureView::mouseReleaseEvent(QMouseEvent* event) {
  if (hasPicture() && !dragged_ && event->button() == Qt::LeftButton) click(event->position());
}

void PictureView::click(const QPointF& position) {
  if (clickFinding(notebook_, position, projection())) return;
  const std::optional<Vector3> point = surfaceAt(position);
  if (!clickOverlay(position, point) && point) selection().pick(*point);
}

void PictureView::mouseDoubleClickEvent(QMouseEvent* event) {
  last_position_ = event->position();
  // The release that follows must not count as a click.
  dragged_ = true;
  selection().finishDraft();
}

void PictureView::wheelEvent(QWheelEvent* event) {
  if (hasPicture()) zoom(std::pow(1.002, event->angleDelta().y()), event->position());
  update();
}

void PictureView::keyPressEvent(QKeyEvent* event) {
  if (!hasPicture()) return;
  const std::map<int, QPointF> ways{
      {Qt::Key_Left, {1, 0}}, {Qt::Key_Right, {-1, 0}}, {Qt::Key_Up, {0, 1}}, {Qt::Key_Down, {0, -1}}};
  const int key = event->key();
  if (key == Qt::Key_Return || key == Qt::Key_Enter) {
    selection().finishDraft();
  } else if (key == Qt::Key_Plus || key == Qt::Key_Minus) {
    zoom(key == Qt::Key_Plus ? 1.3 : 1 / 1.3, rect().center());
  } else if (ways.contains(key)) {
    drag(40 * ways.at(key), Qt::LeftButton);
  } else {
    QWidget::keyPressEvent(event);
  }
  update();
}

}  // namespace plumbline
