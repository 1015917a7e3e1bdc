#include "core/accuracy/calibration/pattern_calibration.h"

#include "core/engine/preparation/log_preparation.h"
#include "core/engine/preparation/rig_geometry.h"
#include "core/foundation/base/units.h"
#include "core/shaft/path/pattern_estimate.h"

namespace plumbline {
namespace {

/// The chart of ranges covers what a shaft's walls show, in shares of the usual range.
constexpr double kNearestCharted = 0.75;
constexpr double kFarthestCharted = 1.35;
constexpr int kPatternChartSteps = 720;

/// Of range and of angle.
Vector2 patternErrorAt(const LidarPattern& pattern, const BeamGeometry& beam) {
  return pattern.jacobianAt(beam) * pattern.terms;
}

Evaluation patternEvidence(const PatternEstimate& found, double rms_left) {
  const LidarPattern& pattern = found.pattern;
  ChartSeries by_range;
  ChartSeries by_angle;
  double worst_angle = 0;
  for (int step = 0; step <= kPatternChartSteps; ++step) {
    const double share = static_cast<double>(step) / kPatternChartSteps;
    const double range = pattern.usual_range * std::lerp(kNearestCharted, kFarthestCharted, share);
    const double angle = std::lerp(-kPi, kPi, share);
    const Vector2 error = patternErrorAt(pattern, {range, angle});
    by_range.add(range, error[0]);
    by_angle.add(angle / kDegree, error[1] / kDegree);
    worst_angle = std::max(worst_angle, std::abs(error[1]));
  }
  const double slanted = patternErrorAt(pattern, {pattern.usual_range, 0, std::cos(kPi / 4)})[0] -
                         patternErrorAt(pattern, {pattern.usual_range, 0})[0];
  const double tooth =
      2 * square(pattern.usual_range) * pattern.terms.segment<2>(LidarPattern::kToothCos).norm();

  Evaluation evidence;
  evidence.figures = {{"rms_m", found.rms},
                      {"rms_left_m", rms_left},
                      {"usual_range_m", pattern.usual_range},
                      {"angle_error_rad", worst_angle},
                      {"error_at_45_degrees_m", slanted},
                      {"tooth_m", tooth},
                      {"tooth_frequency_m", pattern.tooth_frequency}};
  evidence.sentences = {
      Text::tr(
          "The lidar's own errors bend the walls by %1 mm RMS. With the pattern taken out, %2 mm is left.")
          .arg(toMillimetres(found.rms), 1)
          .arg(toMillimetres(rms_left), 1),
      Text::tr("Its angles are out by up to %1°, and a range by %2 mm where the beam meets a wall at 45°.")
          .arg(worst_angle / kDegree, 2)
          .arg(toMillimetres(slanted), 1)};
  if (pattern.tooth_frequency > 0)
    evidence.sentences.push_back(Text::tr("Its ranges ripple by %1 mm from peak to peak at %2 m.")
                                     .arg(toMillimetres(tooth), 1)
                                     .arg(pattern.usual_range, 1));
  evidence.sentences.push_back(
      Text::tr("The lidar's scale is not found this way, and is as uncertain as before."));
  evidence.other_charts = {
      {ChartStyle::kLine, {Text::tr("Range (m)")}, {Text::tr("Error (mm)"), true}, {by_range}},
      {ChartStyle::kLine, {Text::tr("Beam angle (°)")}, {Text::tr("Error (°)")}, {by_angle}}};
  return evidence;
}

}  // namespace

Calibration calibrateLidarPattern(const Recording& recording, const RecordedStream& scans,
                                  const RigProfile& rig, const SensorProfile& lidar,
                                  const Progress& progress) {
  RigProfile plain = rig;
  for (SensorProfile& sensor : plain.sensors) sensor.lidar.pattern = {};
  Warnings warnings;
  ChosenStreams streams = chooseStreams(recording, plain, {{StreamKind::kLidar, scans.info.name}}, warnings);
  const RigGeometry geometry = resolveRigGeometry(recording, plain, streams, warnings);
  SensorLog log = prepareLog(streams, plain, geometry, warnings, progress.part(0, 0.1));
  const InertialTrack track(estimateOnline(log, BeamOrder::kAuto, progress.part(0.1, 0.8)).states, log.rig);
  const WallTracker tracker(log.sweeps, track);
  const BeamOrder order = tracker.detectBeamOrder();
  const PatternEstimate found = estimateLidarPattern(tracker.sampleOnWalls(order));
  if (!found.is_significant)
    throw Error(Text::tr(
        "the walls show no pattern in the lidar's errors. Either it has none that matters, or the rig turned "
        "and swung too little to tell it from the walls' own shape"));
  progress.report(0.9);
  for (Sweep& sweep : log.sweeps) found.pattern.removeFrom(sweep);
  const PatternEstimate left = estimateLidarPattern(tracker.sampleOnWalls(order));

  Calibration calibration{patternEvidence(found, left.rms), {givingPattern(lidar, found.pattern)}, {}, {}};
  calibration.evidence.warnings = std::move(warnings);
  return calibration;
}

SensorEdit givingPattern(const SensorProfile& lidar, const LidarPattern& pattern) {
  return editOf(lidar, "pattern_measured")
      .set("pattern", {pattern.terms.data(), LidarPattern::kTerms})
      .set("pattern_range_m", pattern.usual_range)
      .set("pattern_teeth_m", pattern.tooth_frequency);
}

}  // namespace plumbline
