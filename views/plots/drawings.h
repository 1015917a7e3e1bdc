#pragma once

#include "core/engine/inspection.h"
#include "views/common/ink.h"

namespace plumbline {

/// The shaft from above at one level, with the landing at the bottom: the scan, the sizes and the clear box.
void paintPlanSection(QPainter& painter, const QRectF& area, const Inspection& inspection, double height,
                      const Ink& ink);

/// The share of each wall by its departure from a level straightedge.
struct FlatnessHistograms {
  static constexpr int kBins = 31;
  static constexpr double kBinWidth = 0.001;

  explicit FlatnessHistograms(const Inspection& inspection);
  void paint(QPainter& painter, const QRectF& area, const Ink& ink) const;

  PerWall<std::array<double, kBins>> shares;
  PerWall<double> rms;
};

}  // namespace plumbline
