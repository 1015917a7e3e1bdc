#include "core/simulation/scenario.h"

#include <algorithm>

#include "core/foundation/base/random.h"

namespace plumbline {

std::vector<Protrusion> randomProtrusions(const ShaftSpec& shaft, int count, std::uint64_t seed) {
  Random random(8 * seed + 7);
  std::vector<Protrusion> made;
  for (int tries = 0; std::ssize(made) < count && tries < 100 * count; ++tries) {
    const Wall wall = std::array{Wall::kBack, Wall::kLeft, Wall::kRight}.at(random.below(3));
    const double wall_width = wall == Wall::kBack ? shaft.width : shaft.depth;
    const double pipe = random.uniform(0.03, 0.16);
    const double rod = random.uniform(0.03, 0.05);
    const std::array<Protrusion, 5> kinds{
        {{wall, 0, 0, rod, random.uniform(rod, 0.1), random.uniform(0.04, 0.2)},
         {wall, 0, 0, random.uniform(0.08, 0.4), random.uniform(0.08, 0.4), random.uniform(0.04, 0.25)},
         {wall, 0, 0, random.uniform(0.3, 0.8), random.uniform(0.3, 0.8), random.uniform(0.032, 0.06)},
         {wall, 0, 0, wall_width, random.uniform(0.05, 0.4), random.uniform(0.035, 0.15)},
         {wall, 0, 0, pipe, random.uniform(2, shaft.height / 2), pipe + random.uniform(0.01, 0.05), true}}};
    Protrusion next = kinds.at(random.below(kinds.size()));
    next.along = random.uniform(-1, 1) * std::max(0.0, (wall_width - next.width) / 2 - 0.3);
    next.height = random.uniform(1.2 + next.length / 2, std::max(1.2, shaft.height - 2.4 - next.length / 2));
    const bool crowded = std::ranges::any_of(made, [&](const Protrusion& other) {
      const bool may_meet = other.wall == wall
                                ? std::abs(other.along - next.along) < (other.width + next.width) / 2 + 0.3
                                : std::max(other.width, next.width) > 1;
      return may_meet && std::abs(other.height - next.height) < (other.length + next.length) / 2 + 1;
    });
    if (!crowded) made.push_back(next);
  }
  return made;
}

Scenario makeScenario(Preset preset, std::uint64_t seed, std::optional<double> height, Travel travel) {
  Scenario scenario;
  scenario.seed = seed;
  ShaftSpec& shaft = scenario.shaft;
  shaft.height = height.value_or(preset == Preset::kTower ? 80 : 24);
  switch (preset) {
    case Preset::kNewBuild:
      shaft.lean = {0.0015, -0.0004};
      shaft.bulges.push_back({.along = -0.35, .height = 0.45 * shaft.height});
      break;
    case Preset::kStraight:
      shaft.pour_sigma = 0;
      shaft.waviness = 0;
      break;
    case Preset::kInService:
      shaft.in_service = true;
      shaft.lean = {0.0002, 0.0001};
      shaft.pour_sigma = 0.002;
      scenario.motion.mount = Mount::kCar;
      break;
    case Preset::kTower:
      shaft.width = 2.5;
      shaft.depth = 2.4;
      shaft.storey = 3.5;
      shaft.lean = {-0.0001, 0.0002};
      scenario.sensors.encoder = true;
      break;
  }

  const double surveyed = shaft.height - 2;
  shaft.marks = {{MarkKind::kTarget, Wall::kBack, 0.1, 0.25 * surveyed},
                 {MarkKind::kTarget, Wall::kRight, -0.5, 0.7 * surveyed},
                 {MarkKind::kRust, Wall::kLeft, -0.45, 0.38 * surveyed, 0.25, 0.45},
                 {MarkKind::kWater, Wall::kBack, -0.7, 0.8 * surveyed, 0.3, 1.4},
                 {MarkKind::kCrack, Wall::kRight, 0.5, 0.56 * surveyed, 0.25, 0.9}};

  constexpr double kBottom = 0.8;
  const double top = shaft.height - 2;
  scenario.motion.pulley_height = shaft.height;
  scenario.motion.start_height = travel == Travel::kUp ? kBottom : top;
  if (travel != Travel::kUp) scenario.legs.push_back({kBottom});
  if (travel != Travel::kDown) scenario.legs.push_back({top});
  return scenario;
}

}  // namespace plumbline
