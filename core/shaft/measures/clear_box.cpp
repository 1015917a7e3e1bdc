#include "core/shaft/measures/clear_box.h"

#include <algorithm>

#include "core/foundation/base/random.h"
#include "core/shaft/measures/wall_measures.h"

namespace plumbline {
namespace {

/// The innermost of many noisy patches lies a little too far in, and a sharp peak a little too far out.
constexpr double kSelectionSigma = 0.001;

struct Intrusion {
  int level = 0;
  double along = 0;
  double inward = 0;  ///< the position, signed so that more is farther in
  double sigma = 0;
};

std::vector<Intrusion> innermostPatches(const WallSurvey& survey, Wall wall) {
  std::vector<Intrusion> intrusions;
  for (const auto& [level, section] : survey) {
    const std::optional<WallLine>& line = section[wall].line;
    if (!line) continue;
    Intrusion deepest{level, 0, inwardSign(wall) * line->position, line->sigma};
    for (const WallPatch& patch : patchesOf(section[wall])) {
      const double inward = inwardSign(wall) * patch.position;
      if (inward > deepest.inward) deepest = {level, patch.along, inward, patch.sigma};
    }
    intrusions.push_back(deepest);
  }
  return intrusions;
}

double deepestUnder(const std::vector<Intrusion>& intrusions, Wall wall, const SidewaysError& error,
                    Random* noise) {
  double deepest = -std::numeric_limits<double>::infinity();
  for (const Intrusion& intrusion : intrusions) {
    const double shift = inwardSign(wall) * error[normalAxis(wall)].at(intrusion.level);
    deepest =
        std::max(deepest, intrusion.inward + shift + (noise == nullptr ? 0 : noise->normal(intrusion.sigma)));
  }
  return deepest;
}

}  // namespace

ClearBox findBoxInsideWalls(const WallSurvey& survey, const SurveyErrors& errors) {
  ClearBox box;
  PerWall<std::vector<Intrusion>> intrusions;
  for (const Wall wall : kWalls) {
    intrusions[wall] = innermostPatches(survey, wall);
    const Intrusion deepest = std::ranges::max(intrusions[wall], {}, &Intrusion::inward);
    box.sides[wall] = {wall, inwardSign(wall) * deepest.inward, deepest.along, heightOf(deepest.level)};
  }
  const auto size = [&](int axis) {
    return box.sides[highWall(axis)].position - box.sides[lowWall(axis)].position;
  };

  Random random(1);
  for (const int axis : {0, 1}) {
    std::vector<double> size_errors;
    for (const SidewaysError& error : errors.sideways) {
      double drawn = 0;
      for (const Wall wall : {lowWall(axis), highWall(axis)})
        drawn -= deepestUnder(intrusions[wall], wall, error, &random);
      size_errors.push_back(drawn - size(axis));
    }
    const double from_turn = errors.turn_sigma * size(1 - axis) / 2;
    const double systematic = std::hypot(errors.scaleSigma(axis) * size(axis), from_turn, kSelectionSigma);
    box.size.at(axis) = {size(axis), std::hypot(rootMeanSquare(size_errors), systematic)};
  }
  return box;
}

double clearSizeSigmaUnder(const WallSurvey& survey, int axis, std::span<const SidewaysError> draws) {
  const std::array intrusions{innermostPatches(survey, lowWall(axis)),
                              innermostPatches(survey, highWall(axis))};
  const auto size_under = [&](const SidewaysError& error) {
    return -deepestUnder(intrusions[0], lowWall(axis), error, nullptr) -
           deepestUnder(intrusions[1], highWall(axis), error, nullptr);
  };
  const double size = size_under({});
  std::vector<double> changes;
  for (const SidewaysError& error : draws) changes.push_back(size_under(error) - size);
  return rootMeanSquare(changes);
}

}  // namespace plumbline
