#include "core/shaft/path/rest_draught.h"

#include <algorithm>

#include "core/estimation/solvers/least_squares.h"
#include "core/estimation/solvers/minimise.h"
#include "core/foundation/base/units.h"
#include "core/shaft/path/pendulum_model.h"

namespace plumbline {
namespace {

struct RestOptions {
  /// Until the filter knows the rig's velocity, it straightens the sweeps wrongly.
  double filter_start_seconds = 1;
  std::size_t fewest_fixes = 40;
  double smallest_swing_m = 0.002;
  double fewest_swings = 1.5;
  double shortest_cable_m = 0.3;
  double strongest_damping = 0.3;
  double knot_seconds = 0.2;

  // What is expected before the fixes are seen, as standard deviations.
  double place_m = 2;
  double swing_m = 0.5;
  double lidar_off_axis_m = 0.05;
  double slip_per_second = 0.05;  ///< of the swing's phase and size from the fitted ones

  /// A lidar's own errors shift the walls slowly as the rig turns and swings, which is no draught.
  std::array<double, 3> drifts_m{5e-5, 1.5e-4, 4.5e-4};
  double drift_seconds = 2;
  /// The rig's rocking is allowed for as a broad resonance, or it would pass for violent gusts.
  double rocking_rate = 6;
  double rocking_damping = 2.5;
  double least_wobble_m = 2e-5;
  double most_wobble_m = 0.01;

  double weakest_draught = 2e-4;
  double draught_ratio = 1.35;
  int draughts = 21;
  double negligible_deviance = 25;
  /// By so much must gusts explain the rest better than still air.
  double felt_deviance = 8;
  /// Gusts may be longer or shorter than is assumed, which so short a rest cannot show.
  double gust_length_doubt = 1.15;
};
constexpr RestOptions kRest;

/// A free pendulum's motion, about the middle of the rest.
struct FreeSwing {
  double rate = 0;  ///< radians per second
  double damping = 0;
  std::array<Vector2, 2> amplitudes{Vector2::Zero(), Vector2::Zero()};  ///< on each axis, of the two phases

  [[nodiscard]] Vector2 phasesAt(double seconds) const {
    return std::exp(-damping * seconds / 2) * Vector2(std::cos(rate * seconds), std::sin(rate * seconds));
  }
};

double middleOf(const std::vector<RestFix>& fixes) {
  return (fixes.front().seconds + fixes.back().seconds) / 2;
}

/// The lidar is off the cable's axis, by two unknowns from `arm` on.
void addArmTerms(std::vector<Term>& terms, int arm, const RestFix& fix, int axis) {
  terms.push_back({arm, axis == 0 ? std::cos(fix.heading) : std::sin(fix.heading)});
  terms.push_back({arm + 1, axis == 0 ? -std::sin(fix.heading) : std::cos(fix.heading)});
}

void addArmPrior(LeastSquares& problem, int arm) {
  for (const int axis : {0, 1}) problem.addRow({{arm + axis}}, 0, kRest.lidar_off_axis_m);
}

/// The swing that fits best. Its period has many near-misses, so all are tried first.
FreeSwing fitFreeSwing(const std::vector<RestFix>& fixes) {
  LeastSquares problem;
  const int place = problem.addUnknowns(2);
  const int amplitudes = problem.addUnknowns(4);
  const int arm = problem.addUnknowns(2);
  std::vector<Term> terms;
  const auto misfit = [&](const FreeSwing& swing) {
    problem.clearRows();
    addArmPrior(problem, arm);
    for (int i = 0; i < 4; ++i) problem.addRow({{amplitudes + i}}, 0, kRest.swing_m);
    for (const RestFix& fix : fixes) {
      const Vector2 phases = swing.phasesAt(fix.seconds - middleOf(fixes));
      for (const int axis : {0, 1}) {
        terms = {
            {place + axis}, {amplitudes + 2 * axis, phases.x()}, {amplitudes + 2 * axis + 1, phases.y()}};
        addArmTerms(terms, arm, fix, axis);
        problem.addRow(terms, fix.offset[axis], kMillimetre);
      }
    }
    problem.solve();
    return problem.deviance();
  };

  const double step = 1 / (fixes.back().seconds - fixes.front().seconds);
  const double fastest = std::sqrt(kGravity / kRest.shortest_cable_m);
  FreeSwing best;
  double least = std::numeric_limits<double>::infinity();
  for (int trial = 2; 2 * trial * step < fastest; ++trial) {
    const FreeSwing swing{2 * trial * step};
    if (const double deviance = misfit(swing); deviance < least) {
      least = deviance;
      best = swing;
    }
  }
  constexpr int kEvaluations = 30;
  const std::vector<double> found =
      minimise({{best.rate, best.rate - 2 * step, best.rate + 2 * step, step / 2},
                {0, -kRest.strongest_damping, kRest.strongest_damping, step / 2}},
               kEvaluations, [&](std::span<const double> at) { return misfit({at[0], at[1]}); });
  best = {found[0], found[1]};
  misfit(best);
  for (const int axis : {0, 1})
    best.amplitudes[axis] = {problem[amplitudes + 2 * axis], problem[amplitudes + 2 * axis + 1]};
  return best;
}

/// The sizes of what is no draught.
struct RestNoise {
  double wobble = 3e-4;  ///< of each fix by itself
  double rocking = 1e-4;
  double drift = kRest.drifts_m[1];
};

/// What the free swing leaves unexplained is a second pendulum, which the gusts drive, and the lidar's
/// errors.
class RestModel {
 public:
  RestModel(const std::vector<RestFix>& fixes, const FreeSwing& swing)
      : fixes_(fixes),
        swing_(swing),
        bob_{grid(kRest.knot_seconds), grid(kRest.knot_seconds)},
        rocking_{grid(kRest.knot_seconds), grid(kRest.knot_seconds)},
        drift_{grid(kRest.drift_seconds / 2), grid(kRest.drift_seconds / 2)},
        place_(problem_.addUnknowns(2)),
        arm_(problem_.addUnknowns(2)),
        slip_(problem_.addUnknowns(2)) {}

