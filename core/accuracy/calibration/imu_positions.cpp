#include "core/accuracy/calibration/imu_positions.h"

#include <algorithm>

#include "core/accuracy/calibration/calibration.h"
#include "core/accuracy/evaluation/evaluation.h"
#include "core/estimation/solvers/curve_fit.h"
#include "core/formats/imu_table.h"
#include "core/foundation/base/statistics.h"
#include "core/foundation/base/units.h"
#include "core/foundation/sensors/rig_profile.h"

namespace plumbline {
namespace {

/// An axis counts as vertical within 25 degrees.
constexpr double kUpright = 0.9;
/// Drift keeps any position from being known better than this share of g.
constexpr double kFloor = 1e-4;

struct RestOptions {
  double window_s = 0.25;
  double fewest_window_readings = 10.0;
  double assumed_rate_hz = 200;
  std::size_t fewest_windows = 6;
  double quiet_quantile = 0.2;  ///< of the windows' scatter, which is taken for the noise
  double noise_factor = 2;      ///< the scatter and creep allowed
  double least_allowed_g = 1e-4;
  double most_allowed_g = 0.02;
};
constexpr RestOptions kRest;

/// A result beyond the first three is refused.
struct AccelerometerLimits {
  double residual_g = 0.005;
  double relative_gain_sigma = 0.002;
  double least_gain_ratio = 0.8;  ///< between two axes
  double gain_error = 0.2;        ///< beyond it, the readings are in another unit
};
constexpr AccelerometerLimits kAccelerometer;

/// In sines.
struct MisalignmentOptions {
  double prior_sigma = 0.03;
  double observable_sigma = 0.005;
  double largest = 0.09;
};
constexpr MisalignmentOptions kMisalignment;

struct Stretch {
  Vector3 mean = Vector3::Zero();
  double scatter = 0;
  std::size_t count = 0;
};

Stretch summarise(std::span<const Vector3> values) {
  Stretch stretch{.count = values.size()};
  const auto count = static_cast<double>(values.size());
  for (const Vector3& value : values) stretch.mean += value / count;
  for (const Vector3& value : values) stretch.scatter += (value - stretch.mean).squaredNorm() / (3 * count);
  stretch.scatter = std::sqrt(stretch.scatter);
  return stretch;
}

/// Rest is where the readings scatter no more than in the quietest part of the recording, and do not creep.
std::vector<Stretch> restPeriods(const ImuSeries& series) {
  const auto width = static_cast<std::size_t>(std::max(
      kRest.fewest_window_readings, kRest.window_s * series.rate_hz.value_or(kRest.assumed_rate_hz)));
  const std::span forces(series.forces);
  std::vector<Stretch> windows;
  std::vector<double> scatters;
  for (std::size_t first = 0; first + width <= forces.size(); first += width)
    scatters.push_back(windows.emplace_back(summarise(forces.subspan(first, width))).scatter);
  const double noise = quantile(scatters, kRest.quiet_quantile);
  std::vector<Stretch> periods;
  for (std::size_t first = 0, end = 0; first < windows.size(); first = std::max(end, first + 1)) {
    const double allowed =
        std::clamp(kRest.noise_factor * noise, kRest.least_allowed_g * windows[first].mean.norm(),
                   kRest.most_allowed_g * windows[first].mean.norm());
    for (end = first; end < windows.size() && windows[end].scatter <= allowed &&
                      (windows[end].mean - windows[first].mean).norm() <= allowed;)
      ++end;
    if (end - first >= kRest.fewest_windows)
      periods.push_back(summarise(forces.subspan((first + 1) * width, (end - first - 2) * width)));
  }
  return periods;
}

std::string faceName(int axis, double sign) {
  return std::string(1, sign > 0 ? '+' : '-') + static_cast<char>('x' + axis);
}

/// A first guess from the readings with each axis up and down.
ImuCorrection fromOppositeFaces(const std::vector<Stretch>& periods) {
  ImuCorrection guess;
  std::vector<Text> missing;
  for (const int axis : {0, 1, 2}) {
    std::vector<double> extremes;
    for (const double sign : {1.0, -1.0}) {
      const auto face = std::ranges::find_if(
          periods, [&](const Stretch& period) { return sign * period.mean.normalized()[axis] > kUpright; });
      if (face == periods.end()) {
        missing.push_back(Text::verbatim(faceName(axis, sign)));
      } else {
        extremes.push_back(face->mean[axis]);
      }
    }
    if (extremes.size() < 2) continue;
    guess.gain[axis] = (extremes[0] - extremes[1]) / (2 * kGravity);
    guess.bias[axis] = (extremes[0] + extremes[1]) / 2;
  }
  if (!missing.empty())
    throw Error(Text::tr("The IMU never rested with these axes pointing up: %1. Record again, and leave it "
                         "on each of its six sides for five seconds.")
                    .arg(listOf(missing)));
  return guess;
}

/// The gains, the biases, and then those terms of the misalignment that are `learnt`.
struct AccelerometerFit {
  std::vector<int> learnt;
  CurveFit curve{};

