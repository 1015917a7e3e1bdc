#pragma once

#include <QGraphicsView>
#include <QImage>
#include <QMouseEvent>
#include <QPainter>
#include <QPoint>
#include <QPolygonF>
#include <QResizeEvent>
#include <QWheelEvent>

namespace plumbline {

/// A picture that is zoomed with the wheel, dragged, and clicked on.
class ZoomView : public QGraphicsView {
  Q_OBJECT

 public:
  explicit ZoomView(QWidget* parent = nullptr);

  void setPicture(const QImage& picture);
  /// Numbered rings, at pixels whose centres are whole numbers.
  void setMarks(const QPolygonF& marks);

 Q_SIGNALS:
  void picked(const QPointF& pixel);

 protected:
  void resizeEvent(QResizeEvent* event) override;
  void wheelEvent(QWheelEvent* event) override;
  void mousePressEvent(QMouseEvent* event) override;
  void mouseReleaseEvent(QMouseEvent* event) override;
  void drawForeground(QPainter* painter, const QRectF& area) override;

 private:
  QPolygonF marks_;
  QPoint pressed_;
};

}  // namespace plumbline
