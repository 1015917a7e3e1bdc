#include "core/shaft/measures/corner_columns.h"

#include "core/foundation/base/parallel.h"
#include "core/foundation/results/shaft_result.h"
#include "core/shaft/measures/wall_survey.h"

namespace plumbline {
namespace {

struct ColumnOptions {
  double slimmest_m = 0.1;
  double stoutest_m = 0.9;
  double search_margin_m = 0.1;
  double on_face_m = 0.025;
  double least_sigma_m = 0.002;
  std::size_t points_per_level = 4000;
  std::size_t fewest_face_points = 5;
};
constexpr ColumnOptions kColumn;

/// A slab's points near a corner, as distances from its side wall and from its end wall.
std::vector<Vector2> aroundCorner(const Slab& slab, const Vector2& corner, const Vector2& inward) {
  const std::size_t stride = slab.points.size() / kColumn.points_per_level + 1;
  std::vector<Vector2> near(slab.points.size() / stride + 1);
  std::size_t count = 0;
  for (std::size_t i = 0; i < slab.points.size(); i += stride) {
    const double from_side = (slab.points[i].x - corner.x()) * inward.x();
    const double from_end = (slab.points[i].y - corner.y()) * inward.y();
    near[count] = {from_side, from_end};
    count += static_cast<std::size_t>(std::min(from_side, from_end) > -kColumn.on_face_m) &
             static_cast<std::size_t>(std::max(from_side, from_end) <
                                      kColumn.stoutest_m + kColumn.search_margin_m);
  }
  near.resize(count);
  return near;
}

/// Both walls stop short of a column's corner, and a face runs from the end of each towards the other.
std::optional<Vector2> columnAmong(const std::vector<Vector2>& points) {
  Vector2 stop = Vector2::Constant(kColumn.stoutest_m);
  for (const Vector2& point : points) {
    for (const int axis : {0, 1}) {
      if (std::abs(point[1 - axis]) < kColumn.on_face_m) stop[axis] = std::min(stop[axis], point[axis]);
    }
  }
  if (stop.minCoeff() < kColumn.slimmest_m - kColumn.on_face_m || stop.maxCoeff() >= kColumn.stoutest_m)
    return std::nullopt;
  Vector2 size;
  for (const int axis : {0, 1}) {
    std::vector<double> face;
    for (const Vector2& point : points) {
      if (std::abs(point[axis] - stop[axis]) < 2 * kColumn.on_face_m && point[1 - axis] > kColumn.on_face_m &&
          point[1 - axis] < stop[1 - axis] - kColumn.on_face_m)
        face.push_back(point[axis]);
    }
    if (face.size() < kColumn.fewest_face_points) return std::nullopt;
    size[axis] = median(std::move(face));
  }
  return size;
}

std::optional<FoundColumn> columnBetween(const Cloud& cloud, const WallSurvey& survey, Wall side, Wall end) {
  const Vector2 inward(inwardSign(side), inwardSign(end));
  Outline outline = meanOutline(survey);
  FoundColumn found{{side, end}, {}};
  std::array<std::vector<double>, 2> sizes;
  for (std::size_t i = 0; i < survey.size(); ++i) {
    outline = survey[i].section.outline(outline);
    const Vector2 corner(outline[side], outline[end]);
    const std::optional<Vector2> size = columnAmong(aroundCorner(cloud.slabs[i], corner, inward));
    if (!size) continue;
    found.faces[i] = corner + size->cwiseProduct(inward);
    for (const int axis : {0, 1}) sizes.at(axis).push_back((*size)[axis]);
  }
  found.column = {side, end, median(sizes[0]), median(sizes[1])};
  const auto spread = [&](int axis) {
    return (quantile(sizes.at(axis), 0.75) - quantile(sizes.at(axis), 0.25)) / 2;
  };
  found.column.sigma = std::hypot(kColumn.least_sigma_m, std::max(spread(0), spread(1)));
  return 3 * found.faces.size() > survey.size() ? std::optional(found) : std::nullopt;
}

}  // namespace

std::vector<FoundColumn> findColumns(const Cloud& cloud, const WallSurvey& survey) {
  std::array<std::optional<FoundColumn>, 4> corners;
  parallelFor(corners.size(), [&](std::size_t i) {
    corners[i] = columnBetween(cloud, survey, i < 2 ? Wall::kLeft : Wall::kRight,
                               i % 2 == 0 ? Wall::kFront : Wall::kBack);
  });
  std::vector<FoundColumn> columns;
  for (std::optional<FoundColumn>& found : corners) {
    if (found) columns.push_back(std::move(*found));
  }
  return columns;
}

}  // namespace plumbline
