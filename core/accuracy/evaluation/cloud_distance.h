#pragma once

#include "core/accuracy/evaluation/alignment.h"
#include "core/accuracy/evaluation/evaluation.h"
#include "core/foundation/base/progress.h"

namespace plumbline {

/// The distance from each measured point to the reference's surface there. Unless `alignment` is kNone, ICP
/// first refines the fit, for which the clouds must already lie within some decimetres of each other.
Evaluation evaluateClouds(const std::vector<Vector3>& measured, std::vector<Vector3> reference,
                          Alignment alignment, const Progress& progress = {});

}  // namespace plumbline
