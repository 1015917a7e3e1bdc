#include "core/engine/pipelines/recording_inspection.h"

#include "core/engine/pipelines/inspection_steps.h"
#include "core/engine/preparation/log_preparation.h"
#include "core/engine/preparation/rig_geometry.h"
#include "core/engine/preparation/sensor_places.h"
#include "core/engine/preparation/stream_cleaning.h"
#include "core/shaft/measures/other_shape.h"
#include "core/shaft/measures/shaft_inspection.h"
#include "core/shaft/measures/survey_correction.h"
#include "core/shaft/path/path_estimate.h"
#include "core/shaft/walls/cloud_builder.h"
#include "core/shaft/walls/slanted_points.h"

namespace plumbline {
namespace {

/// Several poses a sweep, without the IMU's full rate.
Trajectory basePath(const Trajectory& survey_from_lidar, const SensorLog& log) {
  constexpr Duration kLongestStep = std::chrono::milliseconds(30);
  constexpr int kPosesPerSweep = 3;
  const Duration spacing = std::min<Duration>(kLongestStep, log.sweeps.front().length / kPosesPerSweep);
  const Pose lidar_from_base = log.rig.base_from_lidar.inverse();
  Trajectory path;
  for (const auto& [time, pose] : survey_from_lidar) {
    const bool due =
        path.empty() || time - path.back().time >= spacing || time == survey_from_lidar.back().time;
    if (due) path.push_back({time, pose * lidar_from_base});
  }
  return path;
}

/// They are placed from the level lidar, whichever frame the log's base is.
void addSlantedLidars(SensorLog& log, const std::vector<const RecordedStream*>& slanted,
                      const SensorPlaces& places, const RecordedStream& level) {
  const std::optional<Pose> base_from_level = places.baseFrom(level);
  for (const RecordedStream* lidar : slanted) {
    const std::optional<Pose> base_from_slanted = places.baseFrom(*lidar);
    const auto scans = inOrder<LaserScan>(lidar, {log.sweeps.front().start, log.sweeps.back().start});
    if (scans.empty() || !base_from_level || !base_from_slanted) continue;
    const SensorProfile* stated = places.profileOf(*lidar);
    log.slanted_lidars.push_back({lidar->info.name,
                                  log.rig.base_from_lidar * base_from_level->inverse() * *base_from_slanted,
                                  sweepsOf(scans, stated == nullptr ? LidarCorrection() : stated->lidar)});
  }
}

void describeRecording(const ChosenStreams& streams, const SensorLog& log, const PathEstimate& path,
                       const Cloud& cloud, Quality& quality) {
  for (const auto& [kind, stream] : streams) quality.streams.push_back({kind, stream->info.name});
  for (const LidarLog& lidar : log.slanted_lidars)
    quality.streams.push_back({StreamKind::kLidar, lidar.name});
  quality.beam_order = path.beam_order;
  quality.scans = std::ssize(log.sweeps);
  quality.scans_used = std::ssize(path.placed_sweeps);
  quality.points = static_cast<std::int64_t>(cloud.size());
  quality.points_removed = -quality.points;
  for (const std::size_t i : path.placed_sweeps) {
    quality.points_removed += static_cast<std::int64_t>(log.sweeps[i].beams.size() + log.sweeps[i].rejected);
  }
  quality.points_removed = std::max<std::int64_t>(0, quality.points_removed);
  quality.duration_s = toSeconds(log.sweeps.back().end() - log.sweeps.front().start);
  if (quality.lidar_scale_sigma == 0) quality.lidar_scale_sigma = log.rig.lidar_noise.scale;
  if (path.lidar_pattern) quality.lidar_pattern = path.lidar_pattern->rms;
  quality.draught = path.draught;
  quality.swing_rms = path.swing_rms;
  quality.pulley_height = path.pulley_height;
  quality.pass_difference = path.pass_difference;
}

/// A rig sees no ceiling, but its cable shows that the shaft goes on up to the pulley.
ShaftEnds endsSeenFrom(const PathEstimate& path) {
  constexpr double kPulleyDoubt = 0.5;
  ShaftEnds ends{path.from_pit_floor ? FloorSight::kSpot : FloorSight::kUnseen};
  if (path.pulley_height && path.datum == Datum::kPlumb) ends.open_up_to = *path.pulley_height - kPulleyDoubt;
  return ends;
}

/// `correction` is one that the path has already been given.
InspectedShaft measureAlong(const PathEstimate& path, const SensorLog& log,
                            const InspectionCriteria& criteria,
                            const std::optional<SurveyCorrection>& correction, const Progress& progress) {
  Cloud cloud = buildCloud(log.sweeps, path.placed_sweeps, path.beam_order, path.survey_from_lidar,
                           progress.stage(Text::tr("Building the cloud"), 0, 0.4));
  const Progress measuring = progress.stage(Text::tr("Measuring the shaft"), 0.4, 1);
  if (!path.lowest_outline) return describeOtherShape(std::move(cloud), criteria);

  Outline outline = *path.lowest_outline;
  ShaftEnds ends = endsSeenFrom(path);
  if (correction) correctSizes(cloud, outline, *correction);
  if (correction && correction->floor_error) ends.floor = FloorSight::kTaped;
  const Time halfway = log.sweeps[path.placed_sweeps[path.placed_sweeps.size() / 2]].middle();
  return inspectShaft({std::move(cloud), outline, path.errors, path.datum,
                       poseAt(path.survey_from_lidar, halfway).translation.head<2>(), ends,
                       path.why_no_datum.value_or(Text()), basePath(path.survey_from_lidar, log),
                       path.datum == Datum::kRails},
                      criteria, measuring);
}

}  // namespace

Inspection inspectRecording(const Recording& recording, const InspectionSettings& settings,
                            const Progress& progress) {
  const RigProfile& profile = settings.rig.profile;
  if (mapsSpaces(profile.kind))
    throw Error(Text::tr("the rig “%1” maps spaces, and cannot measure a shaft. Map the recording instead")
                    .arg(profile.name));
  const InspectionCriteria criteria = criteriaOf(settings);
  const Mount mount = settings.mount.value_or(profile.mount.value_or(Mount::kFree));

  if (mount == Mount::kTripod)
    throw Error(Text::tr("the mount “tripod” is for point clouds, and this is a rig's recording"));
  Warnings warnings;
  std::vector<const RecordedStream*> slanted = slantedLidarsOf(recording, profile);
  ChosenStreams streams = chooseStreams(recording, profile, settings.streams, warnings, slanted);
  std::erase(slanted, streams.at(StreamKind::kLidar));
  const RigGeometry rig = resolveRigGeometry(recording, profile, streams, warnings);
  SensorLog log =
      prepareLog(streams, profile, rig, warnings, progress.stage(Text::tr("Cleaning the scans"), 0, 0.05));
  addSlantedLidars(log, slanted, {recording, profile, *streams.at(StreamKind::kLidar)},
                   *streams.at(StreamKind::kLidar));
  PathEstimate path =
      estimatePath(log, {mount, settings.method, settings.beam_order}, progress.part(0.05, 0.7));

  const double first_done = criteria.references.empty() ? 1 : 0.85;
  InspectedShaft shaft = measureAlong(path, log, criteria, std::nullopt, progress.part(0.7, first_done));
  if (const std::optional<SurveyCorrection> correction = std::move(shaft.correction)) {
    std::vector<ReferenceFit> fits = std::move(shaft.result.references);
    shaft = {};
    correctPath(path, *correction);
    shaft = measureAlong(path, log, criteria, correction, progress.part(first_done, 1));
    shaft.result.references = std::move(fits);
  }
  Trajectory survey_from_base = basePath(path.survey_from_lidar, log);
  if (!log.slanted_lidars.empty())
    addSlantedPoints(shaft.cloud, {shaft.cloud, shaft.result.meanOutline()}, log.slanted_lidars,
                     carried(survey_from_base, shaft.shaft_from_survey, {}), path.beam_order);
  progress.report(1);

  ShaftResult& result = shaft.result;
  result.mount = mount;
  result.method = settings.method;
  result.from_pit_floor = path.from_pit_floor;
  describeRecording(streams, log, path, shaft.cloud, result.quality);
  result.quality.rig = profile.name;
  result.quality.rig_calibrated = profile.calibrationDates();
  warnings.insert(warnings.end(), path.warnings.begin(), path.warnings.end());
  return completeInspection(std::move(shaft), settings, std::move(survey_from_base), warnings);
}

}  // namespace plumbline
