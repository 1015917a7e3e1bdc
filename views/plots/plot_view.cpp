#include "views/plots/plot_view.h"

#include <QFontMetricsF>
#include <QKeyEvent>
#include <QMouseEvent>
#include <QPaintEvent>
#include <QPainter>
#include <QWheelEvent>
#include <algorithm>

#include "core/foundation/geometry/cloud.h"

namespace plumbline {

PlotView::PlotView(Selection& selection, QWidget* parent) : QWidget(parent), selection_(selection) {
  setFocusPolicy(Qt::StrongFocus);
  connect(&selection, &Selection::changed, this, &PlotView::followSelection);
}

void PlotView::setPlots(HeightPlots plots, const QString& when_empty) {
  plots_ = std::move(plots);
  when_empty_ = when_empty;
  visible_ = plots_.heights;
  update();
}

PlotPainter PlotView::plotPainter() const {
  return {plots_, visible_, QRectF(rect()).adjusted(6, 6, -10, -6), QFontMetricsF(font()),
          Ink::of(palette())};
}

void PlotView::paintEvent(QPaintEvent* /*event*/) {
  QPainter painter(this);
  painter.fillRect(rect(), palette().base());
  if (plots_.plots.empty()) {
    painter.drawText(rect().adjusted(30, 0, -30, 0), Qt::AlignCenter | Qt::TextWordWrap, when_empty_);
  } else {
    plotPainter().paint(painter, selection_.height());
  }
}

void PlotView::mouseMoveEvent(QMouseEvent* event) {
  if (event->buttons().testFlag(Qt::LeftButton)) select(plotPainter().heightAt(event->position().y()));
}

void PlotView::wheelEvent(QWheelEvent* event) {
  if (plots_.plots.empty()) return;
  const double pivot = plotPainter().heightAt(event->position().y());
  const double size = std::min(std::max(visible_.size() * std::pow(0.998, event->angleDelta().y()), 1.0),
                               plots_.heights.size());
  showHeights(pivot - (pivot - visible_.low) * size / visible_.size(), size);
}

void PlotView::keyPressEvent(QKeyEvent* event) {
  const std::map<int, int> levels{
      {Qt::Key_Up, 1}, {Qt::Key_Down, -1}, {Qt::Key_PageUp, 10}, {Qt::Key_PageDown, -10}};
  if (const auto step = levels.find(event->key()); step != levels.end()) {
    select(selection_.height().value_or(visible_.middle()) + heightOf(step->second));
  } else {
    QWidget::keyPressEvent(event);
  }
}

void PlotView::select(double height) {
  if (plots_.plots.empty()) return;
  selection_.setHeight(
      heightOf(levelOf(std::min(std::max(height, plots_.heights.low), plots_.heights.high))));
}

void PlotView::showHeights(double low, double size) {
  low = std::max(plots_.heights.low, std::min(low, plots_.heights.high - size));
  visible_ = {low, low + size};
  update();
}

void PlotView::followSelection() {
  const std::optional<double> height = selection_.height();
  if (height && (*height < visible_.low || *height > visible_.high))
    showHeights(*height - visible_.size() / 2, visible_.size());
  update();
}

}  // namespace plumbline
