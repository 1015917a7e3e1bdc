#pragma once

#include <vector>

#include "core/foundation/geometry/cloud.h"
#include "core/shaft/walls/wall_section.h"

namespace plumbline {

inline Vector3 placeOf(const CloudPoint& point) {
  return {point.x, point.y, point.z};
}

struct SurveyedLevel {
  int level = 0;
  Section section;
};

/// The walls in each slab of a cloud, in the same order as the slabs.
using WallSurvey = std::vector<SurveyedLevel>;

/// Follows the walls upwards from `lowest`, their rough place at the bottom. `cloud_noise` is as for
/// fitSection.
WallSurvey surveyWalls(const Cloud& cloud, const Outline& lowest, std::optional<double> cloud_noise = {});

/// The scatter of single points about the walls. Nothing if no wall was seen.
std::optional<double> usualPointSigma(const WallSurvey& survey);

std::size_t hardlySeenWalls(const WallSurvey& survey);

/// Each wall's mean position over all levels. Throws an Error if one was hardly seen, or two in a cloud.
Outline meanOutline(const WallSurvey& survey);

/// Sets the deviation of each point that lies on a wall.
void markDeviations(Cloud& cloud, const WallSurvey& survey, const Outline& mean);

}  // namespace plumbline
