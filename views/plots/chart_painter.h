#pragma once

#include "core/foundation/results/chart.h"
#include "views/common/ink.h"

namespace plumbline {

/// Side by side, sized from the painter's font.
void paintCharts(QPainter& painter, const QRectF& area, const std::vector<Chart>& charts, const Ink& ink);

}  // namespace plumbline
