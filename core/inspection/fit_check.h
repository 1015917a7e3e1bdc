#pragma once

#include "core/inspection/clear_box.h"

namespace plumbline {

/// Places the design box where the least volume of wall lies inside it. If it fits, it is centred in the
/// clear box.
FitCheck checkFit(const WallSurvey& survey, const ClearBox& clear, const DesignSize& design);

}  // namespace plumbline
