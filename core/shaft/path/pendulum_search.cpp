#include "core/shaft/path/pendulum_search.h"

#include <map>

#include "core/estimation/solvers/minimise.h"
#include "core/foundation/base/units.h"
#include "core/foundation/geometry/cloud.h"

namespace plumbline {
namespace {

constexpr double kShortestCable = 0.3;

struct PendulumSearchOptions {
  int pulley_trials = 16;
  double trial_draught = 5e-3;  ///< strong, so that a pulley that is nearly right still shows
  int wall_evaluations = 14;
  int first_evaluations = 50;
  int last_evaluations = 60;
  /// A search that has not converged blames the air, so a stronger draught is believed only after a long one.
  double doubtful_draught = 5e-3;
  int patient_evaluations = 300;

  double largest_size_change_m = 0.015;  ///< beyond is a ledge, which the model finds by itself
  /// Gusts show their length only weakly, so it has a prior.
  double usual_gust_seconds = 2;
  double gust_log_sigma = 0.7;

  // For averaging over draughts.
  double usual_draught = 1e-3;
  double draught_ratio = 1.25;
  int most_steps_up = 8;
  double negligible_deviance = 12;
};
constexpr PendulumSearchOptions kPendulumSearch;

struct Tunable {
  double PendulumParameters::* member;
  double lowest;
  double highest;
  double first_step;  ///< as a natural logarithm
};

constexpr std::array kTunables{
    Tunable{&PendulumParameters::pulley_clearance, kShortestCable, kLongestClearance, 0.05},
    Tunable{&PendulumParameters::roughness, 4e-4, 0.03, 0.3},
    Tunable{&PendulumParameters::wobble, 1e-4, 0.03, 0.3},
    // Smooth walls can absorb a weaker draught than this, which would then go missing from the uncertainty.
    Tunable{&PendulumParameters::draught, 4e-4, 1, 0.7},
    // Shorter gusts could pass for rocking, and would understate the slow draught that matters.
    Tunable{&PendulumParameters::gust_seconds, 1.5, 5, 0.3},
    Tunable{&PendulumParameters::damping, 5e-4, 0.3, 0.7},
    Tunable{&PendulumParameters::cable_weight, 2e-4, 0.3, 1},
};
constexpr auto kPulley = std::span(kTunables).first<1>();
constexpr auto kWallsAndWobble = std::span(kTunables).subspan<1, 2>();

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
    for (const int axis : {0, 1})
      changes.push_back(
          std::min(std::abs(above->second[axis] - size[axis]), kPendulumSearch.largest_size_change_m));
  }
  return rootMeanSquare(changes) / 2 / std::sqrt(kLag);
}

PendulumParameters refine(PendulumModel& model, const PendulumParameters& start,
                          std::span<const Tunable> tunables, int evaluations, const Progress& progress) {
  const auto parameters_at = [&](std::span<const double> logs) {
    PendulumParameters parameters = start;
    for (std::size_t i = 0; i < logs.size(); ++i) parameters.*tunables[i].member = std::exp(logs[i]);
    return parameters;
  };
  std::vector<SearchRange> ranges;
  for (const auto& [member, lowest, highest, step] : tunables) {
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
        return model.solve(parameters) +
               square(std::log(parameters.gust_seconds / kPendulumSearch.usual_gust_seconds) /
                      kPendulumSearch.gust_log_sigma);
      }));
  model.solve(best);
  return best;
}

PendulumParameters refineAll(PendulumModel& model, const PendulumParameters& start, int evaluations,
                             const Progress& progress) {
  const PendulumParameters best = refine(model, start, kTunables, evaluations, progress.part(0, 0.8));
  if (best.draught < kPendulumSearch.doubtful_draught) return best;
  return refine(model, best, kTunables, kPendulumSearch.patient_evaluations, progress.part(0.8, 1));
}

/// Walls and lidar noise can mask the draught, and its likeliest value is then too small to be trusted. The
/// uncertainties rest on its mean square over all the values that the recording allows.
PendulumParameters withExpectedDraught(PendulumModel& model, PendulumParameters parameters) {
  const double likeliest = parameters.draught;
  const double least = model.solve(parameters);
  double weights = 0;
  double squares = 0;
  for (int step = -2; step <= kPendulumSearch.most_steps_up; ++step) {
    parameters.draught = likeliest * std::pow(kPendulumSearch.draught_ratio, step);
    const double excess = model.solve(parameters) - least;
    const double weight =
        std::exp(-(excess + square(std::log(parameters.draught / kPendulumSearch.usual_draught))) / 2);
    weights += weight;
    squares += weight * square(parameters.draught);
    if (step > 0 && excess > kPendulumSearch.negligible_deviance) break;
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
  for (int trial = 0; trial < kPendulumSearch.pulley_trials; ++trial) {
    progress.throwIfCancelled();
    const PendulumParameters parameters{
        .pulley_clearance = kShortestCable * std::pow(kLongestClearance / kShortestCable,
                                                      (trial + 0.5) / kPendulumSearch.pulley_trials),
        .draught = kPendulumSearch.trial_draught};
    if (const double deviance = model.solve(parameters); deviance < least) {
      least = deviance;
      best = parameters;
    }
  }
  // The likelihood is sharp in the cable's length, and the other parameters are of no use until that is near.
  best = refine(model, best, kPulley, kPendulumSearch.pulley_trials, progress.part(0, 0.1));
  // Steps in the walls go to the walls before the draught can take them.
  best = refine(model, best, kWallsAndWobble, kPendulumSearch.wall_evaluations, progress.part(0.1, 0.2));
  best.draught = PendulumParameters{}.draught;
  best = refineAll(model, best, kPendulumSearch.first_evaluations, progress.part(0.2, 0.6));
  for (int round = 0; round < 2; ++round) {
    model.adaptToSteps(best);
    model.solve(best);
  }
  return withExpectedDraught(model,
                             refineAll(model, best, kPendulumSearch.last_evaluations, progress.part(0.6, 1)));
}

}  // namespace plumbline
