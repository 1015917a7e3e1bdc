#pragma once

#include "core/survey/comparison/shaft_change.h"
#include "core/survey/inspection/inspection.h"

namespace plumbline {

/// Aligns two surveys on their walls and landings. Throws an Error if they are not of one rectangular shaft.
ShaftChange compareGeometry(const Inspection& earlier, const Inspection& later);

/// The later session's findings, each with its trend, and copies of the earlier ones that it lacks.
Findings carryForward(const Inspection& earlier, const Inspection& later, Findings later_findings,
                      const ShaftChange& change);

/// `notes` of the later session, with both of the above.
Notes withComparison(const Inspection& earlier, const Path& earlier_session, const Inspection& later,
                     Notes notes);

/// The same spot of the same wall in the later survey.
Vector3 inLaterFrame(const Vector3& point, const Inspection& earlier, const Inspection& later,
                     const ShaftChange& change);

/// Adds those that are new, gone, or deeper or shallower, where both surveys saw the place.
void compareObstructions(const Inspection& earlier, const Inspection& later, ShaftChange& change);

}  // namespace plumbline
