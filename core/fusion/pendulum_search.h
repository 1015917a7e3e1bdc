#pragma once

#include "core/base/progress.h"
#include "core/fusion/pendulum_model.h"

namespace plumbline {

constexpr double kLongestClearance = 300;

/// The likeliest parameters, with which the model is left solved.
PendulumParameters estimateParameters(PendulumModel& model, const Progress& progress);

}  // namespace plumbline
