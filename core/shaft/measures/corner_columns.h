#pragma once

#include <map>

#include "core/foundation/results/shaft_result.h"
#include "core/shaft/measures/wall_survey.h"

namespace plumbline {

struct FoundColumn {
  CornerColumn column;
  /// Where its faces lie in x and y, by the index of each level at which both were seen.
  std::map<std::size_t, Vector2> faces;
};

std::vector<FoundColumn> findColumns(const Cloud& cloud, const WallSurvey& survey);

}  // namespace plumbline
