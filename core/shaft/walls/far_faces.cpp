#include "core/shaft/walls/far_faces.h"

#include "core/foundation/base/statistics.h"
#include "core/foundation/geometry/cloud.h"
#include "core/shaft/walls/wall_section.h"

namespace plumbline {

void removeFarFaces(Cloud& cloud, const Outline& lowest, const Vector2& lean) {
  constexpr double kStretch = 0.1;
  for (Slab& slab : cloud.slabs) {
    Outline outline = lowest;
    for (const Wall wall : kWalls) outline[wall] += lean[normalAxis(wall)] * heightOf(slab.level);
    for (const Wall wall : kWalls) {
      const double start = outline[lowWall(alongAxis(wall))];
      std::vector<std::vector<double>> stretches(
          static_cast<std::size_t>(outline.size(alongAxis(wall)) / kStretch) + 1);
      const auto depth_of = [&](const CloudPoint& point) {
        return inwardSign(wall) * (point.plan(normalAxis(wall)) - outline[wall]);
      };
      const auto stretch_of = [&](const CloudPoint& point) {
        return static_cast<std::size_t>(std::lround((point.plan(alongAxis(wall)) - start) / kStretch - 0.5));
      };
      for (const CloudPoint& point : slab.points) {
        if (std::abs(depth_of(point)) < kThinnestWall && stretch_of(point) < stretches.size())
          stretches[stretch_of(point)].push_back(depth_of(point));
      }
      std::vector<double> faces;
      for (std::vector<double>& depths : stretches)
        faces.push_back(depths.size() < 2 ? NAN : median(std::move(depths)));
      // Beside an opening the points behind the face are its jamb, which shows that it is a door.
      const auto is_far = [&](const CloudPoint& point) {
        const std::size_t i = stretch_of(point);
        if (i >= faces.size() || depth_of(point) < -2 * kWallSearchDepth) return false;
        return depth_of(point) < faces[i] - kThinnestWall &&
               !std::isnan(faces[i == 0 ? 0 : i - 1] + faces[std::min(i + 1, faces.size() - 1)]);
      };
      std::size_t kept = 0;
      for (std::size_t i = 0; i < slab.points.size(); ++i) {
        if (is_far(slab.points[i])) continue;
        if (!slab.colours.empty()) slab.colours[kept] = slab.colours[i];
        slab.points[kept++] = slab.points[i];
      }
      slab.points.resize(kept);
      slab.colours.resize(std::min(kept, slab.colours.size()));
    }
  }
}

}  // namespace plumbline
