#pragma once

#include <vector>

#include "core/mapping/cloud.h"
#include "core/mapping/wall_section.h"

namespace plumbline {

struct SurveyedLevel {
  int level = 0;
  Section section;
};

/// The walls in each slab of a cloud, in the same order as the slabs.
using WallSurvey = std::vector<SurveyedLevel>;

/// Follows the walls upwards from `lowest`, their rough place at the bottom.
WallSurvey surveyWalls(const Cloud& cloud, const Outline& lowest);

/// Each wall's mean position over all levels. Throws an Error if a wall was seen at too few.
Outline meanOutline(const WallSurvey& survey);

/// Sets the deviation of each point that lies on a wall.
void markDeviations(Cloud& cloud, const WallSurvey& survey, const Outline& mean);

/// Whether anything with sharp edges stands proud of a wall.
bool hasFixtures(const WallSurvey& survey);

}  // namespace plumbline
