#pragma once

#include "core/shaft/measures/reference_adjustment.h"
#include "core/shaft/path/path_estimate.h"

namespace plumbline {

/// Takes what the references show out of a rig's path, and out of what is known of its errors. The cloud must
/// then be built again, and be given to `correctSizes`.
void correctPath(PathEstimate& path, const SurveyCorrection& correction);

/// About the middle of `outline`.
void correctSizes(Cloud& cloud, Outline& outline, const SurveyCorrection& correction);

}  // namespace plumbline
