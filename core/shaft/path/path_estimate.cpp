#include "core/shaft/path/path_estimate.h"

#include <algorithm>

#include "core/foundation/base/error.h"
#include "core/foundation/base/parallel.h"
#include "core/foundation/geometry/cloud.h"
#include "core/shaft/path/heading_adjustment.h"
#include "core/shaft/path/height_adjustment.h"
#include "core/shaft/path/ledges.h"
#include "core/shaft/path/lidar_path.h"
#include "core/shaft/path/plumb_datum.h"
#include "core/shaft/path/rail_datum.h"

namespace plumbline {
namespace {

constexpr double kShortestTravel = 1;
constexpr double kLeastScanSpacing = 0.002;  ///< closer scans are of a rig at rest
constexpr double kTallestShaft = 2000;
constexpr double kDoubtfulHeightSigma = 0.05;
constexpr double kWorstHeightSigma = 0.5;

/// Each mode's mean over the fixes of a level, and their scatter about it, as between two passes. A level
/// with no fix takes the one below's.
void addHeightModes(const std::vector<WallFix>& fixes, const HeightProfile& heights, const ByLevel& levels,
                    SurveyErrors& errors) {
  std::vector<std::vector<double>> times(levels.values.size());
  for (const WallFix& fix : fixes) times[levelOf(fix.height) - levels.first_level].push_back(fix.seconds);
  errors.height_scatter = levels;
  std::vector<double> values;
  for (const auto& [cause, series] : heights.modes) {
    std::vector<float>& means = errors.height_modes.emplace_back(cause, levels).error.values;
    for (std::size_t i = 0; i < times.size(); ++i) {
      values.clear();
      for (const double seconds : times[i]) values.push_back(series.at(seconds));
      means[i] = values.empty() ? means[i - 1] : static_cast<float>(mean(values));
      for (double& value : values) value -= means[i];
      errors.height_scatter.values[i] += static_cast<float>(square(rootMeanSquare(values)));
    }
  }
  for (float& variance : errors.height_scatter.values) variance = std::sqrt(variance);
}

/// Gives each fix its height, and drops those whose height is a guess.
void assignHeights(std::vector<WallFix>& fixes, const Series& height, const HeightProfile& heights,
                   PathEstimate& path) {
  const Series& sigma = heights.sigma;
  for (WallFix& fix : fixes) fix.height = height.at(fix.seconds);
  const std::size_t dropped =
      std::erase_if(fixes, [&](const WallFix& fix) { return !(sigma.at(fix.seconds) < kWorstHeightSigma); });
  if (fixes.size() < kFewestFixes) {
    throw Error(dropped > 0
                    ? Text::tr("no sensor gives the rig's height. The rangefinder must point down the shaft")
                    : Text::tr("the scans do not show the four walls of a rectangular shaft"));
  }
  if (dropped > 0) {
    path.warnings.push_back(
        Text::tr("%1 scans were left out because no sensor gave the rig's height there. Beyond "
                 "the rangefinder's reach, record the hoist's encoder.")
            .arg(dropped));
  }
  const auto [lowest, highest] = std::ranges::minmax(fixes, {}, &WallFix::height);
  if (!(std::abs(lowest.height) < kTallestShaft && std::abs(highest.height) < kTallestShaft)) {
    throw Error(Text::tr("the height sensors give impossible heights"));
  }
  if (highest.height - lowest.height < kShortestTravel) {
    throw Error(Text::tr("the rig moved only %1 m up or down, so it did not travel a shaft")
                    .arg(highest.height - lowest.height, 2));
  }

  ByLevel by_level{levelOf(lowest.height),
                   std::vector<float>(levelOf(highest.height) - levelOf(lowest.height) + 1)};
  addHeightModes(fixes, heights, by_level, path.errors);
  std::vector<double> spacings;
  for (std::size_t i = 0; i < fixes.size(); ++i) {
    float& worst = by_level.values[levelOf(fixes[i].height) - by_level.first_level];
    worst = std::max(worst, static_cast<float>(sigma.at(fixes[i].seconds)));
    path.placed_sweeps.push_back(fixes[i].sweep);
    const double spacing = i == 0 ? 0 : std::abs(fixes[i].height - fixes[i - 1].height);
    if (spacing > kLeastScanSpacing) spacings.push_back(spacing);
  }
  path.errors.scan_spacing = median(spacings);
  if (const auto worst = std::ranges::max_element(by_level.values); *worst > kDoubtfulHeightSigma) {
    path.warnings.push_back(
        Text::tr("Around %1 m no rangefinder gave the rig's height, which is uncertain by %2 m there.")
            .arg(heightOf(by_level.first_level + static_cast<int>(worst - by_level.values.begin())), 1)
            .arg(2.0 * *worst, 2));
  }
}

/// Turns each fix from the axes of its own level's walls to those of the survey.
void applyWallTurns(std::vector<WallFix>& fixes, const std::vector<double>& turns) {
  for (std::size_t i = 0; i < fixes.size(); ++i) {
    fixes[i].heading_correction += turns[i];
    fixes[i].offset = rotated(fixes[i].offset, turns[i]);
  }
}

/// A car does not turn, so all change of heading against the walls is theirs.
std::vector<double> wallTurnsSeenFromCar(const std::vector<WallFix>& fixes, const InertialTrack& track) {
  std::vector<double> turns;
  turns.reserve(fixes.size());
  for (const WallFix& fix : fixes)
    turns.push_back(-fix.heading_correction - track.gyroHeading().at(fix.seconds));
  const double usual = median(turns);
  for (double& turn : turns) turn -= usual;
  return turns;
}

/// With no datum the path can only follow the walls.
SidewaysFit followWalls(const std::vector<WallFix>& fixes) {
  SidewaysFit fit;
  for (const WallFix& fix : fixes) {
    for (const int axis : {0, 1}) fit.path[axis].add(fix.seconds, fix.offset[axis]);
  }
  return fit;
}

/// Finds what the mount allows: the sideways path, the walls' turn, and so the datum.
SidewaysFit adjustSideways(std::vector<WallFix>& fixes, const InertialTrack& track, const Series& height,
                           const RigGeometry& rig, Mount mount, PathEstimate& path,
                           const Progress& progress) {
  if (mount == Mount::kCar) {
    SidewaysFit fit = fitToRails(fixes, track);
    if (!fit.refusal) {
      path.datum = Datum::kRails;
      applyWallTurns(fixes, wallTurnsSeenFromCar(fixes, track));
      return fit;
    }
    path.why_no_datum = Text::tr(
                            "The mount was given as “car”, but %1. Lean and the clear box cannot be "
                            "measured. If the rig hung on a cable, choose the mount “cable”.")
                            .arg(*fit.refusal);
  }

  const WallTurns turns = separateTwist(fixes, track, rig.imu_noise);
  applyWallTurns(fixes, turns.at_fix);
  path.errors.twist = turns.twist;
  path.errors.turn_sigma = turns.corner_sigma;

  if (mount == Mount::kCable) {
    SidewaysFit fit = fitToPlumbLine(fixes, track, height, rig.radius_m, progress);
    if (!fit.refusal) {
      path.datum = Datum::kPlumb;
      return fit;
    }
    path.why_no_datum =
        Text::tr(
            "The motion is not a free pendulum's: %1. So there is no plumb reference, and "
            "lean and the clear box cannot be measured. Scan again with the rig hanging clear "
            "and swinging gently, or choose the mount “car” if it rode on the car.")
            .arg(*fit.refusal);
  } else if (mount == Mount::kFree) {
    path.why_no_datum = Text::tr(
        "Nothing says how the rig was carried, so there is no plumb reference, and lean and "
        "the clear box cannot be measured. Choose the mount “cable” if the rig hung freely "
        "from a pulley, or “car” if it rode on the car (on the command line, --mount).");
  }
  return followWalls(fixes);
}

Outline outlineAround(const WallFix& fix, const Vector3& lidar) {
  Outline outline;
  for (const Wall wall : kWalls) {
    const int axis = normalAxis(wall);
    outline[wall] = lidar[axis] - fix.offset[axis] - inwardSign(wall) * fix.size[axis] / 2;
  }
  return outline;
}

/// With no walls to measure against, the filter's own path places the sweeps.
PathEstimate pathThroughOtherShape(const SensorLog& log, const InertialTrack& track,
                                   const HeightProfile& heights, BeamOrder order) {
  std::vector<WallFix> fixes;
  for (std::size_t i = 0; i < log.sweeps.size(); ++i) {
    if (log.sweeps[i].beams.size() >= kFewestSweepBeams && track.covers(log.sweeps[i]))
      fixes.push_back({.sweep = i, .seconds = track.secondsOf(log.sweeps[i].middle())});
  }

  const Series height = lidarHeight(heights, track, log.rig);
  PathEstimate path;
  path.beam_order = order == BeamOrder::kAuto ? BeamOrder::kForward : order;
  path.warnings = heights.warnings;
  path.warnings.push_back(
      Text::tr("Without flat walls the rig's heading rests on the IMU, so the cloud and the photographs may "
               "be twisted."));
  path.from_pit_floor = heights.from_pit_floor;
  assignHeights(fixes, height, heights, path);
  path.survey_from_lidar = smoothedFilterPath(track, 0);
  for (auto& [time, pose] : path.survey_from_lidar) pose.translation.z() = height.at(track.secondsOf(time));
  return path;
}

/// Takes the lidar's own pattern out of the sweeps if the walls show one, and what is left of it into the
/// errors.
void calibrateOnWalls(SensorLog& log, const WallTracker& tracker, PathEstimate& path,
                      const Progress& progress) {
  const PatternEstimate found = estimateLidarPattern(tracker.sampleOnWalls(path.beam_order));
  const bool is_calibrated = log.rig.lidar_noise.scale < SensorNoise::kUncalibratedScale;
  if (found.is_significant || !is_calibrated) path.errors.size_modes = found.size_modes;
  if (!found.is_significant) return;
  path.lidar_pattern = found;
  parallelFor(log.sweeps.size(), [&](std::size_t i) {
    progress.throwIfCancelled();
    found.pattern.removeFrom(log.sweeps[i]);
  });
}

BeamOrder resolveBeamOrder(BeamOrder asked, const WallTracker& tracker, Warnings& warnings) {
  if (asked != BeamOrder::kAuto) return asked;
  const BeamOrder found = tracker.detectBeamOrder();
  if (found == BeamOrder::kReverse) {
    warnings.push_back(
        Text::tr("The lidar's beams are stored in reverse order of time. This was allowed for."));
  }
  return found;
}

}  // namespace

PathEstimate estimatePath(SensorLog& log, const PathOptions& options, const Progress& progress) {
  const OnlineRun online =
      estimateOnline(log, options.beam_order, progress.stage(Text::tr("Following the rig"), 0, 0.3));
  const InertialTrack track(online.states, log.rig);

  PathEstimate path;
  path.beam_order = options.beam_order;
  std::optional<WallTracker> found;
  std::vector<WallFix> fixes;
  const auto find_walls = [&] {
    const Progress finding = progress.stage(Text::tr("Finding the walls"), 0.3, 0.55);
    try {
      found.emplace(log.sweeps, track);
    } catch (const NotRectangular&) {
      return;
    }
    path.beam_order = resolveBeamOrder(options.beam_order, *found, path.warnings);
    calibrateOnWalls(log, *found, path, finding);
    fixes = found->measure(path.beam_order, finding);
  };
  HeightProfile heights;
  sideBySide(find_walls, [&] { heights = adjustHeight(log, track, {}, progress); });
  if (fixes.size() < kFewestFixes) return pathThroughOtherShape(log, track, heights, path.beam_order);
  const WallTracker& tracker = *found;

  const Progress adjusting = progress.stage(Text::tr("Adjusting the path"), 0.55, 1);
  // The ledges are found by the heights, and then mend them.
  for (int round = 0; round < 2 && !log.slanted_lidars.empty(); ++round) {
    const Trajectory rough = joinTrack(track, fixes, followWalls(fixes).path,
                                       lidarHeight(heights, track, log.rig), tracker.shaft().wall_angle);
    heights = adjustHeight(log, track, findLedges(log, track, fixes, rough, path.beam_order), progress);
  }
  const Series height = lidarHeight(heights, track, log.rig);
  path.warnings.insert(path.warnings.end(), heights.warnings.begin(), heights.warnings.end());
  path.from_pit_floor = heights.from_pit_floor;
  path.ranges_used = heights.ranges_used;
  path.errors.size_modes.push_back({ErrorCause::kLidarScale, Vector2::Constant(log.rig.lidar_noise.scale)});
  assignHeights(fixes, height, heights, path);

  if (options.method == Method::kBaseline) {
    path.survey_from_lidar = smoothedFilterPath(track, tracker.shaft().wall_angle);
    path.why_no_datum = Text::tr(
        "The baseline method follows the walls, so a leaning shaft comes out straight. Use "
        "the batch method to measure lean and the clear box.");
  } else {
    SidewaysFit fit =
        adjustSideways(fixes, track, height, log.rig, options.mount, path, adjusting.part(0.2, 1));
    path.survey_from_lidar = joinTrack(track, fixes, fit.path, height, tracker.shaft().wall_angle);
    for (SidewaysPart& part : fit.errors) path.errors.add(std::move(part));
    path.draught = fit.draught;
    path.swing_rms = fit.swing_rms;
    path.pulley_height = fit.pulley_height;
    path.pass_difference = fit.pass_difference;
    path.warnings.insert(path.warnings.end(), fit.warnings.begin(), fit.warnings.end());
  }
  const WallFix lowest = std::ranges::min(fixes, {}, &WallFix::height);
  path.lowest_outline =
      outlineAround(lowest, poseAt(path.survey_from_lidar, log.sweeps[lowest.sweep].middle()).translation);
  return path;
}

}  // namespace plumbline
