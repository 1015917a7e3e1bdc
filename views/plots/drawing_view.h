#pragma once

#include <QWidget>

#include "views/common/ink.h"

namespace plumbline {

/// Shows a drawing that is also painted into the report.
class DrawingView : public QWidget {
 public:
  using Drawing = std::function<void(QPainter&, const QRectF&, const Ink&)>;

  void setDrawing(Drawing drawing) {
    drawing_ = std::move(drawing);
    update();
  }

 protected:
  [[nodiscard]] QRectF drawingArea() const { return QRectF(rect()).adjusted(8, 6, -8, -6); }

  void paintEvent(QPaintEvent* /*event*/) override {
    QPainter painter(this);
    painter.fillRect(rect(), palette().base());
    if (drawing_) drawing_(painter, drawingArea(), Ink::of(palette()));
  }

 private:
  Drawing drawing_;
};

}  // namespace plumbline
