#include "core/shaft/path/height_adjustment.h"

#include <algorithm>
#include <numbers>

#include "core/estimation/solvers/least_squares.h"
#include "core/estimation/solvers/robust_loss.h"
#include "core/foundation/base/statistics.h"
#include "core/foundation/base/units.h"
#include "core/shaft/path/aiding.h"
#include "core/shaft/path/ledges.h"

namespace plumbline {
namespace {

constexpr double kStep = 0.1;
constexpr double kSlowStep = 5;
constexpr double kIgnored = 1e3;    ///< a sigma this many times larger takes a row out
constexpr double kAnyHeight = 1e3;  ///< as a sigma

/// In SI units. A scale's sigma is a share.
struct HeightOptions {
  double accel_scale_sigma = 0.005;
  double accel_bias_sigma = 0.2;
  double silent_accel_sigma = 0.5;
  double least_real_acceleration = 0.05;
  double stray_range_sigmas = 5;
  double wandering_seconds = 20;

  double encoder_sigma = 0.004;
  double encoder_scale_sigma = 0.02;  ///< when a rangefinder can find it
  double lone_encoder_scale_sigma = 0.003;
  double least_slip = 1e-4;
  double slip_per_root_metre = 0.001;
  double least_counter_jump = 0.1;
  double counter_jump_per_second = 2;
  double speed_seconds = 0.5;
  double longest_encoder_gap = 1.5;

  double odometry_scale_sigma = 0.03;
  double least_vertical_share = 0.99;  ///< that an odometer's axes must cover

  double tilt_sigma = 0.25 * kDegree;
  double pit_floor_sigma = 0.002;
  double ledge_sigma = 0.004;
  double ledge_sigma_per_square_metre = 0.001;

  double standstill_speed = 0.04;
  double standstill_sigma = 0.003;
  /// Of the loss, in sigmas. The first rounds are lenient, so that a good reading far from a bad first
  /// solution can draw it back.
  std::array<double, 6> loss_widths{30, 10, 5, 3, 3, 3};

  // Shares of readings that fit.
  double good_fit = 0.95;
  double poor_fit = 0.8;
  double least_gain = 0.03;  ///< for which a sensor is left out
};
constexpr HeightOptions kHeight;

struct Aids {
  bool encoder = false;
  bool odometry = false;
};

constexpr int kRangeBiases = 4;

/// A data sheet's accuracy bounds a bias, which does not average out. It is taken as two standard deviations,
/// and shared between independent shapes: an offset, a slope within the near range, and beyond it a step and
/// a slope.
std::array<double, kRangeBiases> rangeBiasesAt(double range, const SensorNoise& noise) {
  constexpr double kFarFromShare = 0.8;
  const double near = noise.near_range_m;
  const double beyond = std::max(0.0, range - kFarFromShare * near);
  return {noise.range_m / 2, noise.range_m / 4 * (2 * std::min(1.0, range / near) - 1),
          noise.range_share / 2 * std::min(beyond, near / 2), noise.range_share / 2 * beyond};
}

/// Takes out the jumps of a counter that was reset or wrapped.
Series continuousCable(const std::vector<Reading>& readings, const InertialTrack& track) {
  Series cable;
  double removed = 0;
  double speed = 0;
  for (const Reading& reading : readings) {
    const double seconds = track.secondsOf(reading.time);
    if (!cable.values.empty()) {
      const double elapsed = seconds - cable.seconds.back();
      const double surprise = reading.value - removed - cable.values.back() - speed * elapsed;
      if (std::abs(surprise) > kHeight.least_counter_jump + kHeight.counter_jump_per_second * elapsed)
        removed += surprise;
      speed = (reading.value - removed - cable.at(seconds - kHeight.speed_seconds)) /
              std::max(kHeight.speed_seconds, elapsed);
    }
    cable.add(seconds, reading.value - removed);
  }
  return cable;
}

bool hasGapWithin(const Series& series, double from, double to) {
  const std::vector<double>& at = series.seconds;
  for (auto next = std::upper_bound(at.begin() + 1, at.end(), from); next != at.end() && next[-1] < to;
       ++next) {
    if (next[0] - next[-1] > kHeight.longest_encoder_gap) return true;
  }
  return false;
}

class HeightProblem {
 public:
  HeightProblem(const SensorLog& log, const InertialTrack& track, Aids aids,
                const std::vector<LedgeSighting>& ledges, const Progress& progress)
      : log_(log), track_(track), height_(problem_, 0, track.duration(), kStep), aided_(height_.size()) {
    addAccelerations();
    addRanges();
    if (aids.encoder) addEncoder();
    if (aids.odometry) addOdometry();
    if (!ledges.empty()) addLedges(ledges);
    problem_.addRow({{height_[0]}}, 0, ranges_.empty() ? kMillimetre : kAnyHeight);
    problem_.addRow({{height_[1], 1 / kStep}, {height_[0], -1 / kStep}}, 0, 1);
    solveRobustly(progress);
    if (addStandstills()) problem_.solve();
  }

