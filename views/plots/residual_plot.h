#pragma once

#include "core/evaluation/evaluation.h"
#include "views/common/ink.h"

namespace plumbline {

/// Named residuals as bars, and those along a path as a curve over time.
void paintResiduals(QPainter& painter, const QRectF& area, const std::vector<Residual>& residuals,
                    const Ink& ink);

}  // namespace plumbline