  [[nodiscard]] ImuCorrection correctionAt(const Parameters& p) const {
    ImuCorrection correction{p.head<3>(), p.segment<3>(3)};
    for (int i = 6; const int term : learnt) correction.misalignment[term] = p[i++];
    return correction;
  }
  [[nodiscard]] ImuCorrection correction() const { return correctionAt(curve.values); }
};

AccelerometerFit fitAccelerometer(const std::vector<Stretch>& periods, const ImuCorrection& guess,
                                  std::vector<int> learnt) {
  AccelerometerFit fit{std::move(learnt)};
  Parameters start = Parameters::Zero(6 + std::ssize(fit.learnt));
  start.head<6>() << guess.gain, guess.bias;
  fit.curve = fitCurve(start, [&](const Parameters& p, std::vector<double>& residuals) {
    const ImuCorrection correction = fit.correctionAt(p);
    for (const Stretch& period : periods) {
      const double sigma =
          std::hypot(period.scatter / guess.gain.mean() / std::sqrt(period.count), kFloor * kGravity);
      residuals.push_back((correction.forceFrom(period.mean).norm() - kGravity) / sigma);
    }
    for (const int term : fit.learnt)
      residuals.push_back(correction.misalignment[term] / kMisalignment.prior_sigma);
  });
  return fit;
}

bool agreesOnGravity(const AccelerometerFit& fit, const std::vector<Stretch>& periods) {
  const ImuCorrection found = fit.correction();
  return found.misalignment.cwiseAbs().maxCoeff() < kMisalignment.largest &&
         found.gain.minCoeff() > kAccelerometer.least_gain_ratio * found.gain.maxCoeff() &&
         std::ranges::all_of(periods, [&](const Stretch& period) {
           return std::abs(found.forceFrom(period.mean).norm() - kGravity) <=
                  kAccelerometer.residual_g * kGravity;
         });
}

/// The angle between two axes shows only where gravity lies between them. Any other is held square.
AccelerometerFit fitWhatIsObservable(const std::vector<Stretch>& periods) {
  const ImuCorrection guess = fromOppositeFaces(periods);
  const AccelerometerFit whole = fitAccelerometer(periods, guess, {0, 1, 2});
  std::vector<int> observable = whole.learnt;
  std::erase_if(observable,
                [&](int term) { return whole.curve[6 + term].sigma > kMisalignment.observable_sigma; });
  AccelerometerFit fit = fitAccelerometer(periods, guess, observable);
  if (agreesOnGravity(fit, periods) &&
      fit.curve.largestSigma(0, 3) <= kAccelerometer.relative_gain_sigma * fit.correction().gain.mean())
    return fit;
  if (observable != whole.learnt && agreesOnGravity(whole, periods))
    throw Error(
        Text::tr("The positions do not agree on gravity, perhaps because the axes are not square. Record "
                 "again, and also "
                 "rest the IMU tilted halfway between each pair of its axes."));
  throw Error(
      Text::tr("The positions do not agree on gravity. Let the IMU warm up, and record again on a firm "
               "table without touching it while it rests."));
}

void describeMisalignment(const AccelerometerFit& fit, Evaluation& evidence) {
  const std::array<std::string, 3> pairs{"xy", "xz", "yz"};
  for (int term = 0, place = 6; const std::string& pair : pairs) {
    Text sentence =
        Text::tr("Axes %1 and %2 are taken as square, since the positions do not show their angle.");
    const bool is_learnt = std::ranges::count(fit.learnt, term++) > 0;
    if (is_learnt) sentence = Text::tr("Axes %1 and %2 are %3 ± %4° from square.");
    sentence = sentence.arg(pair.substr(0, 1)).arg(pair.substr(1));
    if (is_learnt) {
      const auto [sine, sigma] = fit.curve[place++];
      evidence.figures.insert(evidence.figures.end(),
                              {{"misalignment_" + pair, sine}, {"misalignment_sigma_" + pair, sigma}});
      sentence = sentence.arg(std::asin(sine) / kDegree, 2).arg(2 * sigma / kDegree, 2);
    }
    evidence.sentences.push_back(sentence);
  }
}

}  // namespace

Calibration calibrateImu(const ImuSeries& series, const SensorProfile& imu) {
  const std::vector<Stretch> periods = restPeriods(series);
  const AccelerometerFit accelerometer = fitWhatIsObservable(periods);
  const CurveFit& fit = accelerometer.curve;
  const ImuCorrection found = accelerometer.correction();

  Calibration calibration;
  Evaluation& evidence = calibration.evidence;
  evidence.unit = ErrorUnit::kAcceleration;
  for (const Stretch& period : periods) {
    int axis = 0;
    period.mean.cwiseAbs().maxCoeff(&axis);
    evidence.addResidual(faceName(axis, period.mean[axis]), found.forceFrom(period.mean).norm() - kGravity);
  }
  evidence.figures = {{"rest_periods", static_cast<double>(periods.size())}};
  evidence.sentences = {Text::tr("Periods of rest found: %1.").arg(periods.size())};
  for (const int axis : {0, 1, 2}) {
    const std::string name(1, static_cast<char>('x' + axis));
    evidence.figures.insert(evidence.figures.end(), {{"gain_" + name, found.gain[axis]},
                                                     {"gain_sigma_" + name, fit[axis].sigma},
                                                     {"bias_" + name, found.bias[axis]},
                                                     {"bias_sigma_" + name, fit[3 + axis].sigma}});
    evidence.sentences.push_back(Text::tr("Axis %1: gain %2 ± %3, bias %4 ± %5.")
                                     .arg(name)
                                     .arg(found.gain[axis], 4)
                                     .arg(2 * fit[axis].sigma, 4)
                                     .arg(found.bias[axis], 4)
                                     .arg(2 * fit[3 + axis].sigma, 4));
  }
  describeMisalignment(accelerometer, evidence);
  if (periods.size() == 6) {
    evidence.warnings.push_back(Text::tr(
        "Six positions always fit exactly. Add some tilted ones to get residuals that test the result."));
  } else if (std::ssize(periods) <= fit.values.size()) {
    evidence.warnings.push_back(
        Text::tr("So few positions always fit exactly. Add more to get residuals that test the result."));
  }
  if (std::abs(found.gain.mean() - 1) > kAccelerometer.gain_error)
    evidence.warnings.push_back(
        Text::tr("The readings are not in m/s². The profile will suit only recordings in the same unit."));
  calibration.edits = {editOf(imu)
                           .set("accel_gain", {found.gain.data(), 3})
                           .set("accel_bias", {found.bias.data(), 3})
                           .set("accel_misalignment", {found.misalignment.data(), 3})};
  return calibration;
}

}  // namespace plumbline