  [[nodiscard]] bool hasRanges() const { return !ranges_.empty(); }
  [[nodiscard]] double rangesUsed() const { return shareWithin(ranges_); }
  [[nodiscard]] double accelerationsUsed() const { return shareWithin(accelerations_); }

  [[nodiscard]] HeightProfile profile() const {
    constexpr int kDraws = 48;
    HeightProfile profile;
    for (int knot = 0; knot < height_.size(); ++knot) {
      profile.imu_height.add(height_.placeOf(knot), problem_[height_[knot]]);
      profile.sigma.add(height_.placeOf(knot), 0);
    }
    Random random(1);
    for (int draw = 0; draw < kDraws; ++draw) {
      const std::vector<double> error = problem_.drawError(random);
      for (int knot = 0; knot < height_.size(); ++knot)
        profile.sigma.values[knot] += square(error[height_[knot]]);
      profile.modes.emplace_back(ErrorCause::kHeightSensors, heightsIn(error, 1 / std::sqrt(kDraws)));
    }
    for (double& sigma : profile.sigma.values) sigma = std::sqrt(sigma / kDraws);
    for (int bias = 0; bias < kRangeBiases; ++bias) {
      std::vector<std::pair<int, double>> changes;
      for (std::size_t i = 0; i < ranges_.size(); ++i)
        changes.emplace_back(ranges_[i].row,
                             rangeBiasesAt(usual_ranges_[i], log_.rig.rangefinder_noise).at(bias));
      profile.modes.emplace_back(ErrorCause::kRangefinderBias, heightsIn(problem_.responseTo(changes), 1));
    }
    return profile;
  }

 private:
  [[nodiscard]] Series heightsIn(const std::vector<double>& unknowns, double factor) const {
    Series heights;
    for (int knot = 0; knot < height_.size(); ++knot)
      heights.add(height_.placeOf(knot), factor * unknowns[height_[knot]]);
    return heights;
  }

  struct Gated {
    int row = 0;
    double sigma = 0;
  };

