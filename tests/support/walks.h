#pragma once

#include "core/engine/pipelines/visual_path.h"
#include "core/simulation/scenario.h"
#include "core/simulation/walk.h"
#include "core/survey/inspection/survey.h"

namespace plumbline {

WalkScenario walkThrough(SiteKind site, const std::string& rig, std::uint64_t seed = 1);

/// With pictures `width` pixels wide, at this rate.
void setVideo(RigProfile& rig, int width, double rate_hz);

/// A simulated walk, and its map as the named built-in rig gives it.
struct MappedWalk {
  explicit MappedWalk(WalkScenario walked);
  void map(const std::string& rig, InspectionSettings settings = {});

  /// By the first pose alone, so that no fit flatters the map.
  [[nodiscard]] Pose worldFromMap() const;
  [[nodiscard]] double worstPathError() const;
  [[nodiscard]] double endError() const;
  [[nodiscard]] VisualRun boomOdometry(bool fed_back) const;
  /// Of a boom: our odometry's steps are given to the filter too short by `factor`. The path's length then
  /// over the true one.
  [[nodiscard]] double scaleFoundFrom(double factor) const;
  /// In position and in angle, RMS, after the best shift and turn about the vertical.
  [[nodiscard]] std::pair<double, double> poseErrors() const;
  /// The share of the cloud that lies within `distance` of a true surface.
  [[nodiscard]] double shareOnSurfaces(double distance) const;
  /// The paper's measure: room corners are picked in the cloud, half of them fit it to the truth, and the
  /// others check it.
  [[nodiscard]] double checkPointError() const;

  WalkScenario scenario;
  Recording recording;
  Trajectory truth;
  MappedRoom room;
};

/// A simulated shaft with sills that stand out, scanned with slanted lidars.
Scenario shaftWithLedges(std::uint64_t seed, double height);
/// The RMS error of the rig's height, with no alignment.
double heightError(const Trajectory& estimate, const Trajectory& truth);
/// The share of the sills' undersides, in 5 cm strips, on which the cloud has points.
double undersideCoverage(const Scenario& scenario, const std::vector<double>& sills,
                         const Inspection& inspection);

}  // namespace plumbline