  /// The lower, the better these explain the rest.
  double deviance(double draught, const RestNoise& noise) {
    problem_.clearRows();
    addArmPrior(problem_, arm_);
    for (const int axis : {0, 1}) {
      problem_.addRow({{place_ + axis}}, 0, kRest.place_m);
      problem_.addRow({{slip_ + axis}}, 0, kRest.slip_per_second);
      drift_[axis].addGaussMarkovPrior(problem_, noise.drift, kRest.drift_seconds);
      addGusts(bob_[axis], draught);
      addRocking(rocking_[axis], noise.rocking);
      addFixes(axis, noise.wobble);
    }
    problem_.solve();
    return problem_.deviance();
  }

 private:
  KnotGrid grid(double spacing) { return {problem_, fixes_.front().seconds, fixes_.back().seconds, spacing}; }

  /// As in PendulumModel, on a cable of one length.
  void addGusts(const KnotGrid& bob, double draught) {
    const double step = bob.spacing();
    const double kept = 1 - std::max(0.0, swing_.damping) * step;
    const double before = kept / square(step);
    const double now = -2 * std::cos(swing_.rate * step) * std::sqrt(kept) / square(step);
    const double after = 1 / square(step);
    const double memory = std::exp(-step / PendulumParameters{}.gust_seconds);
    for (const int knot : {0, 1}) problem_.addRow({{bob[knot]}}, 0, kRest.swing_m);
    problem_.addRow({{bob[0], before}, {bob[1], now}, {bob[2], after}}, 0, draught);
    for (int knot = 2; knot + 1 < bob.size(); ++knot) {
      problem_.addRow({{bob[knot - 2], -memory * before},
                       {bob[knot - 1], before - memory * now},
                       {bob[knot], now - memory * after},
                       {bob[knot + 1], after}},
                      0, draught * std::sqrt(1 - square(memory)));
    }
  }

  void addRocking(const KnotGrid& rocking, double sigma) {
    const double kept = std::exp(-kRest.rocking_damping * rocking.spacing());
    const double turn = 2 * std::cos(kRest.rocking_rate * rocking.spacing()) * std::sqrt(kept);
    for (const int knot : {0, 1}) problem_.addRow({{rocking[knot]}}, 0, sigma);
    for (int knot = 2; knot < rocking.size(); ++knot)
      problem_.addRow({{rocking[knot]}, {rocking[knot - 1], -turn}, {rocking[knot - 2], kept}}, 0, sigma);
  }

  void addFixes(int axis, double wobble) {
    const Vector2& amplitude = swing_.amplitudes[axis];
    std::vector<Term> terms;
    for (const RestFix& fix : fixes_) {
      const double seconds = fix.seconds - middleOf(fixes_);
      const Vector2 phases = swing_.phasesAt(seconds);
      const double free = amplitude.dot(phases);
      // The fitted period and damping have taken up some of the gusts' work, and must be free to give it
      // back.
      terms = {{place_ + axis},
               {slip_, seconds * free},
               {slip_ + 1, seconds * amplitude.dot(Vector2(-phases.y(), phases.x()))}};
      addArmTerms(terms, arm_, fix, axis);
      bob_[axis].addCubic(terms, fix.seconds);
      rocking_[axis].addCubic(terms, fix.seconds);
      drift_[axis].addLinear(terms, fix.seconds);
      problem_.addRow(terms, fix.offset[axis] - free, wobble);
    }
  }

