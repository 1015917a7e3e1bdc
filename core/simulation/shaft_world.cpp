#include "core/simulation/shaft_world.h"

#include <algorithm>
#include <cmath>
#include <limits>

#include "core/foundation/base/random.h"
#include "core/foundation/base/units.h"

namespace plumbline {
namespace {

constexpr double kTableStep = 0.01;
constexpr double kJointHeight = 0.06;
constexpr double kWallThickness = 0.18;
constexpr double kDoorRecess = 0.06;
constexpr double kLobbyDepth = 2;
constexpr double kBracketHeight = 0.08;
constexpr double kNoHit = std::numeric_limits<double>::infinity();

/// Each storey is poured a little out of place, and the formwork bows in long waves.
std::vector<double> unevennessOf(const ShaftSpec& spec, const std::vector<double>& sills, Random& random) {
  std::vector<double> table(static_cast<std::size_t>(spec.height / kTableStep) + 2);
  const auto add = [&](const auto& shape) {
    for (std::size_t i = 0; i < table.size(); ++i) table[i] += shape(static_cast<double>(i) * kTableStep);
  };
  double offset = 0;
  for (const double sill : sills) {
    const double next = random.normal(spec.pour_sigma);
    add([&](double z) { return (next - offset) * std::clamp((z - sill) / kJointHeight + 0.5, 0.0, 1.0); });
    offset = next;
  }
  constexpr int kWaves = 6;
  for (int wave = 0; wave < kWaves; ++wave) {
    const double length = std::exp(random.uniform(std::log(2), std::log(20)));
    const double phase = random.uniform(0, 2 * kPi);
    add([&](double z) {
      return spec.waviness * std::sqrt(2.0 / kWaves) * std::sin(2 * kPi * z / length + phase);
    });
  }
  return table;
}

}  // namespace

ShaftWorld::ShaftWorld(ShaftSpec spec, std::uint64_t seed) : spec_(std::move(spec)) {
  Random random(seed);
  for (int floor = 0; spec_.first_sill + floor * spec_.storey + spec_.door_height + 2.5 < spec_.height;
       ++floor) {
    sills_.push_back(spec_.first_sill + floor * spec_.storey + random.uniform(-0.03, 0.03));
  }
  for (const Wall wall : kWalls) unevenness_[wall] = unevennessOf(spec_, sills_, random);
  if (spec_.in_service) addFixtures();
  for (const double sill : sills_) {
    if (spec_.sill_ledge > 0)
      solids_.add({{spec_.door_offset, wallPosition(Wall::kFront, 0, sill), sill - spec_.ledge_thickness / 2},
                   {spec_.door_width + 0.2, 2 * spec_.sill_ledge, spec_.ledge_thickness}});
  }
  for (const Protrusion& protrusion : spec_.protrusions) addProtrusion(protrusion);
  if (spec_.scaffolding) addScaffolding();
  const Vector2 corner(-spec_.width / 2, spec_.depth / 2);
  if (spec_.column > 0)
    fixtures_.push_back({corner - Vector2(0.2, spec_.column), corner + Vector2(spec_.column, 0.2)});
}

void ShaftWorld::addFixtures() {
  const double side = spec_.width / 2;
  const double back = spec_.depth / 2;
  for (const double sign : {-1.0, 1.0}) {
    const auto add = [&](double x0, double x1, double y0, double y1, double repeat) {
      fixtures_.push_back(
          {{std::min(sign * x0, sign * x1), y0}, {std::max(sign * x0, sign * x1), y1}, repeat});
    };
    add(side - 0.11, side - 0.10, -0.045, 0.045, 0);  // a car rail's foot
    add(side - 0.17, side - 0.10, -0.008, 0.008, 0);  // and its blade
    add(side - 0.10, side + 0.1, -0.12, 0.12, 2.4);   // its brackets
    add(0.38, 0.43, back - 0.19, back - 0.14, 0);     // a counterweight rail
  }
  fixtures_.push_back({{-side - 0.1, back - 0.4}, {-side + 0.07, back - 0.28}});  // trunking
}

double ShaftWorld::facePosition(const Protrusion& protrusion) const {
  return wallPosition(protrusion.wall, protrusion.along, protrusion.height) +
         inwardSign(protrusion.wall) * protrusion.depth;
}

void ShaftWorld::addProtrusion(const Protrusion& protrusion) {
  const int axis = normalAxis(protrusion.wall);
  Vector3 centre(protrusion.along, protrusion.along, protrusion.height);
  Vector3 size(protrusion.width, protrusion.width, protrusion.length);
  if (!protrusion.round) size[axis] = protrusion.depth + 0.1;
  centre[axis] = facePosition(protrusion) - inwardSign(protrusion.wall) * size[axis] / 2;
  if (!protrusion.round) return solids_.add({centre, size});
  // Six planks through its axis make a pipe of twelve sides.
  size.y() *= std::tan(kPi / 12);
  for (int plank = 0; plank < 6; ++plank) solids_.add({centre, size, plank * kPi / 6});
}

void ShaftWorld::addScaffolding() {
  constexpr double kTube = 0.048;
  const Vector2 half(spec_.width / 2 - 0.3, spec_.depth / 2 - 0.3);
  const double top = spec_.height - 2.5;
  for (const double y : {-half.y(), half.y()}) {
    for (const double x : {-half.x(), half.x()}) solids_.add({{x, y, top / 2}, {kTube, kTube, top}});
    for (int lift = 1; 2 * lift < top; ++lift) {
      solids_.add({{0, y, 2.0 * lift}, {2 * half.x() + 0.3, kTube, kTube}});
      if (y > 0) solids_.add({{0, y - 0.2, 2.0 * lift + kTube}, {2 * half.x(), 0.45, 0.04}});
    }
  }
}

double ShaftWorld::wallPosition(Wall wall, double along, double height) const {
  const std::vector<double>& table = unevenness_[wall];
  const double place = std::clamp(height / kTableStep, 0.0, static_cast<double>(table.size() - 2));
  const auto row = static_cast<std::size_t>(place);
  double inward = std::lerp(table[row], table[row + 1], place - std::floor(place));
  for (const Bulge& bulge : spec_.bulges) {
    if (bulge.wall != wall || std::abs(height - bulge.height) > 6 * bulge.radius) continue;
    const double spread =
        (square(along - bulge.along) + square(height - bulge.height)) / square(bulge.radius);
    inward += bulge.intrusion * std::exp(-spread / 2);
  }
  const int axis = normalAxis(wall);
  const double half_size = (axis == 0 ? spec_.width : spec_.depth) / 2;
  const double turn = spec_.twist * (height - spec_.height / 2);
  return inwardSign(wall) * (inward - half_size) + spec_.lean.at(axis) * height +
         turnPerSlope(wall) * turn * along;
}

Sighting ShaftWorld::look(const Vector3& origin, const Vector3& direction) const {
  if (spec_.round) {
    const double slope = direction.head<2>().squaredNorm();
    const double ahead = origin.head<2>().dot(direction.head<2>()) / slope;
    return {
        std::sqrt(square(ahead) + (square(spec_.width / 2) - origin.head<2>().squaredNorm()) / slope) - ahead,
        Surface::kWall,
        std::abs(direction.x()) > std::abs(direction.y()) ? (direction.x() > 0 ? Wall::kRight : Wall::kLeft)
                                                          : (direction.y() > 0 ? Wall::kBack : Wall::kFront)};
  }
  Sighting seen{kNoHit};
  for (const int axis : {0, 1}) {
    if (std::abs(direction[axis]) < 0.1) continue;
    const Wall wall = direction[axis] > 0 ? highWall(axis) : lowWall(axis);
    double distance = 0;
    // The walls are nearly flat, so a few refinements of where the ray lands are enough.
    for (int refinement = 0; refinement < 3 && distance < 1.2 * seen.distance; ++refinement) {
      const Vector3 hit = origin + distance * direction;
      distance = (wallPosition(wall, hit[alongAxis(wall)], hit.z()) - origin[axis]) / direction[axis];
    }
    if (distance < seen.distance) seen = {distance, Surface::kWall, wall};
  }
  if (seen.wall == Wall::kRight && spec_.neighbour_width > 0) return pastBeams(origin, direction, seen);
  if (seen.wall == Wall::kFront ||
      (seen.wall == Wall::kBack && spec_.rear_doors && origin.z() < spec_.height / 2)) {
    if (const std::optional<double> farther = throughDoor(origin + seen.distance * direction, direction)) {
      seen.distance += *farther;
      seen.surface = spec_.in_service ? Surface::kSteel : Surface::kLobby;
    }
  }
  const double fixture = std::min(nearestFixture(origin, direction), solids_.cast(origin, direction));
  return fixture < seen.distance ? Sighting{fixture, Surface::kSteel, seen.wall} : seen;
}

double ShaftWorld::castAnyWay(const Vector3& origin, const Vector3& direction) const {
  const auto to_height = [&](double height) { return (height - origin.z()) / direction.z(); };
  const double to_end = direction.z() == 0 ? kNoHit : to_height(direction.z() < 0 ? 0 : spec_.height);
  const double sideways = direction.head<2>().norm();
  if (sideways < 0.05) return std::min(to_end, solids_.cast(origin, direction));
  // Stretched to unit length in plan, it is a direction that look() takes.
  const Sighting seen = look(origin, direction / sideways);
  const double distance = std::min(to_end, seen.distance / sideways);
  const double to_front =
      (wallPosition(Wall::kFront, 0, origin.z() + distance * direction.z()) - origin.y()) / direction.y();
  const auto above = std::upper_bound(sills_.begin(), sills_.end(), origin.z() + to_front * direction.z());
  if (direction.y() >= 0 || to_front > distance - 0.005 || above == sills_.begin() || direction.z() == 0)
    return distance;
  const double to_face = to_height(*(above - 1) + (direction.z() < 0 ? 0 : spec_.door_height));
  return to_face > to_front ? std::min(distance, to_face) : distance;
}

/// An open side has a beam every 2.5 m, whose web lies behind its flanges.
Sighting ShaftWorld::pastBeams(const Vector3& origin, const Vector3& direction, const Sighting& side) const {
  const Vector3 hit = origin + side.distance * direction;
  const double above_beam = std::fmod(hit.z() + 0.52, 2.5);
  if (above_beam < 0.3)
    return {side.distance + (std::abs(above_beam - 0.15) < 0.11 ? 0.06 / direction.x() : 0), Surface::kSteel,
            Wall::kRight};
  const Wall end = direction.y() > 0 ? Wall::kBack : Wall::kFront;
  const double to_end = (wallPosition(end, hit.x(), hit.z()) - hit.y()) / direction.y();
  return {side.distance + std::min(std::abs(to_end), spec_.neighbour_width / direction.x()), Surface::kLobby,
          Wall::kRight};
}

/// How much farther a ray goes if it meets a wall at a doorway.
std::optional<double> ShaftWorld::throughDoor(const Vector3& hit, const Vector3& direction) const {
  const double from_middle = hit.x() - spec_.door_offset;
  const auto above = std::upper_bound(sills_.begin(), sills_.end(), hit.z());
  if (std::abs(from_middle) > spec_.door_width / 2 || above == sills_.begin() ||
      hit.z() > *(above - 1) + spec_.door_height) {
    return std::nullopt;
  }
  const double per_depth = 1 / std::abs(direction.y());
  const double to_jamb =
      std::abs((std::copysign(spec_.door_width / 2, direction.x()) - from_middle) / direction.x());
  if (spec_.in_service) return std::min(to_jamb, kDoorRecess * per_depth);
  return to_jamb < kWallThickness * per_depth ? to_jamb : kLobbyDepth * per_depth;
}

double ShaftWorld::nearestFixture(const Vector3& origin, const Vector3& direction) const {
  double nearest = kNoHit;
  for (const Fixture& fixture : fixtures_) {
    const Eigen::Array2d a = (fixture.low - origin.head<2>()).array() / direction.head<2>().array();
    const Eigen::Array2d b = (fixture.high - origin.head<2>()).array() / direction.head<2>().array();
    const double entry = a.min(b).maxCoeff();
    if (entry < 0 || entry > a.max(b).minCoeff()) continue;
    if (fixture.repeat > 0 && std::fmod(origin.z() + entry * direction.z(), fixture.repeat) > kBracketHeight)
      continue;
    nearest = std::min(nearest, entry);
  }
  return nearest;
}

}  // namespace plumbline
