#include "views/common/zoom_view.h"

#include <QGraphicsPixmapItem>
#include <QGraphicsScene>
#include <QImage>
#include <QMouseEvent>
#include <QPainter>
#include <QPen>
#include <QPixmap>
#include <QPolygonF>
#include <QResizeEvent>
#include <QWheelEvent>
#include <algorithm>

namespace plumbline {

ZoomView::ZoomView(QWidget* parent) : QGraphicsView(parent) {
  setScene(new QGraphicsScene(this));
  setDragMode(ScrollHandDrag);
  setTransformationAnchor(AnchorUnderMouse);
  setViewportUpdateMode(FullViewportUpdate);
  setRenderHint(QPainter::Antialiasing);
  setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
  setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
  viewport()->setCursor(Qt::CrossCursor);
}

void ZoomView::setPicture(const QImage& picture) {
  scene()->clear();
  QGraphicsPixmapItem* item = scene()->addPixmap(QPixmap::fromImage(picture));
  item->setOffset(-0.5, -0.5);
  item->setTransformationMode(Qt::SmoothTransformation);
  setSceneRect(item->boundingRect());
  fitInView(sceneRect(), Qt::KeepAspectRatio);
}

void ZoomView::setMarks(const QPolygonF& marks) {
  marks_ = marks;
  viewport()->update();
}

void ZoomView::resizeEvent(QResizeEvent* event) {
  QGraphicsView::resizeEvent(event);
  fitInView(sceneRect(), Qt::KeepAspectRatio);
}

void ZoomView::wheelEvent(QWheelEvent* event) {
  const double now = transform().m11();
  const double factor = std::clamp(now * std::pow(1.002, event->angleDelta().y()), 0.05, 16.0) / now;
  scale(factor, factor);
}

void ZoomView::mousePressEvent(QMouseEvent* event) {
  pressed_ = event->pos();
  QGraphicsView::mousePressEvent(event);
}

void ZoomView::mouseReleaseEvent(QMouseEvent* event) {
  QGraphicsView::mouseReleaseEvent(event);
  viewport()->setCursor(Qt::CrossCursor);
  const QPointF pixel = mapToScene(event->pos());
  if ((event->pos() - pressed_).manhattanLength() < 4 && sceneRect().contains(pixel)) Q_EMIT picked(pixel);
}

void ZoomView::drawForeground(QPainter* painter, const QRectF& /*area*/) {
  const QPolygonF places = viewportTransform().map(marks_);
  painter->save();
  painter->resetTransform();
  painter->setPen(QPen(QColor(230, 30, 30), 2));
  for (int number = 0; const QPointF& place : places) {
    painter->drawEllipse(place, 6, 6);
    painter->drawText(place + QPointF(8, -8), QString::number(++number));
  }
  painter->restore();
}

}  // namespace plumbline
