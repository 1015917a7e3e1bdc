#include "core/fusion/plumb_datum.h"

#include <algorithm>
#include <map>

#include "core/base/parallel.h"
#include "core/base/units.h"
#include "core/fusion/minimise.h"
#include "core/fusion/pendulum_model.h"
#include "core/mapping/cloud.h"

namespace plumbline {
namespace {

constexpr double kShortestCable = 0.3;
constexpr double kLongestClearance = 300;
constexpr double kSmallestSwing = 0.0015;
constexpr double kStrongestDraught = 0.02;
constexpr double kShortestPass = 5;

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

double swingRms(const PendulumModel& model, double from, double to) {
  std::vector<double> distances;
  for (int i = 0; from + 0.1 * i <= to; ++i) distances.push_back(model.bobAt(from + 0.1 * i).norm());
  return rootMeanSquare(distances);
}

std::optional<Text> whyNotFree(const PendulumModel& model, const PendulumParameters& parameters,
                               const Series& lidar_height, double rig_radius) {
  const std::vector<WallFix>& fixes = model.fixes();
  std::vector<double> restoring;
  for (const WallFix& fix : fixes) {
    restoring.push_back(model.bobAt(fix.seconds).norm() * kGravity /
                        model.cableLength(fix.seconds, parameters));
  }
  const double swing = swingRms(model, fixes.front().seconds, fixes.back().seconds);
  if (swing < kSmallestSwing || parameters.pulley_clearance > 0.9 * kLongestClearance) {
    return Text::tr("the rig shows no swing, as when it is fixed to the car or rests against something");
  }
  if (parameters.draught > kStrongestDraught || median(restoring) < 2 * parameters.draught) {
    return Text::tr("the rig's sideways motion does not follow a pendulum's period");
  }

  for (const WallFix& fix : fixes) {
    if (fix.clearance() < rig_radius) {
      return Text::tr("the rig came within touching distance of a wall at a height of %1 m")
          .arg(fix.height, 1);
    }
  }
  for (const int axis : {0, 1}) {
    const Series push = model.unexplainedAcceleration(axis, parameters);
    const double usual = std::max(8 * robustSigma(push.values), 0.006);
    for (std::size_t i = 0; i < push.values.size(); ++i) {
      const double seconds = push.seconds[i];
      // A wide swing is not quite linear, and leaves a share of gravity's pull unexplained.
      const double pull =
          swingRms(model, seconds - 2, seconds + 2) * kGravity / model.cableLength(seconds, parameters);
      if (std::abs(push.values[i]) > usual + 0.03 * pull)
        return Text::tr("the rig was knocked or held at a height of %1 m").arg(lidar_height.at(seconds), 1);
    }
  }
  return std::nullopt;
}

/// Splits a there-and-back run at its turning point, and compares the lean that each part gives alone.
std::optional<std::array<Measured, 2>> passDifference(const std::vector<WallFix>& fixes,
                                                      const InertialTrack& track, const Series& lidar_height,
                                                      double pulley_height, PendulumParameters parameters) {
  const auto reach = [&](const WallFix& fix) {
    const double out = fix.height - fixes.front().height;
    const double back = fix.height - fixes.back().height;
    return out * back > 0 ? std::min(std::abs(out), std::abs(back)) : 0;
  };
  const auto turn = std::ranges::max_element(fixes, {}, reach);
  if (reach(*turn) < kShortestPass) return std::nullopt;
  const double from = turn->height < fixes.front().height ? turn->height : turn->height - reach(*turn);

  std::array<Measured, 2> difference{};
  double sign = 1;
  for (std::vector<WallFix> pass : {std::vector(fixes.begin(), turn + 1), std::vector(turn, fixes.end())}) {
    PendulumModel model(std::move(pass), track, lidar_height);
    parameters.pulley_clearance = pulley_height - model.top();
    for (int round = 0; round < 3; ++round) {
      if (round > 0) model.adaptToSteps(parameters);
      model.solve(parameters);
    }
    for (const int axis : {0, 1}) {
      const Measured lean = model.lean(axis, from, from + reach(*turn));
      difference[axis] = {difference[axis].value + sign * lean.value,
                          std::hypot(difference[axis].sigma, lean.sigma)};
    }
    sign = -1;
  }
  return difference;
}

/// Passes that disagree show a draught that the model missed, and the lean is less sure by that much.
void accountForPasses(SidewaysFit& fit, const std::array<Measured, 2>& difference) {
  const auto significance = [](const Measured& lean) { return std::abs(lean.value) / lean.sigma; };
  const Measured worst = std::ranges::max(difference, {}, significance);
  fit.pass_difference = worst;
  if (significance(worst) < 3) return;
  fit.warnings.push_back(
      Text::tr("The two passes differ in lean by %1 mm/m, more than their uncertainty explains. "
               "A changing draught is the likely cause; the stated uncertainty includes it.")
          .arg(toMillimetres(std::abs(worst.value)), 2));
  Random random(2);
  for (SidewaysError& error : fit.errors) {
    for (const int axis : {0, 1}) {
      const double lean = random.normal(std::abs(difference[axis].value) / 2);
      for (int level = 0; float& value : error[axis].values)
        value += static_cast<float>(lean * heightOf(level++));
    }
  }
}

std::array<Series, 2> pathOf(const PendulumModel& model, const PendulumParameters& parameters) {
  constexpr double kBridgeStep = 0.15;
  std::array<Series, 2> path;
  const auto add = [&](double seconds, const Vector2& place) {
    for (const int axis : {0, 1}) path[axis].add(seconds, place[axis]);
  };
  for (std::size_t i = 0; i < model.fixes().size(); ++i) {
    const double seconds = model.fixes()[i].seconds;
    while (i > 0 && seconds - path[0].seconds.back() > 1.5 * kBridgeStep) {
      const double between = path[0].seconds.back() + kBridgeStep;
      add(between, model.lidarAt(between));
    }
    add(seconds, model.lidarAtFix(i, parameters));
  }
  return path;
}

}  // namespace

SidewaysFit fitToPlumbLine(const std::vector<WallFix>& fixes, const InertialTrack& track,
                           const Series& lidar_height, double rig_radius, const Progress& progress) {
  PendulumModel model(fixes, track, lidar_height);
  const PendulumParameters parameters = estimateParameters(model, progress.part(0, 0.9));

  SidewaysFit fit;
  fit.refusal = whyNotFree(model, parameters, lidar_height, rig_radius);
  if (fit.refusal) return fit;

  fit.path = pathOf(model, parameters);
  fit.swing_rms = swingRms(model, fixes.front().seconds, fixes.back().seconds);
  const double pulley_height = model.top() + parameters.pulley_clearance;
  fit.pulley_height = pulley_height;
  fit.errors.resize(kErrorDraws);
  inTwoHalves(kErrorDraws, [&](std::size_t begin, std::size_t end) {
    Random random(begin + 1);
    for (std::size_t draw = begin; draw < end; ++draw) {
      auto [x, y] = model.drawCentreError(random);
      fit.errors[draw] = {ByLevel{model.firstLevel(), std::move(x)},
                          ByLevel{model.firstLevel(), std::move(y)}};
    }
  });
  if (const auto difference = passDifference(fixes, track, lidar_height, pulley_height, parameters)) {
    accountForPasses(fit, *difference);
  }
  return fit;
}

}  // namespace plumbline
