#pragma once

#include "core/shaft/measures/shaft_inspection.h"

namespace plumbline {

/// For a shaft that is not rectangular: centres its cloud in a box that the pictures are laid on, and
/// measures nothing.
InspectedShaft describeOtherShape(Cloud cloud, const InspectionCriteria& criteria);

}  // namespace plumbline
