#pragma once

#include <optional>

#include "core/foundation/base/progress.h"
#include "core/foundation/geometry/trajectory.h"
#include "core/foundation/geometry/walls.h"
#include "core/foundation/results/method.h"
#include "core/foundation/sensors/sensor_log.h"
#include "core/shaft/path/pattern_estimate.h"
#include "core/shaft/walls/survey_errors.h"

namespace plumbline {

struct PathOptions {
  Mount mount = Mount::kFree;
  Method method = Method::kBatch;
  BeamOrder beam_order = BeamOrder::kAuto;
};

/// The rig's path in the survey frame: z up, the walls along x and y, the origin in plan anywhere.
struct PathEstimate {
  Trajectory survey_from_lidar;
  std::vector<std::size_t> placed_sweeps;  ///< those whose pose is known well enough for the cloud
  BeamOrder beam_order = BeamOrder::kForward;
  std::optional<Outline>
      lowest_outline;  ///< roughly, where the walls are at the bottom; nothing if they form no rectangle

  Datum datum = Datum::kNone;
  std::optional<Text> why_no_datum;
  SurveyErrors errors;

  bool from_pit_floor = true;
  double ranges_used = 0;
  std::optional<PatternEstimate> lidar_pattern;  ///< if one was taken out
  std::optional<double> draught;
  std::optional<double> swing_rms;
  std::optional<double> pulley_height;
  std::optional<Measured> pass_difference;
  Warnings warnings;
};

/// Runs the online filter over the log and then adjusts the whole path at once. Throws an Error if the log
/// is not of a rig travelling a shaft. The lidar's own pattern is taken out of the log's sweeps.
PathEstimate estimatePath(SensorLog& log, const PathOptions& options, const Progress& progress = {});

}  // namespace plumbline
