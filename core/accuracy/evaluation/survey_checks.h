#pragma once

#include <set>

#include "core/accuracy/evaluation/alignment.h"
#include "core/accuracy/evaluation/evaluation.h"
#include "core/formats/survey_files.h"

namespace plumbline {

/// Level 1 of the US General Services Administration's guide to 3D imaging, for the mean error.
constexpr double kGsaLevelOne = 0.051;

/// Fits the `control` points (a Helmert transformation), and measures the error at the others.
/// The figures are those of Jung et al. (2015): mean error, RMSE and the spherical accuracy standard.
/// With none named, the first, third and so on of the reference are taken.
Evaluation evaluateCheckPoints(const std::vector<NamedPoint>& measured,
                               const std::vector<NamedPoint>& reference, Alignment alignment,
                               const std::set<std::string>& control = {});

Evaluation evaluateLengths(const std::vector<TapedLength>& lengths);

}  // namespace plumbline