  const std::vector<RestFix>& fixes_;
  FreeSwing swing_;
  LeastSquares problem_;
  std::array<KnotGrid, 2> bob_;
  std::array<KnotGrid, 2> rocking_;
  std::array<KnotGrid, 2> drift_;
  int place_;
  int arm_;
  int slip_;  ///< of the swing's size and of its phase
};

double restDraughtAt(double step) {
  return kRest.weakest_draught * std::pow(kRest.draught_ratio, step);
}

RestNoise likeliestNoise(RestModel& model, double draught, const RestNoise& start) {
  constexpr int kEvaluations = 16;
  constexpr double kFirstStep = 0.4;
  const auto around = [](double size) {
    return SearchRange{std::log(size), std::log(kRest.least_wobble_m), std::log(kRest.most_wobble_m),
                       kFirstStep};
  };
  const auto noise_at = [](std::span<const double> logs) {
    return RestNoise{std::exp(logs[0]), std::exp(logs[1])};
  };
  return noise_at(
      minimise({around(start.wobble), around(start.rocking)}, kEvaluations,
               [&](std::span<const double> logs) { return model.deviance(draught, noise_at(logs)); }));
}

/// For each draught from the weakest up, until stronger ones are out of the question.
std::vector<double> deviancesByDraught(RestModel& model) {
  std::vector<double> deviances;
  // Still air must be given its best chance, or a noisy lidar would pass for a draught.
  RestNoise noise;
  for (int round = 0; round < 2; ++round) noise = likeliestNoise(model, kRest.weakest_draught, noise);
  for (int step = 0; step < kRest.draughts; ++step) {
    const double draught = restDraughtAt(step);
    // The noise changes little from one draught to the next.
    if (step % 3 == 0) noise = likeliestNoise(model, draught, noise);
    std::vector<double> by_drift;
    for (const double drift : kRest.drifts_m)
      by_drift.push_back(model.deviance(draught, {noise.wobble, noise.rocking, drift}));
    const double least = std::ranges::min(by_drift);
    double likelihood = 0;
    for (const double deviance : by_drift) likelihood += std::exp((least - deviance) / 2);
    deviances.push_back(least - 2 * std::log(likelihood));
    if (deviances.back() > std::ranges::min(deviances) + kRest.negligible_deviance) break;
  }
  return deviances;
}

}  // namespace

std::vector<RestFix> restFixesOf(const SensorLog& log) {
  const OnlineRun online = estimateOnline(log, BeamOrder::kForward);
  if (online.states.empty()) return {};
  const InertialTrack track(online.states, log.rig);
  std::vector<RestFix> fixes;
  for (const WallFix& fix : WallTracker(log.sweeps, track).measure(BeamOrder::kForward, {})) {
    if (fix.seconds < kRest.filter_start_seconds) continue;
    fixes.push_back({fix.seconds, track.gyroHeading().at(fix.seconds) + fix.heading_correction, fix.offset});
  }
  return fixes;
}

std::optional<RestDraught> estimateRestDraught(const std::vector<RestFix>& fixes) {
  if (fixes.size() < kRest.fewest_fixes) return std::nullopt;
  const FreeSwing swing = fitFreeSwing(fixes);
  const double swings = swing.rate * (fixes.back().seconds - fixes.front().seconds) / (2 * kPi);
  if (swings < kRest.fewest_swings ||
      std::hypot(swing.amplitudes[0].norm(), swing.amplitudes[1].norm()) < kRest.smallest_swing_m)
    return std::nullopt;

  RestModel model(fixes, swing);
  const std::vector<double> deviances = deviancesByDraught(model);
  const double least = std::ranges::min(deviances);
  // Every step of the ladder is taken to be as likely as any other before the rest is seen.
  std::vector<double> edges{-0.5};
  std::vector<double> shares{0};
  for (const double deviance : deviances) {
    edges.push_back(edges.back() + 1);
    shares.push_back(shares.back() + std::exp((least - deviance) / 2));
  }
  const auto draught_below = [&](double share) {
    return restDraughtAt(interpolate(shares, edges, share * shares.back()));
  };
  constexpr double kTail = 0.025;
  return RestDraught{draught_below(0.5), draught_below(kTail) / kRest.gust_length_doubt,
                     draught_below(1 - kTail) * kRest.gust_length_doubt,
                     deviances.front() - least > kRest.felt_deviance};
}

}  // namespace plumbline
