#include "tests/support/site_trials.h"

#include <numbers>

#include "core/foundation/base/parallel.h"
#include "core/foundation/geometry/plan_pose.h"
#include "core/simulation/rig_simulator.h"

namespace plumbline {
namespace {

struct Trial {
  ShaftResult result;
  GroundTruth truth;
  DesignSize design;
  double zero_of_height = 0;
};

bool trulyPasses(const Trial& trial) {
  const GroundTruth& truth = trial.truth;
  return truth.clear_width >= trial.design.width && truth.clear_depth >= trial.design.depth &&
         std::ranges::all_of(truth.walls.values, [&](const TrueWall& wall) {
           const auto [least, most] = std::ranges::minmax(wall.deviations);
           return most - least <= trial.result.tolerance.limit;
         });
}

void addTrial(const Trial& trial, SiteTally& tally) {
  const auto& [result, truth, design, zero_of_height] = trial;
  ++tally.shafts;
  if (result.verdict != Verdict::kInconclusive) {
    ++tally.decided;
    if ((result.verdict == Verdict::kPass) != trulyPasses(trial)) ++tally.wrong;
  }
  for (const ReferenceFit& fit : result.references) {
    ++tally.references;
    if (fit.use != ReferenceUse::kAdjusted) ++tally.references_unused;
  }
  if (result.datum == Datum::kNone || result.landings.size() != truth.sills.size()) ++tally.unmeasured;
  if (result.datum != Datum::kNone) {
    for (const Wall wall : {Wall::kBack, Wall::kLeft})
      tally.leans.add(result.wall(wall).lean.value(), truth.walls[wall].lean);
    tally.clear_sizes.add(result.clear_width.value(), truth.clear_width);
    tally.clear_sizes.add(result.clear_depth.value(), truth.clear_depth);
  }
  for (const Landing& landing : result.landings) {
    const auto miss = [&, zero = zero_of_height](double sill) {
      return std::abs(sill - zero - landing.sill_height.value);
    };
    tally.sills.add(landing.sill_height, std::ranges::min(truth.sills, {}, miss) - zero_of_height);
  }
}

}  // namespace

void addSteadyDraught(MotionSpec& motion, double gustiness, Random& random) {
  // Drag goes with the square of the air's speed, so it gusts by twice the share that the speed does.
  const Vector2 steady =
      std::numbers::sqrt2 * motion.draught / (2 * gustiness) * directionAt(random.uniform(0, 2 * kPi));
  motion.steady_draught = {steady.x(), steady.y()};
}

Scenario siteScenario(std::uint64_t seed) {
  Scenario scenario = variedScenario(seed);
  Random random(5000 + seed);
  scenario.sensors.beams = 400;
  scenario.sensors.lidar_flaws = {
      random.normal(0.0045), random.normal(0.002),       random.normal(0.001),     random.uniform(0, 0.004),
      random.normal(0.003),  random.uniform(0, 2 * kPi), random.uniform(0, 0.004), random.uniform(60, 130)};
  scenario.sensors.rangefinder_flaws = {random.normal(0.02), random.normal(0.01), random.uniform(10, 14),
                                        random.chance(0.3) ? random.uniform(0.05, 0.2) : 0};
  MotionSpec& motion = scenario.motion;
  motion.draught = 3e-4 * std::pow(10, random.uniform(0, 1));
  addSteadyDraught(motion, 0.25 * std::exp(random.normal(0.4)), random);
  motion.cable_weight = random.uniform(0, 0.03);
  if (random.chance(0.3)) {
    motion.spin_per_metre = random.uniform(-2, 2) / scenario.legs.front().speed;
    motion.cranking = random.uniform(0, 0.6);
  }
  return scenario;
}

std::vector<Reference> tapedReferences(const Scenario& scenario, const GroundTruth& truth) {
  Recording unused;
  const RigSimulator simulator(scenario, Time(), unused);
  const ShaftWorld& world = simulator.world();
  Random random(scenario.seed);
  std::vector<Reference> references;
  for (const int landing : {1, static_cast<int>(truth.sills.size())}) {
    const double sill = truth.sills.at(landing - 1);
    const Vector3 middle(0, 0, sill + 1);
    const double width =
        world.look(middle, Vector3::UnitX()).distance + world.look(middle, -Vector3::UnitX()).distance;
    references.push_back({ReferenceMeasure::kWidth, landing, width + random.normal(0.0015)});
    references.push_back({ReferenceMeasure::kSill, landing, sill + random.normal(0.002 + 1e-4 * sill)});
  }
  return references;
}

void FigureErrors::add(const Measured& measured, double truth) {
  errors.push_back(measured.value - truth);
  sigmas.push_back(measured.sigma);
}

double FigureErrors::shareWithin(double stated_sigmas) const {
  double within = 0;
  for (std::size_t i = 0; i < errors.size(); ++i)
    within += std::abs(errors[i]) <= stated_sigmas * sigmas[i] ? 1 : 0;
  return within / static_cast<double>(errors.size());
}

SiteTrials runSiteTrials(std::uint64_t first_seed, int shafts) {
  SiteTrials trials;
  std::vector<std::array<Trial, 2>> done(shafts);
  parallelFor(done.size(), [&](std::size_t i) {
    const Scenario scenario = siteScenario(first_seed + i);
    SimulatedRun run(scenario);
    Random random(first_seed + i);
    const DesignSize design{scenario.shaft.width - random.uniform(0, 0.1),
                            scenario.shaft.depth - random.uniform(0, 0.1)};
    run.settings.design = design;
    done[i][0] = {run.inspect().result, run.truth, design, scenario.sensors.rangefinder_flaws.plinth};
    run.settings.references = tapedReferences(scenario, run.truth);
    done[i][1] = {run.inspect().result, run.truth, design, 0};
    for (Trial& trial : done[i]) trial.truth.shaft_from_base = {};
  });
  for (const auto& [untaped, taped] : done) {
    addTrial(untaped, trials.untaped);
    addTrial(taped, trials.taped);
  }
  return trials;
}

}  // namespace plumbline
