#include "tests/support/walks.h"

#include <set>

#include "core/accuracy/evaluation/survey_checks.h"
#include "core/engine/pipelines/space_mapping.h"
#include "core/engine/pipelines/visual_path.h"
#include "core/simulation/camera_model.h"
#include "core/simulation/scenario.h"

namespace plumbline {

WalkScenario walkThrough(SiteKind site, const std::string& rig, std::uint64_t seed) {
  return {makeSite(site, seed), parseRigProfile(builtinRigs().at(rig)), seed};
}

void setVideo(RigProfile& rig, int width, double rate_hz) {
  for (SensorProfile& sensor : rig.sensors) {
    if (sensor.calibration)
      std::tie(sensor.calibration, sensor.rate_hz) =
          std::pair(resizedCalibration(*sensor.calibration, width), rate_hz);
  }
}

MappedWalk::MappedWalk(WalkScenario walked)
    : scenario(std::move(walked)), truth(simulateWalk(scenario, recording)) {}

void MappedWalk::map(const std::string& rig, InspectionSettings settings) {
  settings.rig = builtinRigFiles().at(rig);
  room = mapRecording(recording, settings);
}

Pose MappedWalk::worldFromMap() const {
  const TimedPose& first = room.map_from_base.at(10);
  return poseAt(truth, first.time) * first.pose.inverse();
}

double MappedWalk::endError() const {
  const TimedPose& last = room.map_from_base.back();
  return (worldFromMap() * last.pose.translation - poseAt(truth, last.time).translation).norm();
}

double MappedWalk::worstPathError() const {
  double worst = 0;
  for (const auto& [time, pose] : carried(room.map_from_base, worldFromMap(), {}))
    worst = std::max(worst, (pose.translation - poseAt(truth, time).translation).norm());
  return worst;
}

namespace {
std::vector<NamedImu> imusIn(const Recording& recording, const RigProfile& rig) {
  Warnings warnings;
  return imusOf(recording, rig, {}, {recording, rig, recording.streams.front()}, warnings);
}

Similarity bestFitOf(const Trajectory& path, const Trajectory& truth,
                     Alignment alignment = Alignment::kHeading) {
  Eigen::Matrix3Xd found(3, path.size());
  Eigen::Matrix3Xd wanted(3, path.size());
  for (Eigen::Index i = 0; const auto& [time, pose] : path) {
    found.col(i) = pose.translation;
    wanted.col(i++) = poseAt(truth, time).translation;
  }
  return align(found, wanted, alignment);
}

/// Where the three surfaces meet that lie within reach of `near`. Each is the median of the points close to
/// it.
Vector3 cornerNear(const std::vector<Vector3>& points, const Vector3& near) {
  Vector3 corner = near;
  for (const int axis : {0, 1, 2}) {
    std::vector<double> places;
    for (const Vector3& point : points) {
      const Vector3 apart = (point - near).cwiseAbs();
      if (apart[axis] < 0.1 && apart.maxCoeff() < 1.2 && (apart.array() > 0.1).count() == 2)
        places.push_back(point[axis]);
    }
    corner[axis] = places.size() < 10 ? NAN : median(places);
  }
  return corner;
}
}  // namespace

std::pair<double, double> MappedWalk::poseErrors() const {
  std::vector<double> shifts;
  std::vector<double> turns;
  for (const auto& [time, pose] :
       carried(room.map_from_base, bestFitOf(room.map_from_base, truth).motion, {})) {
    shifts.push_back((pose.translation - poseAt(truth, time).translation).norm());
    turns.push_back(pose.rotation.angularDistance(poseAt(truth, time).rotation));
  }
  return {rootMeanSquare(shifts), rootMeanSquare(turns)};
}

VisualRun MappedWalk::boomOdometry(bool fed_back) const {
  const FrameStore store = FrameStore::of(recording);
  std::vector<CameraStream> cameras = describedCamerasOf(recording, store, scenario.rig);
  const std::vector<NamedImu> imus = imusIn(recording, scenario.rig);
  return runVisualOdometry({cameras.data()}, store, &imus.at(1), fed_back ? imus.data() : nullptr, {});
}

double MappedWalk::scaleFoundFrom(double factor) const {
  std::vector<CameraStep> steps = boomOdometry(false).steps;
  for (CameraStep& step : steps) step.step.translation /= factor;
  const NamedImu imu = imusIn(recording, scenario.rig).at(0);
  const CameraCalibration prior{
      imu.base_from_imu.inverse() * scenario.rig.find(StreamKind::kImage)->base_from_sensor,
      {1, 0.3},
      0.02,
      2 * kDegree};
  return 1 /
         bestFitOf(fuseSteps(steps, imu, prior).path.world_from_base, truth, Alignment::kSimilarity).scale;
}

double MappedWalk::shareOnSurfaces(double distance) const {
  const Pose world_from_map = bestFitOf(room.map_from_base, truth).motion;
  std::vector<double> near;
  for (const Slab& slab : room.cloud.slabs) {
    for (std::size_t i = 0; i < slab.points.size(); i += 50) {
      const Vector3 point = world_from_map * Vector3(slab.points[i].x, slab.points[i].y, slab.points[i].z);
      // A short probe through the point, along one axis or another, must cross a surface.
      near.push_back(static_cast<double>(std::ranges::any_of(std::array{0, 1, 2, 3, 4, 5}, [&](int way) {
        const Vector3 direction = (way < 3 ? 1 : -1) * Vector3::Unit(way % 3);
        return scenario.site.cast(point - distance * direction, direction) < 2 * distance;
      })));
    }
  }
  return mean(near);
}

double MappedWalk::checkPointError() const {
  std::vector<Vector3> points;
  const Pose world_from_map = worldFromMap();
  for (const Slab& slab : room.cloud.slabs) {
    for (const CloudPoint& point : slab.points)
      points.push_back(world_from_map * Vector3(point.x, point.y, point.z));
  }
  std::vector<NamedPoint> picked;
  std::vector<NamedPoint> surveyed;
  std::set<std::string> control;
  for (std::size_t i = 0; i < scenario.site.free_corners.size(); ++i) {
    for (const std::size_t up : {0, 1}) {
      surveyed.push_back({std::to_string(2 * i + up),
                          lifted(scenario.site.free_corners[i], static_cast<double>(up) * Site::kCeiling)});
      picked.push_back({surveyed.back().name, cornerNear(points, surveyed.back().position)});
      if ((i + up) % 2 == 0) control.insert(surveyed.back().name);
    }
  }
  return evaluateCheckPoints(picked, surveyed, Alignment::kRigid, control).figure("mean_error_m");
}

Scenario shaftWithLedges(std::uint64_t seed, double height) {
  Scenario scenario = makeScenario(Preset::kNewBuild, seed, height);
  scenario.shaft.sill_ledge = 0.08;
  scenario.sensors.rig = "shaft-slanted";
  return scenario;
}

double heightError(const Trajectory& estimate, const Trajectory& truth) {
  std::vector<double> errors;
  for (const auto& [time, pose] : truth)
    errors.push_back(poseAt(estimate, time).translation.z() - pose.translation.z());
  return rootMeanSquare(errors);
}

double undersideCoverage(const Scenario& scenario, const std::vector<double>& sills,
                         const Inspection& inspection) {
  constexpr int kStrips = 18;
  std::set<std::pair<double, int>> seen;
  for (const double sill : sills) {
    const double front = inspection.shape.at(sill - 0.3)[Wall::kFront];
    const double middle = inspection.shape.at(sill).centre(0);
    for (const Slab& slab : inspection.cloud.slabs) {
      for (const CloudPoint& point : std::abs(heightOf(slab.level) - sill) < 0.2
                                         ? std::span(slab.points)
                                         : std::span<const CloudPoint>()) {
        const auto strip = static_cast<int>(std::floor((point.x - middle) / 0.05 + kStrips / 2.0));
        if (std::abs(point.z - (sill - 0.08)) < 0.015 &&
            std::abs(point.y - front - scenario.shaft.sill_ledge / 2) < 0.02 && strip >= 0 && strip < kStrips)
          seen.emplace(sill, strip);
      }
    }
  }
  return static_cast<double>(seen.size()) / static_cast<double>(kStrips * sills.size());
}

}  // namespace plumbline
