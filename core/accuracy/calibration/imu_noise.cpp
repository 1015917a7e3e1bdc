#include "core/accuracy/calibration/imu_noise.h"

#include <algorithm>
#include <numeric>

#include "core/accuracy/calibration/calibration.h"
#include "core/accuracy/evaluation/evaluation.h"
#include "core/estimation/solvers/curve_fit.h"
#include "core/formats/imu_table.h"
#include "core/foundation/base/statistics.h"
#include "core/foundation/base/units.h"
#include "core/foundation/results/chart.h"
#include "core/foundation/sensors/rig_profile.h"

namespace plumbline {
namespace {

struct AllanOptions {
  double shortest_recording_s = 20;
  std::size_t fewest_readings = 200;
  /// Beyond a tenth of the recording, too few averages remain to trust.
  std::size_t fewest_averages = 10;
  double shortest_average_s = 0.1;  ///< the sensor's own filter bends the curve below this
  double first_guess_at_s = 0.25;   ///< where the curve gives the first guess of N
  double first_instability = 0.05;  ///< B, in units of that guess
  double first_walk = 0.01;         ///< K, in the same units
  double least_log_sigma = 0.01;
  double walk_sigmas = 4;  ///< a walk counts when it is this sure
  double walk_rise = 1.3;  ///< and the curve ends this many times above its lowest
};
constexpr AllanOptions kAllan;

/// Beyond these, the IMU was not at rest.
struct StillnessLimits {
  double gravity_error_m_per_s2 = 1.5;
  double gyro_scatter_rad_per_s = 0.03;
  double accel_scatter_m_per_s2 = 0.3;
  double averaged_down = 100;  ///< over a second, the limit is this many times less
  double white_sigmas = 3;     ///< or this many times what white noise leaves
};
constexpr StillnessLimits kStill;

struct AxisNoise {
  double deviation = 0;  ///< of single readings
  double density = 0;
  std::optional<double> walk;
  ChartSeries curve;
};

/// Fits variance = N^2 / t + B^2 + K^2 t / 3.
AxisNoise noiseOf(std::vector<double> readings, double rate_hz) {
  const double average = mean(readings);
  for (double& reading : readings) reading -= average;
  AxisNoise noise{rootMeanSquare(readings), 0, {}, allanDeviation(readings, rate_hz)};
  const ChartSeries& curve = noise.curve;
  if (!(std::ranges::min(curve.y) > 0))
    throw Error(Text::tr("One of the IMU's channels never changes. Check that it delivers all six."));
  const double unit =
      interpolate(curve.x, curve.y, kAllan.first_guess_at_s) * std::sqrt(kAllan.first_guess_at_s);
  const double seconds = static_cast<double>(readings.size()) / rate_hz;
  const CurveFit fit = fitCurve(
      Vector3(1, kAllan.first_instability, kAllan.first_walk),
      [&](const Parameters& p, std::vector<double>& residuals) {
        for (std::size_t i = 0; i < curve.x.size(); ++i) {
          const double t = curve.x[i];
          const double model = unit * std::sqrt(square(p[0]) / t + square(p[1]) + square(p[2]) * t / 3);
          if (t >= kAllan.shortest_average_s)
            residuals.push_back(std::log(model / curve.y[i]) /
                                std::hypot(kAllan.least_log_sigma, std::sqrt(t / seconds)));
        }
      });
  noise.density = unit * std::abs(fit[0].value);
  if (std::abs(fit[2].value) > kAllan.walk_sigmas * fit[2].sigma &&
      curve.y.back() > kAllan.walk_rise * std::ranges::min(curve.y))
    noise.walk = unit * std::abs(fit[2].value);
  return noise;
}

struct Instrument {
  std::string key;
  Text axis_title;
  Text white_sentence;
  Text walk_sentence;
  double restless = 0;  ///< a scatter that only motion gives
};

/// The profile takes the worst of the three axes.
void addInstrument(Calibration& calibration, const Instrument& instrument,
                   const std::vector<Vector3>& readings, double rate_hz) {
  Evaluation& evidence = calibration.evidence;
  Chart chart{ChartStyle::kLogarithmic, {Text::tr("Averaging time (s)")}, {instrument.axis_title}, {}};
  AxisNoise worst;
  for (const int axis : {0, 1, 2}) {
    std::vector<double> values(readings.size());
    std::ranges::transform(readings, values.begin(), [&](const Vector3& reading) { return reading[axis]; });
    const AxisNoise noise = noiseOf(std::move(values), rate_hz);
    // White noise averages out over a second, and motion does not.
    if (noise.deviation > instrument.restless ||
        interpolate(noise.curve.x, noise.curve.y, 1) >
            std::max(instrument.restless / kStill.averaged_down,
                     kStill.white_sigmas * noise.deviation / std::sqrt(rate_hz)))
      throw Error(Text::tr(
          "The IMU moved, or its readings are not in m/s² and rad/s. Record it lying on a firm floor."));
    const std::string name(1, static_cast<char>('x' + axis));
    evidence.figures.push_back({instrument.key + "_deviation_" + name, noise.deviation});
    chart.series.emplace_back(noise.curve).name = Text::verbatim(name);
    worst = {std::max(worst.deviation, noise.deviation),
             std::max(worst.density, noise.density),
             std::max(worst.walk, noise.walk),
             {}};
  }
  evidence.other_charts.push_back(chart);
  evidence.sentences.push_back(instrument.white_sentence.arg(worst.deviation, 5).arg(worst.density, 6));
  const auto keep = [&](const std::string& key, double value) {
    evidence.figures.push_back({key, value});
    calibration.edits[0].set(key, value);
  };
  keep(instrument.key + "_noise_density", worst.density);
  if (!worst.walk) return;
  keep(instrument.key + "_random_walk", *worst.walk);
  evidence.sentences.push_back(instrument.walk_sentence.arg(*worst.walk, 7));
}

}  // namespace

ChartSeries allanDeviation(const std::vector<double>& readings, double rate_hz) {
  std::vector<double> sums(readings.size() + 1);
  std::partial_sum(readings.begin(), readings.end(), sums.begin() + 1);
  ChartSeries curve;
  for (std::size_t span = 1; span * kAllan.fewest_averages <= readings.size(); span += span / 3 + 1) {
    double squares = 0;
    for (std::size_t i = 2 * span; i < sums.size(); ++i)
      squares += square(sums[i] - 2 * sums[i - span] + sums[i - 2 * span]);
    const auto width = static_cast<double>(span);
    curve.add(width / rate_hz,
              std::sqrt(squares / (2 * static_cast<double>(sums.size() - 2 * span))) / width);
  }
  return curve;
}

Calibration measureImuNoise(const ImuSeries& series, const SensorProfile& imu) {
  if (!series.rate_hz)
    throw Error(Text::tr("The table has no column of times. Give the rate of its readings."));
  const double seconds = static_cast<double>(series.forces.size()) / *series.rate_hz;
  if (seconds < kAllan.shortest_recording_s || series.forces.size() < kAllan.fewest_readings)
    throw Error(Text::tr("The recording is too short. Record at least %1 seconds at rest.")
                    .arg(kAllan.shortest_recording_s, 0));
  std::vector<Vector3> forces = series.forces;
  for (Vector3& force : forces) force = imu.imu.forceFrom(force);
  if (std::abs(forces.front().norm() - kGravity) > kStill.gravity_error_m_per_s2)
    throw Error(Text::tr(
        "The IMU moved, or its readings are not in m/s² and rad/s. Record it lying on a firm floor."));

  Calibration calibration;
  calibration.edits = {editOf(imu, "noise_measured")};
  addInstrument(calibration,
                {"gyro", Text::tr("Gyroscope's Allan deviation (rad/s)"),
                 Text::tr("Gyroscope at rest: %1 rad/s scatter, noise density %2 rad/s/√Hz."),
                 Text::tr("Its bias walks by %1 rad/s/√s."), kStill.gyro_scatter_rad_per_s},
                series.rates, *series.rate_hz);
  addInstrument(calibration,
                {"accel", Text::tr("Accelerometer's Allan deviation (m/s²)"),
                 Text::tr("Accelerometer at rest: %1 m/s² scatter, noise density %2 m/s²/√Hz."),
                 Text::tr("Its bias walks by %1 m/s²/√s."), kStill.accel_scatter_m_per_s2},
                forces, *series.rate_hz);
  if (calibration.edits[0].values.size() < 4)
    calibration.evidence.warnings.push_back(
        Text::tr("A bias walk that does not show yet keeps the profile's value. Record two hours or more to "
                 "measure it."));
  return calibration;
}

}  // namespace plumbline
