#include "core/simulation/walk.h"

#include <algorithm>

#include "core/geometry/plan_pose.h"
#include "core/simulation/sensor_models.h"

namespace plumbline {
namespace {
constexpr Duration kCourseStep = std::chrono::milliseconds(250);
constexpr double kStepsPerSecond = 1.8;

/// Wheels that are 1 % small and a little unequal, on a floor where they slip a little.
class WheelModel {
 public:
  explicit WheelModel(std::uint64_t seed) : random_(seed) {}

  OdometrySample sample(const TimedPose& truth) {
    const PlanPose now = PlanPose::of(truth.pose);
    const PlanPose step = last_.value_or(now).inverse() * now;
    last_ = now;
    const double root = std::sqrt(step.place.norm());
    reckoned_ =
        reckoned_ * PlanPose{0.99 * step.place + Vector2(random_.normal(0.005 * root), 0),
                             1.02 * step.heading + 0.01 * step.place.x() + random_.normal(0.005 * root)};
    return {truth.time, reckoned_.inSpace()};
  }

 private:
  Random random_;
  std::optional<PlanPose> last_;
  PlanPose reckoned_;
};
}  // namespace

Walk::Walk(const std::vector<Vector2>& route, RigKind kind, Time start, Duration wait)
    : course_(start, kCourseStep,
              PoseVector(route[0].x(), route[0].y(), kind == RigKind::kCart ? 0 : 1.9, 0, 0,
                         angleOf(route[1] - route[0]))),
      sways_(kind != RigKind::kCart) {
  const double stride = (sways_ ? 0.9 : 0.5) * toSeconds(kCourseStep);
  const double widest_turn = (sways_ ? 70 : 35) * kDegree * toSeconds(kCourseStep);
  PoseVector now = course_.coefficients.back();
  course_.coefficients.resize(3 + wait / kCourseStep, now);
  for (const Vector2& goal : route) {
    while ((goal - now.head<2>()).norm() > 1.2 * stride) {
      const double off = wrappedAngle(angleOf(goal - now.head<2>()) - now[5]);
      now[5] += std::clamp(off, -widest_turn, widest_turn);
      now.head<2>() += stride / (1 + square(4 * off)) * directionAt(now[5]);
      course_.coefficients.push_back(now);
    }
  }
  course_.coefficients.insert(course_.coefficients.end(), 3, now);
}

Pose Walk::worldFromBase(Time time) const {
  PoseVector values = course_.valueOf(course_.blendAt(time));
  if (!sways_) return poseFrom(values);
  const double phase = 2 * kPi * kStepsPerSecond * toSeconds(time - course_.knot(0));
  const double pace = 0.1 + course_.valueOf(course_.blendAt(time, 1)).head<2>().squaredNorm();
  values.head<3>() +=
      pace * lifted(0.025 * std::sin(phase / 2) * leftOf(directionAt(values[5])), 0.02 * std::sin(phase));
  values.tail<3>() +=
      kDegree * (Vector3(1, 3, 0) + pace * Vector3(2.5 * std::sin(phase / 2 + 0.6),
                                                   1.5 * std::sin(phase + 1) + 0.2 * std::sin(2 * phase),
                                                   3 * std::cos(phase / 2)));
  return poseFrom(values);
}

LaserScan scanOnWalk(const PlanarLidar& lidar, const BoxWorld& world, const Walk& walk,
                     const Pose& base_from_lidar, Time start, Random& random) {
  Trajectory during;
  for (int i = 0; i <= 8; ++i)
    during.push_back(
        {start + lidar.turn * i / 8, walk.worldFromBase(start + lidar.turn * i / 8) * base_from_lidar});
  return lidar.scan(
      world.cutBy(during[3].pose, 0.1), [&](Time time) { return poseAt(during, time); }, start, random);
}

Trajectory simulateWalk(const WalkScenario& scenario, MeasurementSink& sink, const Progress& progress) {
  constexpr Time kWalkStart(std::chrono::seconds(1'000));
  constexpr Duration kTick = std::chrono::milliseconds(5);
  const RigProfile& rig = scenario.rig;
  const Walk walk(scenario.site.route, rig.kind, kWalkStart);
  std::vector<std::pair<StreamId, const SensorProfile*>> sensors;
  for (const SensorProfile& sensor : rig.sensors) {
    if (sensor.kind == StreamKind::kLidar || scenario.aided)
      sensors.emplace_back(sink.addStream({sensor.frame, sensor.kind, sensor.frame, "simulated"}), &sensor);
  }
  Random random(4 * scenario.seed);
  ImuModel imu({}, 4 * scenario.seed + 1);
  WheelModel wheels(4 * scenario.seed + 2);
  Trajectory truth;
  for (Time now = kWalkStart; now < walk.end(); now += kTick) {
    progress.report(toSeconds(now - kWalkStart) / toSeconds(walk.end() - kWalkStart));
    truth.push_back({now, walk.worldFromBase(now)});
    for (Duration since = now - kWalkStart; const auto& [stream, sensor] : sensors) {
      const auto at = [&, mounted = sensor->base_from_sensor](Time time) {
        return TimedPose{time, walk.worldFromBase(time) * mounted};
      };
      // The lidars do not turn in step.
      since += kTick;
      if (sensor->kind == StreamKind::kLidar && since % scenario.lidar.turn == Duration()) {
        PlanarLidar lidar = scenario.lidar;
        lidar.error = sensor->lidar;
        sink.add(stream, scanOnWalk(lidar, scenario.site.world, walk, sensor->base_from_sensor, now, random));
      }
      if (since % (2 * kTick) != Duration()) continue;
      if (sensor->kind == StreamKind::kImu)
        sink.add(stream, imu.sample(at(now - kTick), at(now), at(now + kTick), toSeconds(2 * kTick)));
      if (sensor->kind == StreamKind::kOdometry) sink.add(stream, wheels.sample(at(now)));
    }
  }
  return truth;
}

}  // namespace plumbline