  /// Each second difference of height is the acceleration under a triangular window.
  void addAccelerations() {
    const Series& measured = track_.upwardAcceleration();
    const SensorNoise& noise = log_.rig.imu_noise;
    const KnotGrid bias(problem_, 0, track_.duration(), kSlowStep);
    const int scale = problem_.addUnknowns(1);
    problem_.addRow({{scale}}, 0, kHeight.accel_scale_sigma);
    problem_.addRow({{bias[0]}}, 0, kHeight.accel_bias_sigma);
    for (int knot = 1; knot < bias.size(); ++knot) {
      problem_.addRow({{bias[knot]}, {bias[knot - 1], -1}}, 0, noise.accel_walk * std::sqrt(kSlowStep));
    }
    constexpr double kCurvature = 1 / square(kStep);
    for (int knot = 1; knot + 1 < height_.size(); ++knot) {
      const double centre = height_.placeOf(knot);
      std::vector<Term> terms{
          {height_[knot - 1], kCurvature}, {height_[knot], -2 * kCurvature}, {height_[knot + 1], kCurvature}};
      if (track_.imuSilentWithin(centre - kStep, centre + kStep)) {
        problem_.addRow(terms, 0, kHeight.silent_accel_sigma);
        continue;
      }
      constexpr int kSamples = 20;
      double acceleration = 0;
      for (int i = 1 - kSamples; i < kSamples; ++i) {
        acceleration +=
            (kSamples - std::abs(i)) * measured.at(centre + i * kStep / kSamples) / square(kSamples);
      }
      bias.addLinear(terms, centre);
      // Only a real change of speed tells the scale; on noise alone the term would just shrink the noise.
      if (std::abs(acceleration - typical_acceleration_) > kHeight.least_real_acceleration)
        terms.push_back({scale, acceleration - typical_acceleration_});
      const double sigma = noise.accel_density / std::sqrt(kStep);
      accelerations_.push_back({problem_.addRow(terms, acceleration, sigma), sigma});
    }
  }

  void addRanges() {
    constexpr std::ptrdiff_t kHalfWindow = 10;
    Series heights;
    std::vector<double> sigmas;
    for (const Reading& range : log_.ranges) {
      const auto height = imuHeightFromRange(range.value, track_.worldFromBase(range.time), log_.rig);
      if (!height || !inTrack(range.time)) continue;
      heights.add(track_.secondsOf(range.time), *height);
      sigmas.push_back(log_.rig.rangefinder_noise.ofRange(range.value));
    }
    // Part of a rangefinder's error follows the target and the temperature, and does not average out.
    const KnotGrid offset = addWandering(log_.rig.rangefinder_noise.range_m / 4);
    const std::vector<double>& values = heights.values;
    for (std::ptrdiff_t i = 0; i < std::ssize(values); ++i) {
      const double usual = median({values.begin() + std::max<std::ptrdiff_t>(0, i - kHalfWindow),
                                   values.begin() + std::min(std::ssize(values), i + kHalfWindow + 1)});
      // A stray reading is short, so its own stated accuracy would flatter it.
      const double sigma = std::max(sigmas[i], log_.rig.rangefinder_noise.ofRange(usual));
      const bool stray = std::abs(values[i] - usual) > kHeight.stray_range_sigmas * sigma;
      usual_ranges_.push_back(usual);
      std::vector<Term> terms = aidAt(heights.seconds[i]);
      offset.addLinear(terms, heights.seconds[i]);
      ranges_.push_back({problem_.addRow(terms, values[i], stray ? kIgnored * sigma : sigma), sigma});
    }
  }

  /// An error that changes only slowly.
  KnotGrid addWandering(double sigma) {
    const KnotGrid offset(problem_, 0, track_.duration(), kSlowStep);
    offset.addGaussMarkovPrior(problem_, sigma, kHeight.wandering_seconds);
    return offset;
  }

  /// height + (1 + scale error) * cable paid out = a datum that creeps as the cable slips and stretches.
  void addEncoder() {
    const Series cable = continuousCable(log_.cable_paid_out, track_);
    const KnotGrid datum(problem_, 0, track_.duration(), kSlowStep);
    const int scale = problem_.addUnknowns(1);
    problem_.addRow({{scale}}, 0,
                    hasRanges() ? kHeight.encoder_scale_sigma : kHeight.lone_encoder_scale_sigma);
    problem_.addRow({{datum[0]}}, 0, kAnyHeight);
    for (int knot = 1; knot < datum.size(); ++knot) {
      const double moved = std::abs(cable.at(datum.placeOf(knot)) - cable.at(datum.placeOf(knot - 1)));
      // A hoist that lost its link may have lost count too.
      const bool silent = hasGapWithin(cable, datum.placeOf(knot - 1), datum.placeOf(knot));
      problem_.addRow({{datum[knot]}, {datum[knot - 1], -1}}, 0,
                      silent ? 1 : kHeight.least_slip + kHeight.slip_per_root_metre * std::sqrt(moved));
    }
    for (std::size_t i = 0; i < cable.values.size(); ++i) {
      if (cable.seconds[i] < 0 || cable.seconds[i] > track_.duration()) continue;
      const double paid_out = cable.values[i] - cable.values.front();
      std::vector<Term> terms = aidAt(cable.seconds[i]);
      datum.addLinear(terms, cable.seconds[i], -1);
      terms.push_back({scale, paid_out});
      others_.push_back({problem_.addRow(terms, -paid_out, kHeight.encoder_sigma), kHeight.encoder_sigma});
    }
  }

