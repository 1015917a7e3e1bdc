#include "core/shaft/path/heading_adjustment.h"

#include <algorithm>

#include "core/estimation/solvers/least_squares.h"
#include "core/foundation/base/error.h"
#include "core/foundation/base/units.h"

namespace plumbline {
namespace {

constexpr double kTimeStep = 1;
constexpr double kHeightStep = 0.25;
constexpr double kFixSigma = 7e-4;
constexpr double kFixTimingSigma = 2e-3;  ///< which a fast turn makes into an angle

// What is expected of a built shaft: each storey's formwork a little askew, and little twist overall.
constexpr double kStoreyTurnSigma = 1.5e-3;
constexpr double kStoreyHeight = 3;
constexpr double kUsualTotalTwist = 2e-3;
// What is expected of a gyro, as standard deviations: rad/s, a share, and seconds.
constexpr double kGyroBiasSigma = 0.02;
constexpr double kGyroScaleSigma = 0.01;
constexpr double kGyroDelaySigma = 0.1;
/// How far the scale in a fast turn may be from that in a slow one: a share for each rad/s.
constexpr double kGyroNonlinearitySigma = 0.002;
/// Beyond this, the gyro and the lidar are not describing the same turns.
constexpr double kImpossibleGyroScale = 0.2;

/// The gyro's heading error: a random walk on top of the integral of a wandering bias.
void addGyroDrift(LeastSquares& problem, const KnotGrid& drift, const InertialTrack& track,
                  const SensorNoise& imu) {
  const KnotGrid bias(problem, 0, track.duration(), kTimeStep);
  problem.addRow({{bias[0]}}, 0, kGyroBiasSigma);
  for (int knot = 1; knot < drift.size(); ++knot) {
    const bool silent = track.imuSilentWithin(drift.placeOf(knot - 1), drift.placeOf(knot));
    problem.addRow({{drift[knot]}, {drift[knot - 1], -1}, {bias[knot], -kTimeStep}}, 0,
                   silent ? 1 : imu.gyro_density * std::sqrt(kTimeStep));
    problem.addRow({{bias[knot]}, {bias[knot - 1], -1}}, 0, imu.gyro_walk * std::sqrt(kTimeStep));
  }
}

/// A rope that unlays turns the rig in step with its height, and the gyro's error then looks just like twist.
double twistSigmaFromSpin(const std::vector<WallFix>& fixes, const InertialTrack& track) {
  LineFitter spin;
  std::vector<double> rates;
  for (const WallFix& fix : fixes) {
    spin.add(fix.height, track.gyroHeading().at(fix.seconds));
    rates.push_back(track.turnRate(fix.seconds));
  }
  return kGyroNonlinearitySigma * rootMeanSquare(rates) * std::abs(spin.fit().slope);
}

}  // namespace

WallTurns separateTwist(const std::vector<WallFix>& fixes, const InertialTrack& track,
                        const SensorNoise& imu) {
  const auto [lowest, highest] = std::minmax_element(
      fixes.begin(), fixes.end(), [](const WallFix& a, const WallFix& b) { return a.height < b.height; });
  const double extent = highest->height - lowest->height;
  const double middle = lowest->height + extent / 2;

  LeastSquares problem;
  const KnotGrid drift(problem, 0, track.duration(), kTimeStep);
  const KnotGrid turn(problem, lowest->height, highest->height, kHeightStep);
  const int twist = problem.addUnknowns(1);
  const int gyro_scale = problem.addUnknowns(1);
  const int gyro_delay = problem.addUnknowns(1);
  addGyroDrift(problem, drift, track, imu);
  turn.addGaussMarkovPrior(problem, kStoreyTurnSigma, kStoreyHeight);
  problem.addRow({{gyro_scale}}, 0, kGyroScaleSigma);
  problem.addRow({{gyro_delay}}, 0, kGyroDelaySigma);
  const int twist_prior = problem.addRow({{twist}}, 0, 1);

  const auto turn_at = [&](double height) {
    std::vector<Term> terms{{twist, height - middle}};
    turn.addLinear(terms, height);
    return terms;
  };
  for (const WallFix& fix : fixes) {
    std::vector<Term> terms = turn_at(fix.height);
    drift.addLinear(terms, fix.seconds, -1);
    terms.push_back({gyro_scale, track.gyroHeading().at(fix.seconds)});
    terms.push_back({gyro_delay, track.turnRate(fix.seconds)});
    const bool silent = track.imuSilentWithin(fix.seconds - kTimeStep, fix.seconds + kTimeStep);
    problem.addRow(terms, -fix.heading_correction,
                   silent ? 1 : std::hypot(kFixSigma, kFixTimingSigma * track.turnRate(fix.seconds)));
  }
  problem.solve();
  if (std::abs(problem[gyro_scale]) > kImpossibleGyroScale) {
    throw Error(
        Text::tr("the lidar and the IMU disagree on how the rig turned. Check which way up the lidar's "
                 "transform puts it, and that the gyro reports radians per second"));
  }

  LineFitter trend;
  std::vector<Term> trend_terms{{twist, 1}};
  for (int knot = 0; knot < turn.size(); ++knot) trend.add(turn.placeOf(knot), 0);
  for (int knot = 0; knot < turn.size(); ++knot) {
    trend_terms.push_back({turn[knot], (turn.placeOf(knot) - trend.fit().centre) / trend.fit().spread});
  }
  WallTurns turns{{},
                  {problem.evaluate(trend_terms),
                   std::hypot(problem.sigmaOf(trend_terms), twistSigmaFromSpin(fixes, track))}};

  // Twist that the gyro cannot vouch for is reported, but must not turn the walls and shrink the clear box.
  if (std::abs(turns.twist.value) < 3 * turns.twist.sigma) {
    problem.setSigma(twist_prior, kUsualTotalTwist / extent);
    problem.solve();
  }
  turns.corner_sigma = problem.sigmaOf(trend_terms) * extent / 2;
  std::vector<double> by_height(turn.size());
  for (int knot = 0; knot < turn.size(); ++knot)
    by_height[knot] = problem.evaluate(turn_at(turn.placeOf(knot)));
  const double mean_turn = mean(by_height);
  for (const WallFix& fix : fixes) turns.at_fix.push_back(problem.evaluate(turn_at(fix.height)) - mean_turn);
  return turns;
}

}  // namespace plumbline
