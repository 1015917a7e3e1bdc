#include "core/findings/finding_place.h"

namespace plumbline {

FindingPlace placeOf(const Finding& finding, const ShaftShape& shape, const std::vector<Landing>& landings) {
  const Vector3 centre = finding.centre();
  const Wall wall = shape.wallNear(centre);
  FindingPlace place{wall, centre[alongAxis(wall)], centre.z(), {}, {}, {}};
  const std::vector<Vector3>& points = finding.points;
  double length = 0;
  Vector3 twice_area = Vector3::Zero();
  for (std::size_t i = 1; i < points.size(); ++i) {
    length += (points[i] - points[i - 1]).norm();
    twice_area += (points[i - 1] - points[0]).cross(points[i] - points[0]);
  }
  if (finding.shape == Shape::kLine) place.length = length;
  // Walls face along the axes, so an outline that turns a corner adds its two parts.
  if (finding.shape == Shape::kOutline) place.area = twice_area.head<2>().lpNorm<1>() / 2;
  const auto nearest = std::ranges::min_element(landings, {}, [&](const Landing& landing) {
    return std::abs(landing.sill_height.value - place.height);
  });
  if (nearest != landings.end()) place.landing = nearest - landings.begin();
  return place;
}

}  // namespace plumbline
