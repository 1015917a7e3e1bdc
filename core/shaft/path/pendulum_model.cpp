#include "core/shaft/path/pendulum_model.h"

#include <algorithm>

#include "core/foundation/base/statistics.h"
#include "core/foundation/base/units.h"
#include "core/foundation/geometry/cloud.h"

namespace plumbline {
namespace {

constexpr double kSwingStep = 0.2;

/// What is expected before the recording is seen, as standard deviations in SI units.
struct PendulumPriors {
  double swing = 0.5;
  double lean = 0.05;
  double lidar_off_axis = 0.05;
  double lidar_above_centre = 0.3;
  /// A hoist that starts or stops also shakes the rig sideways, by this share of what exceeds steady running.
  double shake_per_lift = 0.005;
  double steady_lift = 0.02;
  double restoring_share = 0.004;  ///< by which a step of a real swing may depart from the ideal one
  /// The filter needs a moment to find the rig's velocity and tilt, and the first fixes are that much less
  /// sure.
  double first_fix = 0.003;
  double settling_seconds = 4;
};
constexpr PendulumPriors kPriors;
constexpr double kStrongestLift = 2;

/// A solution smooths the gusts, so that one this strong in it is no gust.
constexpr double kJoltSigmas = 3;

/// What is new in the draught at each step.
double innovationOf(const PendulumParameters& parameters) {
  return parameters.draught * std::sqrt(1 - std::exp(-2 * kSwingStep / parameters.gust_seconds));
}

double extremeHeight(const std::vector<WallFix>& fixes, auto order) {
  return std::ranges::min(fixes, order, &WallFix::height).height;
}

/// How far a point one metre above the rig's centre is carried sideways by its quick tilting. The slow
/// part of the tilt is left out: the IMU's error there is as large as the tilt itself.
std::array<Series, 2> rockingOf(const std::vector<WallFix>& fixes, const InertialTrack& track) {
  constexpr int kHalfWindow = 10;
  constexpr double kSampleSeconds = 0.1;
  const Trajectory& lidar = track.driftingLidar();
  std::array<Series, 2> rocking;
  for (const WallFix& fix : fixes) {
    const auto attitude = [&](int sample) {
      return poseAt(lidar, lidar.front().time + fromSeconds(fix.seconds + sample * kSampleSeconds)).rotation;
    };
    Vector3 usual_up = Vector3::Zero();
    for (int i = -kHalfWindow; i <= kHalfWindow; ++i) {
      usual_up += (kHalfWindow + 1 - std::abs(i)) * (attitude(i).conjugate() * Vector3::UnitZ());
    }
    const Vector3 tilted = aboutVertical(fix.heading_correction) * attitude(0) * usual_up.normalized();
    for (const int axis : {0, 1}) rocking[axis].add(fix.seconds, tilted[axis]);
  }
  return rocking;
}

}  // namespace

PendulumModel::PendulumModel(std::vector<WallFix> fixes, const InertialTrack& track,
                             const Series& lidar_height)
    : fixes_(std::move(fixes)),
      lidar_height_(lidar_height),
      rocking_(rockingOf(fixes_, track)),
      top_(extremeHeight(fixes_, std::greater())),
      first_level_(levelOf(extremeHeight(fixes_, std::less()) - kLevelSpacing / 2)),
      bob_{KnotGrid(problem_, fixes_.front().seconds, fixes_.back().seconds, kSwingStep),
           KnotGrid(problem_, fixes_.front().seconds, fixes_.back().seconds, kSwingStep)},
      centre_{KnotGrid(problem_, heightOf(first_level_), top_, kLevelSpacing),
              KnotGrid(problem_, heightOf(first_level_), top_, kLevelSpacing)},
      lean_(problem_.addUnknowns(2)),
      lidar_arm_(problem_.addUnknowns(3)) {
  for (int knot = 0; knot < bob_[0].size(); ++knot) {
    const double seconds = bob_[0].placeOf(knot);
    const double height = lidar_height.at(seconds);
    knot_height_.push_back(std::min(height, top_));
    const double lift =
        (lidar_height.at(seconds + kSwingStep) - 2 * height + lidar_height.at(seconds - kSwingStep)) /
        square(kSwingStep);
    knot_lift_.push_back(std::clamp(lift, -kStrongestLift, kStrongestLift));
  }
  for (WallFix& fix : fixes_) {
    const double unsettled = kPriors.first_fix * std::max(0.0, 1 - fix.seconds / kPriors.settling_seconds);
    for (double& sigma : fix.offset_sigma) sigma = std::hypot(sigma, unsettled);
  }
  for (const WallFix& fix : fixes_)
    heading_.add(fix.seconds, track.gyroHeading().at(fix.seconds) + fix.heading_correction);
  for (const int axis : {0, 1}) {
    for (const WallFix& fix : fixes_) {
      std::vector<Term>& terms = fix_terms_[axis].emplace_back();
      addLidarTerms(terms, axis, fix.seconds);
      centre_[axis].addLinear(terms, fix.height, -1);
    }
    fix_rows_[axis].resize(fixes_.size());
    outlier_sigma_[axis].resize(fixes_.size());
    step_size_[axis].resize(centre_[axis].size());
    gust_rows_[axis].resize(bob_[axis].size());
    not_air_sigma_[axis].resize(bob_[axis].size());
  }
}

void PendulumModel::addLidarTerms(std::vector<Term>& terms, int axis, double seconds) const {
  const double heading = heading_.at(seconds);
  bob_[axis].addCubic(terms, seconds);
  terms.push_back({lidar_arm_ + 2, rocking_[axis].at(seconds)});
  terms.push_back({lidar_arm_, axis == 0 ? std::cos(heading) : std::sin(heading)});
  terms.push_back({lidar_arm_ + 1, axis == 0 ? -std::sin(heading) : std::cos(heading)});
}

/// Coefficients on the bob's position one step before, at and after `knot` that give the draught there.
std::array<double, 3> PendulumModel::forceStencil(int knot, const PendulumParameters& parameters) const {
  const double length = top_ + parameters.pulley_clearance - knot_height_[knot];
  // The cosine makes the difference equation exact for a free swing, however coarse the step.
  const double cable = parameters.cable_weight * length;
  const double quickening = (1 + cable / 2) / (1 + cable / 3);
  const double phase = kSwingStep * std::sqrt(quickening * (kGravity + knot_lift_[knot]) / length);
  const double drag = parameters.damping * kSwingStep;
  return {(1 - drag) / square(kSwingStep), -2 * std::cos(phase) * std::sqrt(1 - drag) / square(kSwingStep),
          1 / square(kSwingStep)};
}

/// The draught forgets itself over `gust_seconds`: what is new in each step is white noise.
void PendulumModel::addDynamics(int axis, const PendulumParameters& parameters) {
  const KnotGrid& bob = bob_[axis];
  const double memory = std::exp(-kSwingStep / parameters.gust_seconds);
  const double innovation = innovationOf(parameters);
  problem_.addRow({{bob[0]}}, 0, kPriors.swing);
  problem_.addRow({{bob[1]}}, 0, kPriors.swing);
  std::array<double, 3> before = forceStencil(1, parameters);
  problem_.addRow({{bob[0], before[0]}, {bob[1], before[1]}, {bob[2], before[2]}}, 0, parameters.draught);
  for (int knot = 2; knot + 1 < bob.size(); ++knot) {
    const std::array<double, 3> now = forceStencil(knot, parameters);
    const double shake =
        kPriors.shake_per_lift * std::max(0.0, std::abs(knot_lift_[knot]) - kPriors.steady_lift);
    gust_rows_[axis][knot] = problem_.addRow({{bob[knot - 2], -memory * before[0]},
                                              {bob[knot - 1], now[0] - memory * before[1]},
                                              {bob[knot], now[1] - memory * before[2]},
                                              {bob[knot + 1], now[2]}},
                                             0, std::hypot(innovation, shake, not_air_sigma_[axis][knot]));
    before = now;
  }
}

/// A random walk about a free lean, so that the prior cannot straighten a leaning shaft.
void PendulumModel::addCentreLine(int axis, const PendulumParameters& parameters) {
  const KnotGrid& centre = centre_[axis];
  problem_.addRow({{lean_ + axis}}, 0, kPriors.lean);
  for (int knot = 1; knot < centre.size(); ++knot) {
    problem_.addRow({{centre[knot]}, {centre[knot - 1], -1}, {lean_ + axis, -kLevelSpacing}}, 0,
                    std::hypot(parameters.roughness, step_size_[axis][knot]));
  }
}

double PendulumModel::solve(const PendulumParameters& parameters) {
  problem_.clearRows();
  problem_.addRow({{lidar_arm_ + 2}}, 0, kPriors.lidar_above_centre);
  for (const int axis : {0, 1}) {
    problem_.addRow({{lidar_arm_ + axis}}, 0, kPriors.lidar_off_axis);
    addDynamics(axis, parameters);
    addCentreLine(axis, parameters);
    for (std::size_t i = 0; i < fixes_.size(); ++i) {
      const double variance =
          square(fixes_[i].offset_sigma[axis]) + square(parameters.wobble) + square(outlier_sigma_[axis][i]);
      fix_rows_[axis][i] = problem_.addRow(fix_terms_[axis][i], fixes_[i].offset[axis], std::sqrt(variance));
    }
  }
  problem_.solve();
  return problem_.deviance();
}

void PendulumModel::adaptToSteps(const PendulumParameters& parameters) {
  for (const int axis : {0, 1}) {
    for (std::size_t i = 0; i < fixes_.size(); ++i) {
      const double residual = std::abs(problem_.residual(fix_rows_[axis][i]));
      const double usual = std::hypot(fixes_[i].offset_sigma[axis], parameters.wobble);
      outlier_sigma_[axis][i] = residual > 3 * usual ? residual : 0;
    }
    const KnotGrid& centre = centre_[axis];
    for (int knot = 1; knot < centre.size(); ++knot) {
      const double step = std::abs(problem_[centre[knot]] - problem_[centre[knot - 1]] -
                                   problem_[lean_ + axis] * kLevelSpacing);
      step_size_[axis][knot] = step > 2 * parameters.roughness ? step : 0;
    }
    const KnotGrid& bob = bob_[axis];
    const double innovation = innovationOf(parameters);
    for (int knot = 2; knot + 1 < bob.size(); ++knot) {
      const double restoring =
          kGravity * bobAt(bob.placeOf(knot)).norm() / cableLength(bob.placeOf(knot), parameters);
      const double jolt = std::abs(problem_.residual(gust_rows_[axis][knot]));
      not_air_sigma_[axis][knot] =
          std::hypot(kPriors.restoring_share * restoring, jolt > kJoltSigmas * innovation ? 2 * jolt : 0);
    }
  }
}

Vector2 PendulumModel::bobAt(double seconds) const {
  return {bob_[0].valueAt(problem_, seconds), bob_[1].valueAt(problem_, seconds)};
}

Vector2 PendulumModel::lidarAt(double seconds) const {
  Vector2 place;
  for (const int axis : {0, 1}) {
    std::vector<Term> terms;
    addLidarTerms(terms, axis, seconds);
    place[axis] = problem_.evaluate(terms);
  }
  return place;
}

Vector2 PendulumModel::lidarAtFix(std::size_t index, const PendulumParameters& parameters) const {
  Vector2 place = lidarAt(fixes_[index].seconds);
  for (const int axis : {0, 1}) {
    const double not_wobble = square(fixes_[index].offset_sigma[axis]) + square(outlier_sigma_[axis][index]);
    place[axis] += problem_.residual(fix_rows_[axis][index]) / (1 + not_wobble / square(parameters.wobble));
  }
  return place;
}

double PendulumModel::cableLength(double seconds, const PendulumParameters& parameters) const {
  return top_ + parameters.pulley_clearance - std::min(top_, lidar_height_.at(seconds));
}

Series PendulumModel::unexplainedAcceleration(int axis, const PendulumParameters& parameters) const {
  const KnotGrid& bob = bob_[axis];
  Series acceleration;
  for (int knot = 1; knot + 1 < bob.size(); ++knot) {
    const auto [before, now, after] = forceStencil(knot, parameters);
    acceleration.add(bob.placeOf(knot), before * problem_[bob[knot - 1]] + now * problem_[bob[knot]] +
                                            after * problem_[bob[knot + 1]]);
  }
  return acceleration;
}

Measured PendulumModel::lean(int axis, double from_height, double to_height) const {
  const KnotGrid& centre = centre_[axis];
  LineFitter heights;
  std::vector<Term> terms;
  for (int knot = 0; knot < centre.size(); ++knot) {
    if (centre.placeOf(knot) < from_height || centre.placeOf(knot) > to_height) continue;
    heights.add(centre.placeOf(knot), 0);
    terms.push_back({centre[knot], centre.placeOf(knot)});
  }
  const LineFit fit = heights.fit();
  for (Term& term : terms) term.coefficient = (term.coefficient - fit.centre) / fit.spread;
  return {problem_.evaluate(terms), problem_.sigmaOf(terms)};
}

std::array<std::vector<float>, 2> PendulumModel::drawCentreError(Random& random) const {
  const std::vector<double> error = problem_.drawError(random);
  std::array<std::vector<float>, 2> by_axis;
  for (const int axis : {0, 1}) {
    for (int knot = 0; knot < centre_[axis].size(); ++knot)
      by_axis[axis].push_back(static_cast<float>(error[centre_[axis][knot]]));
  }
  return by_axis;
}

}  // namespace plumbline
