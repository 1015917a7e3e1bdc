#include "core/simulation/sites.h"

#include <algorithm>

#include "core/formats/dxf_drawing.h"
#include "core/foundation/geometry/plan_pose.h"
#include "core/simulation/frame_models.h"

namespace plumbline {
namespace {
constexpr double kHalfWall = Site::kWallThickness / 2;

/// `corners` are those of the walls' middles.
void addOutline(Site& site, const std::vector<Vector2>& corners) {
  for (std::size_t i = 0; i < corners.size(); ++i)
    site.addWall(corners[i], corners[(i + 1) % corners.size()]);
}

double distanceToLine(const std::vector<Vector2>& line, const Vector2& place) {
  double least = INFINITY;
  for (std::size_t i = 1; i < line.size(); ++i) {
    const Vector2 leg = line[i] - line[i - 1];
    const double share = std::clamp(leg.dot(place - line[i - 1]) / leg.squaredNorm(), 0.0, 1.0);
    least = std::min(least, (line[i - 1] + share * leg - place).squaredNorm());
  }
  return std::sqrt(least);
}

/// Cabinets, tables and crates at any angle, clear of the route and of the free corners.
void addClutter(Site& site, const Eigen::AlignedBox2d& area, int pieces, Random& random) {
  for (int tries = 0; pieces > 0 && tries < 1000; ++tries) {
    const Vector2 place(random.uniform(area.min().x(), area.max().x()),
                        random.uniform(area.min().y(), area.max().y()));
    const Vector2 size(random.uniform(0.4, 1.2), random.uniform(0.3, 0.6));
    if (distanceToLine(site.route, place) < 0.5 + size.norm() / 2 ||
        std::ranges::any_of(site.free_corners,
                            [&](const Vector2& corner) { return (corner - place).norm() < 1.8; }))
      continue;
    const double heading = random.uniform(0, kPi);
    const int kind = pieces-- % 3;
    const double top = std::array{1.95, 0.75, 0.5}[kind];
    const double thickness = kind == 1 ? 0.04 : top;
    site.world.add({lifted(place, top - thickness / 2), lifted(size, thickness), heading});
    for (const double side : {-0.45, 0.45}) {
      if (kind == 1)
        site.world.add(
            {lifted(place + side * size.x() * directionAt(heading), top / 2), {0.05, 0.05, top}, heading});
    }
  }
}

void buildFloor(Site& site, Random& random) {
  addOutline(site, {{0, -4}, {11, -4}, {11, 6.5}, {0, 6.5}});
  site.addWall({0, 0}, {11, 0}, {3, 8.5});
  site.addWall({0, 2}, {11, 2}, {2, 8});
  site.addWall({6, -4}, {6, 0}, {2});
  site.addWall({5, 2}, {5, 6.5}, {2.5});
  // A wall that is not square, and a board that stands a little proud of its wall.
  site.addWall({9.2, 6.5}, {11, 4.6});
  site.world.add({{2.5, 6.5 - kHalfWall, 1.5}, {2, 0.1, 1.2}});
  site.route = {{1, 1}, {3, 1}, {3, -2}, {8.5, -2}, {8.5, 1}, {8, 1.1}, {8, 4.5}, {2, 4.5}, {2, 1}, {5, 1}};
  addClutter(site, {Vector2(0.6, -3.4), Vector2(10.4, -0.6)}, 7, random);
  addClutter(site, {Vector2(0.6, 2.6), Vector2(10.4, 5.9)}, 7, random);
}

void buildRoom(Site& site, Random& random) {
  const Vector2 half(4.4, 4.15);
  std::vector<Vector2> corners;
  for (const Vector2& sign : {Vector2(1, -1), Vector2(1, 1), Vector2(-1, 1), Vector2(-1, -1)}) {
    corners.emplace_back(sign.array() * (half.array() + kHalfWall));
    site.free_corners.emplace_back(sign.cwiseProduct(half));
    site.route.emplace_back(3 * sign);
  }
  site.route.insert(site.route.end(), {{3, -3}, {3, -1.5}});
  addOutline(site, corners);
  addClutter(site, {-half, half}, 16, random);
}

void buildCorridor(Site& site) {
  constexpr double kOut = kHalfWall;
  addOutline(site, {{-kOut, -kOut},
                    {27.7 + kOut, -kOut},
                    {27.7 + kOut, 7 + kOut},
                    {25.1 - kOut, 7 + kOut},
                    {25.1 - kOut, 2.6 + kOut},
                    {-kOut, 2.6 + kOut}});
  site.free_corners = {{0, 0}, {0, 2.6}, {27.7, 0}, {27.7, 7}, {25.1, 7}};
  for (const double x : {6, 12, 18}) {
    site.world.add({{x, 0.2, Site::kCeiling / 2}, {0.6, 0.5, Site::kCeiling}});
    site.free_corners.emplace_back(x - 0.3, 0);
  }
  // It turns about at both ends, so that the upright lidars see the end walls.
  site.route = {{1, 0.8}, {1, 1.6}, {2.5, 1.4}, {26.4, 1.4}, {26.4, 6}, {25.9, 6}};
}

/// From 0 to 1 between two moments, with no jump in speed.
double eased(double seconds, double from, double to) {
  return 0.5 - std::cos(kPi * std::clamp((seconds - from) / (to - from), 0.0, 1.0)) / 2;
}

Vector2 boomAngles(SiteKind kind, double t) {
  const double awake = eased(t, 1, 2.5);
  if (kind == SiteKind::kFreeMotion)
    return awake * Vector2(0.45 * std::sin(0.7 * t) + 0.08 * std::sin(1.9 * t), 0.2 * std::sin(1.1 * t));
  if (kind == SiteKind::kLargeTurns)
    return {3.2 * eased(t, 1, 8) - 2.6 * eased(t, 8.5, 15), 0.4 * awake * std::sin(0.9 * t)};
  // It starts with a jolt, and rings.
  const double ringing =
      t > 1 ? 0.012 * eased(t, 1, 1.15) * std::exp((1 - t) / 3) * std::sin(9 * (t - 1)) : 0;
  return {0.15 * eased(t, 1, 1.7) + 0.8 * eased(t, 1.3, 7) - 0.7 * eased(t, 9, 13) + ringing,
          0.25 * eased(t, 5, 8) - 0.3 * eased(t, 11, 14) + ringing};
}

void buildHall(Site& site, SiteKind kind) {
  site.world = {};
  site.world.addRoom({20, 11, 7});
  for (const Block& block : {Block{{6, 2.5, 1}, {2, 2, 2}, 0.4},
                             {{-6.5, -2, 1.5}, {2.5, 3, 3}, 0.2},
                             {{1, 4.8, 3.5}, {0.8, 0.8, 7}},
                             {{5, -4.2, 2}, {3, 1.2, 4}}})
    site.world.add(block);
  site.grain = 0.25;
  site.boom = [kind](double seconds) { return boomAngles(kind, seconds); };
}

void buildMine(Site& site, std::uint64_t seed) {
  // The seed moves it to another part of the rock.
  const Vector2 start(7.3 * static_cast<double>(seed % 16), 0);
  for (const Vector2& place : {Vector2(0, 0), Vector2(3.5, 0), Vector2(3.5, 2.5), Vector2(6.2, 2.5)})
    site.route.emplace_back(start + place);
  std::vector<Vector2> line = site.route;
  line.back().x() += 7;
  site.rock = galleryAlong(line, 0.2);
}

void buildLoop(Site& site, Random& random) {
  const std::vector<Vector2> middle{{0, 0}, {40, 0}, {40, 25}, {0, 25}};
  for (const double side : {-1.3, 1.3}) {
    std::vector<Vector2> corners;
    for (const Vector2& corner : middle)
      corners.emplace_back(corner + side * (corner - Vector2(20, 12)).cwiseSign());
    addOutline(site, corners);
  }
  site.route = middle;
  site.route.insert(site.route.end(), {{0, 0}, {12, 0}});
  for (std::size_t i = 0; i < middle.size(); ++i) {
    const Vector2 leg = site.route[i + 1] - site.route[i];
    for (double along = 3; along < leg.norm() - 3; along += random.uniform(3, 7))
      site.world.add({lifted(site.route[i] + along * leg.normalized() +
                                 (random.chance(0.5) ? 1.1 : -1.1) * leftOf(leg.normalized()),
                             1),
                      {0.5, 0.5, 2}});
  }
}
}  // namespace

void Site::addWall(const Vector2& from, const Vector2& to, const std::vector<double>& doors) {
  constexpr double kHalfDoor = 0.5;
  constexpr double kDoorHead = 2.15;
  const Vector2 direction = (to - from).normalized();
  const auto add = [&](double start, double end, double bottom) {
    world.add({lifted(from + (start + end) / 2 * direction, (bottom + kCeiling) / 2),
               {end - start, kWallThickness, kCeiling - bottom},
               angleOf(direction)});
  };
  double start = -kHalfWall;
  for (const double door : doors) {
    add(std::exchange(start, door + kHalfDoor), door - kHalfDoor, 0);
    add(door - kHalfDoor, door + kHalfDoor, kDoorHead);
  }
  add(start, (to - from).norm() + kHalfWall, 0);
  wall_lines.push_back({from, to});
}

RayCaster galleryAlong(std::vector<Vector2> line, double roughness) {
  const auto to_rock = [line = std::move(line), roughness](const Vector3& place) {
    constexpr double kRadius = 1.2;
    const double from_axis = std::sqrt(square(distanceToLine(line, place.head<2>())) + square(place.z() - 1));
    return kRadius - from_axis +
           (from_axis > kRadius - 2 * roughness ? roughness * solidNoise(place / 0.45) : -roughness);
  };
  return [to_rock](const Vector3& origin, const Vector3& direction) {
    double distance = 0;
    for (double clear = to_rock(origin); distance < 15;) {
      const double step = std::max(0.05 + 0.01 * distance, 0.8 * clear);
      const double next = to_rock(origin + (distance + step) * direction);
      if (next < 0) return distance + step * clear / (clear - next);
      distance += step;
      clear = next;
    }
    return distance;
  };
}

std::string drawingOf(const Site& site) {
  DxfDrawing drawing;
  for (const auto& [from, to] : site.wall_lines) {
    const Vector2 side = kHalfWall * leftOf((to - from).normalized());
    drawing.polyline({from + side, to + side});
    drawing.polyline({from - side, to - side});
  }
  return drawing.content();
}

Site makeSite(SiteKind kind, std::uint64_t seed) {
  Site site;
  Random random(seed);
  for (const double height : {-0.5, Site::kCeiling + 0.5}) site.world.add({{0, 0, height}, {200, 200, 1}});
  switch (kind) {
    case SiteKind::kFloor:
      buildFloor(site, random);
      break;
    case SiteKind::kRoom:
      buildRoom(site, random);
      break;
    case SiteKind::kCorridor:
      buildCorridor(site);
      break;
    case SiteKind::kLoop:
      buildLoop(site, random);
      break;
    case SiteKind::kMine:
      buildMine(site, seed);
      break;
    default:
      buildHall(site, kind);
  }
  return site;
}

}  // namespace plumbline
