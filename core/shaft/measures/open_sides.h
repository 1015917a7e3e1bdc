#pragma once

#include "core/shaft/measures/wall_survey.h"

namespace plumbline {

/// In a bank of lifts, moves the walls of `lowest` in to the divider beams on either side of `inside`.
Outline narrowedToBay(const Cloud& cloud, const WallSurvey& survey, Outline lowest, const Vector2& inside);

/// Whether one sees through this side at most heights, and only beams cross it.
bool isOpenSide(const Cloud& cloud, const WallSurvey& survey, Wall wall);
/// Moves an open side's sections to the innermost edge of each beam, such as its flange.
void measureToBeams(WallSurvey& survey, const Cloud& cloud, Wall wall);

}  // namespace plumbline
