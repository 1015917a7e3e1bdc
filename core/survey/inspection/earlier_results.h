#pragma once

#include "core/survey/inspection/inspection.h"

namespace plumbline {

/// Earlier releases took a lidar that was never calibrated as right to 0.1 %. In such a result, this widens
/// the sizes' uncertainties to today's, judges it again, and says so. Any other result is left as it is.
void widenFormerScaleSigma(Inspection& inspection);

}  // namespace plumbline