  void addOdometry() {
    const int scale = problem_.addUnknowns(1);
    problem_.addRow({{scale}}, 0, kHeight.odometry_scale_sigma);
    const OdometrySample* from = &log_.odometry.front();
    for (const OdometrySample& to : log_.odometry) {
      if (to.time - from->time < kOdometryStep) continue;
      double rise = 0;
      double vertical_share = 0;
      double sigma = 0;
      for (const Displacement& step :
           displacementsBetween(*from, to, track_.worldFromBase(to.time), log_.rig)) {
        rise += step.direction.z() * step.distance;
        vertical_share += square(step.direction.z());
        sigma = step.sigma;
      }
      if (vertical_share > kHeight.least_vertical_share && inTrack(from->time) && inTrack(to.time)) {
        std::vector<Term> terms = aidAt(track_.secondsOf(to.time));
        height_.addLinear(terms, track_.secondsOf(from->time), -1);
        terms.push_back({scale, rise});
        others_.push_back({problem_.addRow(terms, rise, sigma), sigma});
      }
      from = &to;
    }
  }

  /// Each ledge has one unknown height. The rig's tilt is known to a few tenths of a degree, and its error
  /// wanders.
  void addLedges(const std::vector<LedgeSighting>& sightings) {
    const std::array tilt{addWandering(kHeight.tilt_sigma), addWandering(kHeight.tilt_sigma)};
    const int first = problem_.addUnknowns(static_cast<int>(sightings.back().ledge) + 1);
    const int scale = problem_.addUnknowns(1);
    problem_.addRow({{scale}}, 0, log_.rig.lidar_noise.scale);
    for (int next = first; const auto& [seconds, ledge, rise, lever, is_pit_floor] : sightings) {
      const int unknown = first + static_cast<int>(ledge);
      if (unknown == next)
        problem_.addRow({{next++}}, 0, is_pit_floor && hasRanges() ? kHeight.pit_floor_sigma : kAnyHeight);
      std::vector<Term> terms = aidAt(seconds);
      terms.insert(terms.end(), {{unknown, -1}, {scale, lever.z()}});
      for (const int axis : {0, 1}) tilt[axis].addLinear(terms, seconds, lever[axis]);
      const double sigma = kHeight.ledge_sigma + kHeight.ledge_sigma_per_square_metre * lever.squaredNorm();
      others_.push_back({problem_.addRow(terms, -rise, sigma), sigma});
    }
  }

  /// Out of the rangefinder's reach the accelerometer drifts. There, a rig that hardly seems to move is
  /// taken to be at rest, which pins that drift.
  bool addStandstills() {
    constexpr int kShortest = 20;
    constexpr int kMargin = 5;
    bool added = false;
    int first = 0;
    for (int knot = 0; knot < height_.size(); ++knot) {
      const bool last = knot + 1 == height_.size();
      if (!last && !aided_[knot] &&
          std::abs(problem_[height_[knot + 1]] - problem_[height_[knot]]) < kHeight.standstill_speed * kStep)
        continue;
      if (knot - first >= kShortest) {
        problem_.addRow({{height_[knot - kMargin]}, {height_[first + kMargin], -1}}, 0,
                        kHeight.standstill_sigma);
        added = true;
      }
      first = knot + 1;
    }
    return added;
  }

