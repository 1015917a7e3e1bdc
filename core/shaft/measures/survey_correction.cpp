#include "core/shaft/measures/survey_correction.h"

namespace plumbline {
namespace {

/// More than a rangefinder's own error.
constexpr double kLeastPlinth = 0.06;

ByLevel atCorrectedLevels(const ByLevel& values, const ByLevel& error) {
  const auto corrected = [&](int level) { return levelOf(heightOf(level) - error.at(level)); };
  ByLevel moved{corrected(values.first_level), {}};
  for (int level = values.first_level; level < values.endLevel(); ++level) {
    while (moved.endLevel() <= corrected(level)) moved.values.push_back(static_cast<float>(values.at(level)));
  }
  return moved;
}

}  // namespace

void correctPath(PathEstimate& path, const SurveyCorrection& correction) {
  const ByLevel& error = correction.height_error;
  for (TimedPose& node : path.survey_from_lidar)
    node.pose.translation.z() -= error.atHeight(node.pose.translation.z());
  if (path.pulley_height) *path.pulley_height -= error.atHeight(*path.pulley_height);

  SurveyErrors& errors = path.errors;
  errors.size_modes = correction.size_modes;
  errors.height_modes = correction.height_modes;
  const auto follow = [&](ByLevel& values) { values = atCorrectedLevels(values, error); };
  follow(errors.height_scatter);
  for (HeightMode& mode : errors.height_modes) follow(mode.error);
  errors.sideways.clear();
  for (SidewaysPart& part : std::exchange(errors.sideways_parts, {})) {
    for (SidewaysError& draw : part.draws) std::ranges::for_each(draw, follow);
    errors.add(std::move(part));
  }

  if (!correction.floor_error) return;
  if (!path.from_pit_floor) {
    path.warnings.push_back(
        Text::tr("The taped sills put the pit floor %1 m below that point, and heights count from there.")
            .arg(*correction.floor_error, 2));
  } else if (std::abs(*correction.floor_error) > kLeastPlinth) {
    path.warnings.push_back(Text::tr("The taped sills moved all heights by %1 mm. The rangefinder may have "
                                     "met a plinth or a sump in place of the pit floor.")
                                .arg(toMillimetres(*correction.floor_error), 0));
  }
  path.from_pit_floor = true;
}

void correctSizes(Cloud& cloud, Outline& outline, const SurveyCorrection& correction) {
  const Vector2 middle(outline.centre(0), outline.centre(1));
  const auto corrected = [&](double place, int axis) {
    return place - correction.size_error[axis] * (place - middle[axis]);
  };
  for (const Wall wall : kWalls) outline[wall] = corrected(outline[wall], normalAxis(wall));
  for (Slab& slab : cloud.slabs) {
    for (CloudPoint& point : slab.points) {
      point.x = static_cast<float>(corrected(point.x, 0));
      point.y = static_cast<float>(corrected(point.y, 1));
    }
  }
}

}  // namespace plumbline
