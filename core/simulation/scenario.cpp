#include "core/simulation/scenario.h"

namespace plumbline {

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
