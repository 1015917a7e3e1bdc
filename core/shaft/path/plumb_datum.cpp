#include "core/shaft/path/plumb_datum.h"

#include <algorithm>

#include "core/foundation/base/parallel.h"
#include "core/foundation/base/units.h"
#include "core/foundation/geometry/cloud.h"
#include "core/shaft/path/pendulum_search.h"

namespace plumbline {
namespace {

constexpr double kSmallestSwing = 0.0015;
constexpr double kStrongestDraught = 0.02;
constexpr double kShortestPass = 5;
constexpr double kSwingSampleSeconds = 0.1;
/// A pulley this near the end of its search was not found.
constexpr double kHighestPulley = 0.9 * kLongestClearance;

/// A knock is a sideways acceleration beyond these.
struct KnockLimits {
  double sigmas = 8;
  double least = 0.006;
  double share_of_restoring = 0.03;  ///< a wide swing is not quite linear
};
constexpr KnockLimits kKnock;

double swingRms(const PendulumModel& model, double from, double to) {
  std::vector<double> distances;
  for (int i = 0; from + kSwingSampleSeconds * i <= to; ++i)
    distances.push_back(model.bobAt(from + kSwingSampleSeconds * i).norm());
  return rootMeanSquare(distances);
}

/// A step in the walls seems to push the rig there and back. A knock changes its speed for good.
Series lastingPartOf(const Series& push) {
  constexpr std::ptrdiff_t kHalfWindow = 4;
  Series lasting = push;
  const auto count = std::ssize(push.values);
  for (std::ptrdiff_t i = 0; i < count; ++i)
    lasting.values[i] = mean({push.values.begin() + std::max<std::ptrdiff_t>(0, i - kHalfWindow),
                              push.values.begin() + std::min(count, i + kHalfWindow + 1)});
  return lasting;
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
  if (swing < kSmallestSwing || parameters.pulley_clearance > kHighestPulley) {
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
    const Series push = lastingPartOf(model.unexplainedAcceleration(axis, parameters));
    const double usual = std::max(kKnock.sigmas * robustSigma(push.values), kKnock.least);
    for (std::size_t i = 0; i < push.values.size(); ++i) {
      const double seconds = push.seconds[i];
      const double restoring_here =
          swingRms(model, seconds - 2, seconds + 2) * kGravity / model.cableLength(seconds, parameters);
      if (std::abs(push.values[i]) > usual + kKnock.share_of_restoring * restoring_here)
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
  for (SidewaysError& error : fit.errors.front().draws) {
    for (const int axis : {0, 1}) {
      const double lean = random.normal(std::abs(difference[axis].value) / 2);
      for (int level = 0; float& value : error[axis].values)
        value += static_cast<float>(lean * heightOf(level++));
    }
  }
}

std::array<Series, 2> pathOf(const PendulumModel& model, const PendulumParameters& parameters) {
  constexpr double kBridgeStep = 0.15;
  constexpr double kLongestStep = 1.5 * kBridgeStep;
  std::array<Series, 2> path;
  const auto add = [&](double seconds, const Vector2& place) {
    for (const int axis : {0, 1}) path[axis].add(seconds, place[axis]);
  };
  for (std::size_t i = 0; i < model.fixes().size(); ++i) {
    const double seconds = model.fixes()[i].seconds;
    while (i > 0 && seconds - path[0].seconds.back() > kLongestStep) {
      const double between = path[0].seconds.back() + kBridgeStep;
      add(between, model.lidarAt(between));
    }
    add(seconds, model.lidarAtFix(i, parameters));
  }
  return path;
}

/// A fast lidar's scans share their errors. Counted as independent, those would pass for a strong draught.
std::vector<WallFix> independentOf(const std::vector<WallFix>& fixes) {
  constexpr double kLeastSeconds = 0.08;
  std::vector<WallFix> kept;
  for (const WallFix& fix : fixes) {
    if (kept.empty() || fix.seconds - kept.back().seconds > kLeastSeconds) kept.push_back(fix);
  }
  return kept;
}

}  // namespace

SidewaysFit fitToPlumbLine(const std::vector<WallFix>& all_fixes, const InertialTrack& track,
                           const Series& lidar_height, double rig_radius, const Progress& progress) {
  const std::vector<WallFix> fixes = independentOf(all_fixes);
  PendulumModel model(fixes, track, lidar_height);
  const PendulumParameters parameters = estimateParameters(model, progress.part(0, 0.9));

  SidewaysFit fit;
  fit.refusal = whyNotFree(model, parameters, lidar_height, rig_radius);
  if (fit.refusal) return fit;

  fit.path = pathOf(model, parameters);
  fit.swing_rms = swingRms(model, fixes.front().seconds, fixes.back().seconds);
  const double pulley_height = model.top() + parameters.pulley_clearance;
  fit.pulley_height = pulley_height;
  fit.draught = parameters.draught;
  fit.errors = {{ErrorCause::kGusts, std::vector<SidewaysError>(kErrorDraws)},
                tiltOf(ErrorCause::kSteadyDraught, steadyLeanSigma(parameters.draught), model.firstLevel(),
                       levelOf(model.top()))};
  constexpr std::size_t kDrawsPerSeed = 150;
  parallelChunks(kErrorDraws, kDrawsPerSeed, [&](const Chunk& chunk) {
    Random random(chunk.begin + 1);
    for (std::size_t draw = chunk.begin; draw < chunk.end; ++draw) {
      progress.throwIfCancelled();
      auto [x, y] = model.drawCentreError(random);
      fit.errors.front().draws[draw] = {ByLevel{model.firstLevel(), std::move(x)},
                                        ByLevel{model.firstLevel(), std::move(y)}};
    }
  });
  if (const auto difference = passDifference(fixes, track, lidar_height, pulley_height, parameters)) {
    accountForPasses(fit, *difference);
  }
  return fit;
}

}  // namespace plumbline
