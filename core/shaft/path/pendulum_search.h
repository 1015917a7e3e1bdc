#pragma once

#include "core/foundation/base/progress.h"
#include "core/shaft/path/pendulum_model.h"

namespace plumbline {

constexpr double kLongestClearance = 300;

/// The parameters of greatest marginal likelihood, with which the model is left solved.
PendulumParameters estimateParameters(PendulumModel& model, const Progress& progress);

}  // namespace plumbline
