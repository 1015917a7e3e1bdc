#pragma once

#include <QPainter>

#include "views/common/ink.h"
#include "views/plots/height_plots.h"

namespace plumbline {

/// Draws HeightPlots with a QPainter alone, so that a widget and a PDF (on any thread) show the same.
/// Everything is sized from the painter's font.
class PlotPainter {
 public:
  PlotPainter(const HeightPlots& plots, const Range& heights, const QRectF& area,
              const QFontMetricsF& metrics, const Ink& ink = {});

  void paint(QPainter& painter, std::optional<double> cursor = {}) const;

  [[nodiscard]] double heightAt(double y) const;
  [[nodiscard]] double yOf(double height) const;

 private:
  [[nodiscard]] QRectF frameOf(std::size_t index) const;
  [[nodiscard]] QPen pen(const QColor& colour, double weight, Qt::PenStyle style = Qt::SolidLine) const;
  void paintHeightAxis(QPainter& painter) const;
  void paintPlot(QPainter& painter, const HeightPlot& plot, const QRectF& frame) const;
  void paintCurve(QPainter& painter, const HeightPlot& plot, const QRectF& frame) const;
  void paintCursor(QPainter& painter, double height) const;

  const HeightPlots& plots_;
  Ink ink_;
  Range heights_;
  QRectF area_;
  double line_;  ///< the height of a line of text
  QRectF caption_;
  QRectF frames_;
};

}  // namespace plumbline
