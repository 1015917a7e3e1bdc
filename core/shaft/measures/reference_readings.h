#pragma once

#include "core/shaft/measures/reference_adjustment.h"
#include "core/shaft/measures/shaft_heights.h"
#include "core/shaft/measures/wall_survey.h"

namespace plumbline {

/// For each reference, in order. The result must have its landings, whose sills' sigmas are their edges'
/// alone.
std::vector<ReferenceReading> readReferences(const std::vector<Reference>& references,
                                             const ShaftResult& result, const WallSurvey& walls,
                                             const ShaftEnds& ends);

/// Takes over what a tape shows better than a scan: its own sills, finished floors, and a ceiling that was
/// not seen. Returns the ends with that ceiling.
ShaftEnds adoptReferences(ShaftResult& result, ShaftEnds ends);

/// One for each reference that was not used.
Warnings warningsOf(const std::vector<ReferenceFit>& fits);

/// "Width at landing 3"
Text labelOf(const Reference& reference);

}  // namespace plumbline
