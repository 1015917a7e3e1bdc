#pragma once

#include <QWidget>

#include "views/common/selection.h"
#include "views/plots/plot_painter.h"

namespace plumbline {

/// Plots against height. Click, drag or use the arrow keys to move the cursor; the wheel zooms.
class PlotView : public QWidget {
  Q_OBJECT

 public:
  explicit PlotView(Selection& selection, QWidget* parent = nullptr);

  /// `when_empty` is shown in place of no plots.
  void setPlots(HeightPlots plots, const QString& when_empty = {});

  [[nodiscard]] PlotPainter plotPainter() const;
  [[nodiscard]] QSize minimumSizeHint() const override { return {430, 220}; }

 protected:
  void paintEvent(QPaintEvent* event) override;
  void mousePressEvent(QMouseEvent* event) override { mouseMoveEvent(event); }
  void mouseMoveEvent(QMouseEvent* event) override;
  void wheelEvent(QWheelEvent* event) override;
  void keyPressEvent(QKeyEvent* event) override;

 private:
  void select(double height);
  void showHeights(double low, double size);
  void followSelection();

  Selection& selection_;
  HeightPlots plots_;
  QString when_empty_;
  Range visible_{0, 1};
};

}  // namespace plumbline