  void solveRobustly(const Progress& progress) {
    problem_.solve();
    for (const double width : kHeight.loss_widths) {
      progress.throwIfCancelled();
      for (const std::vector<Gated>* rows : {&ranges_, &others_}) {
        for (const auto& [row, sigma] : *rows) {
          const double weight =
              gemanMcClureWeight(problem_.residual(row) / (std::numbers::sqrt2 * width * sigma));
          problem_.setSigma(row, sigma * std::min(kIgnored, 1 / std::sqrt(weight)));
        }
      }
      problem_.solve();
    }
  }

  std::vector<Term> aidAt(double seconds) {
    std::vector<Term> terms;
    height_.addLinear(terms, seconds);
    for (const Term& term : terms) aided_[term.index - height_[0]] = true;
    return terms;
  }

  [[nodiscard]] bool inTrack(Time time) const {
    return track_.secondsOf(time) >= 0 && track_.secondsOf(time) <= track_.duration();
  }

  [[nodiscard]] double shareWithin(const std::vector<Gated>& rows) const {
    const auto within = std::count_if(rows.begin(), rows.end(), [&](const Gated& gated) {
      return std::abs(problem_.residual(gated.row)) < 3 * gated.sigma;
    });
    return rows.empty() ? 1 : static_cast<double>(within) / static_cast<double>(rows.size());
  }

  const SensorLog& log_;
  const InertialTrack& track_;
  double typical_acceleration_ = median(track_.upwardAcceleration().values);
  LeastSquares problem_;
  KnotGrid height_;
  std::vector<bool> aided_;
  std::vector<Gated> accelerations_;
  std::vector<Gated> ranges_;
  std::vector<double> usual_ranges_;
  std::vector<Gated> others_;
};

}  // namespace

HeightProfile adjustHeight(const SensorLog& log, const InertialTrack& track,
                           const std::vector<LedgeSighting>& ledges, const Progress& progress) {
  const Aids all{!log.cable_paid_out.empty(), !log.odometry.empty()};
  auto best = std::make_unique<HeightProblem>(log, track, all, ledges, progress);
  Aids used = all;
  for (const Aids fewer : {Aids{all.encoder, false}, Aids{false, all.odometry}, Aids{}}) {
    if (best->rangesUsed() > kHeight.good_fit ||
        (fewer.encoder == all.encoder && fewer.odometry == all.odometry))
      continue;
    auto other = std::make_unique<HeightProblem>(log, track, fewer, ledges, progress);
    if (other->rangesUsed() < best->rangesUsed() + kHeight.least_gain) continue;
    best = std::move(other);
    used = fewer;
  }

  HeightProfile profile = best->profile();
  profile.from_pit_floor = best->hasRanges();
  profile.ranges_used = best->hasRanges() ? best->rangesUsed() : 0;
  const auto warn_unused = [&](StreamKind kind) {
    profile.warnings.push_back(
        Text::tr("The %1 contradicts the rangefinder and was not used.").arg(labelOf(kind)));
  };
  if (all.encoder && !used.encoder) warn_unused(StreamKind::kEncoder);
  if (all.odometry && !used.odometry) warn_unused(StreamKind::kOdometry);
  if (best->accelerationsUsed() < kHeight.good_fit) {
    profile.warnings.push_back(
        Text::tr("The IMU disagrees with the height sensors. Check the heights against a tape."));
  }
  if (!profile.from_pit_floor) {
    profile.warnings.push_back(
        Text::tr("No rangefinder saw the pit floor, so heights are measured from the "
                 "lowest point that the rig reached."));
  } else if (profile.ranges_used < kHeight.poor_fit) {
    profile.warnings.push_back(Text::tr("Only %1 % of the rangefinder's readings agree with the rig's path. "
                                        "Something may be in its beam.")
                                   .arg(100 * profile.ranges_used, 0));
  }
  return profile;
}

}  // namespace plumbline
