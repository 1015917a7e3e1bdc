#pragma once

#include "core/shaft/measures/corner_columns.h"
#include "core/shaft/measures/landings.h"
#include "core/shaft/measures/wall_faces.h"

namespace plumbline {

/// A shaft with its walls along x and y, and what has been found in it so far.
struct SearchedShaft {
  const Cloud& cloud;
  const WallSurvey& survey;
  const WallFaces& faces;
  const std::vector<FoundColumn>& columns;
  const std::vector<FoundLanding>& landings;
  const SurveyErrors& errors;
  HeightSpan between;  ///< the floor and the ceiling, where they are in the cloud
  bool on_a_car = false;
};

struct FoundObstructions {
  std::vector<Obstruction> obstructions;  ///< from the bottom up, but equipment last; in their default roles
  std::vector<GuidePair> guides;
  double least_depth = kLeastObstruction;
};

/// Finds all that stands proud of the walls or free between them.
FoundObstructions findObstructions(const SearchedShaft& shaft);

/// `new_from_old` may only shift in plan and make quarter turns.
void moveInPlan(std::vector<Obstruction>& obstructions, const Pose& new_from_old);

}  // namespace plumbline
