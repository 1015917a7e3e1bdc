#include "core/survey/findings/finding_place.h"

#include <algorithm>

namespace plumbline {

namespace {

Vector3 areaVectorOf(const std::vector<Vector3>& points) {
  Vector3 area = Vector3::Zero();
  for (std::size_t i = 1; i < points.size(); ++i)
    area += (points[i - 1] - points[0]).cross(points[i] - points[0]) / 2;
  return area;
}

}  // namespace

FindingPlace placeIn(const InspectionResult& result, const ShaftShape& shape, const Finding& finding) {
  FindingPlace place = placeOf(finding, shape, result.landings);
  if (!result.map) return place;
  place.in_plan = finding.centre().head<2>();
  if (place.area) place.area = areaVectorOf(finding.points).norm();
  return place;
}

FindingPlace placeOf(const Finding& finding, const ShaftShape& shape, const std::vector<Landing>& landings) {
  const Vector3 centre = finding.centre();
  const Wall wall = shape.wallNear(centre);
  FindingPlace place{wall, centre[alongAxis(wall)], centre.z(), {}, {}, {}};
  const std::vector<Vector3>& points = finding.points;
  double length = 0;
  for (std::size_t i = 1; i < points.size(); ++i) length += (points[i] - points[i - 1]).norm();
  if (finding.shape == Shape::kLine) place.length = length;
  // Walls face along the axes, so an outline that turns a corner adds its two parts.
  if (finding.shape == Shape::kOutline) place.area = areaVectorOf(points).head<2>().lpNorm<1>();
  const auto nearest = std::ranges::min_element(landings, {}, [&](const Landing& landing) {
    return std::abs(landing.sill_height.value - place.height);
  });
  if (nearest != landings.end()) place.landing = nearest - landings.begin();
  return place;
}

}  // namespace plumbline
