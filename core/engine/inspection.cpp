#include "core/engine/inspection.h"

#include "core/engine/inspection_steps.h"
#include "core/engine/log_preparation.h"
#include "core/engine/rig_geometry.h"
#include "core/fusion/path_estimate.h"
#include "core/inspection/other_shape.h"
#include "core/inspection/result_json.h"
#include "core/inspection/shaft_inspection.h"
#include "core/mapping/cloud_builder.h"

namespace plumbline {
namespace {

/// Several poses a sweep, without the IMU's full rate.
Trajectory basePath(const Trajectory& survey_from_lidar, const SensorLog& log) {
  const Duration spacing = std::min<Duration>(std::chrono::milliseconds(30), log.sweeps.front().length / 3);
  const Pose lidar_from_base = log.rig.base_from_lidar.inverse();
  Trajectory path;
  for (const auto& [time, pose] : survey_from_lidar) {
    const bool due =
        path.empty() || time - path.back().time >= spacing || time == survey_from_lidar.back().time;
    if (due) path.push_back({time, pose * lidar_from_base});
  }
  return path;
}

Quality qualityOf(const ChosenStreams& streams, const SensorLog& log, const PathEstimate& path,
                  const Cloud& cloud) {
  Quality quality;
  for (const auto& [kind, stream] : streams) quality.streams.push_back({kind, stream->info.name});
  quality.beam_order = path.beam_order;
  quality.scans = std::ssize(log.sweeps);
  quality.scans_used = std::ssize(path.placed_sweeps);
  quality.points = static_cast<std::int64_t>(cloud.size());
  quality.points_removed = -quality.points;
  for (const std::size_t i : path.placed_sweeps) {
    quality.points_removed += static_cast<std::int64_t>(log.sweeps[i].beams.size() + log.sweeps[i].rejected);
  }
  quality.duration_s = toSeconds(log.sweeps.back().end() - log.sweeps.front().start);
  quality.lidar_scale_sigma = log.rig.lidar_noise.scale;
  quality.swing_rms = path.swing_rms;
  quality.pulley_height = path.pulley_height;
  quality.pass_difference = path.pass_difference;
  return quality;
}

}  // namespace

void deriveSurfaces(Inspection& inspection) {
  Outline mean;
  for (const WallResult& wall : inspection.result.walls) mean[wall.wall] = wall.position;
  inspection.shape = {inspection.cloud, mean};
  inspection.deviations = mapDeviations(inspection.cloud, inspection.shape);
}

InspectionCriteria criteriaOf(const InspectionSettings& settings) {
  return {parseTolerance(settings.tolerance_yaml), settings.design, settings.front};
}

Inspection completeInspection(InspectedShaft shaft, const InspectionSettings& settings,
                              Trajectory survey_from_base, Warnings warnings) {
  InspectionResult& result = shaft.result;
  if (result.datum == Datum::kNone) warnings.insert(warnings.begin(), result.reason);
  result.warnings.insert(result.warnings.begin(), warnings.begin(), warnings.end());
  for (TimedPose& node : survey_from_base) node.pose = shaft.shaft_from_survey * node.pose;
  shuffleSlabs(shaft.cloud);
  Inspection inspection{settings, roundedAsPublished(result), std::move(survey_from_base),
                        std::move(shaft.cloud)};
  deriveSurfaces(inspection);
  return inspection;
}

Inspection inspectRecording(const Recording& recording, const InspectionSettings& settings,
                            const Progress& progress) {
  const RigProfile profile = parseRigProfile(settings.rig_yaml);
  const InspectionCriteria criteria = criteriaOf(settings);
  const Mount mount = settings.mount.value_or(profile.mount.value_or(Mount::kFree));

  if (mount == Mount::kTripod)
    throw Error(Text::tr("the mount “tripod” is for point clouds, and this is a rig's recording"));
  Warnings warnings;
  ChosenStreams streams = chooseStreams(recording, profile, settings.streams, warnings);
  const RigGeometry rig = resolveRigGeometry(recording, profile, streams, warnings);
  const SensorLog log =
      prepareLog(streams, profile, rig, warnings, progress.stage(Text::tr("Cleaning the scans"), 0, 0.05));
  const PathEstimate path =
      estimatePath(log, {mount, settings.method, settings.beam_order}, progress.part(0.05, 0.75));
  Cloud cloud = buildCloud(log.sweeps, path.placed_sweeps, path.beam_order, path.survey_from_lidar,
                           progress.stage(Text::tr("Building the cloud"), 0.75, 0.85));
  const Progress measuring = progress.stage(Text::tr("Measuring the shaft"), 0.85, 1);
  const Vector2 inside =
      poseAt(path.survey_from_lidar, log.sweeps[path.placed_sweeps[path.placed_sweeps.size() / 2]].middle())
          .translation.head<2>();
  InspectedShaft shaft =
      path.lowest_outline
          ? inspectShaft({std::move(cloud), *path.lowest_outline, path.errors, path.datum, inside}, criteria)
          : describeOtherShape(std::move(cloud), criteria);
  measuring.report(1);

  InspectionResult& result = shaft.result;
  result.mount = mount;
  result.method = settings.method;
  result.from_pit_floor = path.from_pit_floor;
  result.quality = qualityOf(streams, log, path, shaft.cloud);
  result.quality.rig = profile.name;
  result.quality.rig_calibrated = profile.calibrationDates();
  if (path.why_no_datum && result.form == ShaftForm::kRectangular) result.reason = *path.why_no_datum;
  warnings.insert(warnings.end(), path.warnings.begin(), path.warnings.end());
  return completeInspection(std::move(shaft), settings, basePath(path.survey_from_lidar, log), warnings);
}

}  // namespace plumbline
