#pragma once

#include <QColor>

#include "core/inspection/result.h"

namespace plumbline {

/// Dark enough for white text.
QColor colourOf(Verdict verdict);

/// Blue at -1 (away from the shaft) through near-white to red at +1 (into it). Grey for NaN.
QRgb deviationColour(float share);

/// The deviation that gets the strongest colour.
double deviationScale(const InspectionResult& result);

}  // namespace plumbline
