#include "core/shaft/path/pendulum_search.h"

#include <map>

#include "core/estimation/solvers/minimise.h"
#include "core/foundation/base/units.h"
#include "core/foundation/geometry/cloud.h"

namespace plumbline {
namespace {

constexpr double kShortestCable = 0.3;

struct Tunable {
  double PendulumParameters::* member;
  double lowest;
  double highest;
  double first_step;  ///< as a natural logarithm
};

constexpr std::array kTunables{
    Tunable{&PendulumParameters::pulley_clearance, kShortestCable, kLongestClearance, 0.05},
    // Smooth walls can absorb a weaker draught than this, which would then go missing from the uncertainty.
    Tunable{&PendulumParameters::draught, 4e-4, 1, 0.7},
    // Shorter gusts could pass for rocking, and would understate the slow draught that matters.
    Tunable{&PendulumParameters::gust_seconds, 1.5, 5, 0.3},
    Tunable{&PendulumParameters::damping, 5e-4, 0.3, 0.7},
    Tunable{&PendulumParameters::roughness, 4e-4, 0.03, 0.3},
    Tunable{&PendulumParameters::wobble, 1e-4, 0.03, 0.3},
};

/// The likelihood is ruled by short waves, on which walls are smooth, but the swing hides waves a few metres
/// long. The shaft's size shows those directly, and its midline is taken to be as uneven.
double roughnessFromSizes(const std::vector<WallFix>& fixes) {
  std::map<int, Vector2> sizes;
  for (const WallFix& fix : fixes) sizes[levelOf(fix.height)] = fix.size;
  constexpr int kLag = 15;
  std::vector<double> changes;
  for (const auto& [level, size] : sizes) {
    const auto above = sizes.find(level + kLag);
    if (above == sizes.end()) continue;
    // A ledge is a step, which the model finds by itself.
    for (const int axis : {0, 1})
      changes.push_back(std::min(std::abs(above->second[axis] - size[axis]), 0.015));
  }
  return rootMeanSquare(changes) / 2 / std::sqrt(kLag);
}

PendulumParameters refine(PendulumModel& model, const PendulumParameters& start, int evaluations,
                          const Progress& progress) {
  const auto parameters_at = [&](std::span<const double> logs) {
    PendulumParameters parameters;
    for (std::size_t i = 0; i < logs.size(); ++i) parameters.*kTunables[i].member = std::exp(logs[i]);
    return parameters;
  };
  std::vector<SearchRange> ranges;
  for (const auto& [member, lowest, highest, step] : kTunables) {
    const double least = member == &PendulumParameters::roughness
                             ? std::max(lowest, roughnessFromSizes(model.fixes()))
                             : lowest;
    ranges.push_back({std::log(start.*member), std::log(least), std::log(highest), step});
  }
  int done = 0;
  const PendulumParameters best =
      parameters_at(minimise(ranges, evaluations, [&](std::span<const double> logs) {
        progress.report(done++, evaluations);
        const PendulumParameters parameters = parameters_at(logs);
        // Gusts show their length only weakly, so it leans towards a couple of seconds.
        return model.solve(parameters) + square(std::log(parameters.gust_seconds / 2) / 0.7);
      }));
  model.solve(best);
  return best;
}

/// Walls and lidar noise can mask the draught, and its likeliest value is then too small to be trusted. The
/// uncertainties rest on its mean square over all the values that the recording allows.
PendulumParameters withExpectedDraught(PendulumModel& model, PendulumParameters parameters) {
  constexpr double kUsualDraught = 1e-3;
  const double likeliest = parameters.draught;
  const double least = model.solve(parameters);
  double weights = 0;
  double squares = 0;
  for (int step = -2; step <= 8; ++step) {
    parameters.draught = likeliest * std::pow(1.25, step);
    const double excess = model.solve(parameters) - least;
    const double weight = std::exp(-(excess + square(std::log(parameters.draught / kUsualDraught))) / 2);
    weights += weight;
    squares += weight * square(parameters.draught);
    if (step > 0 && excess > 12) break;
  }
  parameters.draught = std::sqrt(squares / weights);
  model.solve(parameters);
  return parameters;
}

}  // namespace

/// The swing's period has many near-misses, so the pulley is first sought over all heights.
PendulumParameters estimateParameters(PendulumModel& model, const Progress& progress) {
  PendulumParameters best;
  double least = std::numeric_limits<double>::infinity();
  constexpr int kTrials = 16;
  for (int trial = 0; trial < kTrials; ++trial) {
    const PendulumParameters parameters{
        .pulley_clearance =
            kShortestCable * std::pow(kLongestClearance / kShortestCable, (trial + 0.5) / kTrials),
        .draught = 5e-3};
    if (const double deviance = model.solve(parameters); deviance < least) {
      least = deviance;
      best = parameters;
    }
  }
  best.draught = PendulumParameters{}.draught;
  best = refine(model, best, 60, progress.part(0.1, 0.6));
  for (int round = 0; round < 2; ++round) {
    model.adaptToSteps(best);
    model.solve(best);
  }
  return withExpectedDraught(model, refine(model, best, 45, progress.part(0.6, 1)));
}

}  // namespace plumbline
