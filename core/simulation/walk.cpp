#include "core/simulation/walk.h"

#include <algorithm>

#include "core/foundation/geometry/plan_pose.h"
#include "core/simulation/frame_models.h"
#include "core/simulation/sensor_models.h"

namespace plumbline {
namespace {
constexpr Duration kCourseStep = std::chrono::milliseconds(250);
constexpr double kStepsPerSecond = 1.8;

constexpr Duration kWalkTick = std::chrono::milliseconds(5);
constexpr double kTurntableSpeed = 90 * kDegree;

/// How a rig gets about.
enum class Carrier : std::uint8_t { kWalker, kWheels, kRover, kBoom };

/// How a kind of rig is simulated, beyond what its profile says.
struct RigModel {
  Carrier carrier = Carrier::kWalker;
  SiteKind usual_site = SiteKind::kFloor;
  bool has_depth_camera = false;
};

RigModel modelOf(RigKind kind) {
  switch (kind) {
    case RigKind::kShaft:
    case RigKind::kBackpack:
    case RigKind::kStereo:
      break;
    case RigKind::kCart:
      return {Carrier::kWheels};
    case RigKind::kBoom:
      return {Carrier::kBoom, SiteKind::kFreeMotion};
    case RigKind::kDepth:
      return {Carrier::kRover, SiteKind::kMine, true};
  }
  return {Carrier::kWalker};
}

struct Gait {
  double height = 0;
  double speed = 0;
  double degrees_a_second = 0;
};

Gait gaitOf(Carrier carrier) {
  if (carrier == Carrier::kWheels) return {0, 0.5, 35};
  return carrier == Carrier::kRover ? Gait{0.7, 0.2, 30} : Gait{1.9, 0.9, 70};
}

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

/// One sensor of a rig on its way. It is called at every tick.
using SensorTick = std::function<void(Time)>;

class WalkingRig {
 public:
  WalkingRig(const WalkScenario& scenario, const Walk& walk, MeasurementSink& sink)
      : scenario_(scenario), walk_(walk), sink_(sink), random_(4 * scenario.seed) {
    for (const SensorProfile& sensor : scenario.rig.sensors) {
      if (!scenario.aided && (sensor.kind == StreamKind::kImu || sensor.kind == StreamKind::kOdometry))
        continue;
      const StreamId stream =
          sink.addStream({sensor.frame + sensor.joint, sensor.kind, sensor.frame, "simulated"});
      if (sensor.kind == StreamKind::kLidar) addLidar(sensor, stream);
      if (sensor.kind == StreamKind::kImage && sensor.calibration && sensor.rate_hz > 0)
        addCamera(sensor, stream);
      if (sensor.kind == StreamKind::kEncoder)
        every(2 * kWalkTick, [&, stream](Time now) {
          sink.add(stream, JointSample{now, {{sensor.joint, wrappedAngle(turntableAngle(now))}}});
        });
      if (sensor.kind == StreamKind::kOdometry)
        every(2 * kWalkTick, [&, stream, wheels = WheelModel(4 * scenario.seed + 2)](Time now) mutable {
          sink.add(stream, wheels.sample(at(sensor, now)));
        });
      if (sensor.kind != StreamKind::kImu) continue;
      every(2 * kWalkTick, [&, stream, imu = ImuModel({}, 4 * scenario.seed + 1 + 1000 * sensors_.size())](
                               Time now) mutable {
        sink.add(stream, imu.sample(at(sensor, now - kWalkTick), at(sensor, now), at(sensor, now + kWalkTick),
                                    toSeconds(2 * kWalkTick)));
      });
    }
  }

  void tick(Time now) {
    for (auto& [due, period, measure] : sensors_) {
      if (due <= now) measure(std::exchange(due, due + period));
    }
  }

 private:
  static double turntableAngle(Time time) { return kTurntableSpeed * toSeconds(time - kWalkStart); }
  [[nodiscard]] TimedPose at(const SensorProfile& sensor, Time time) const {
    return {time, walk_.worldFromBase(time) * sensor.base_from_sensor};
  }
  void every(Duration period, SensorTick measure, Duration delay = {}) {
    sensors_.emplace_back(kWalkStart + delay, period, std::move(measure));
  }

  void addLidar(const SensorProfile& sensor, StreamId stream) {
    PlanarLidar lidar = scenario_.lidar;
    lidar.error = sensor.lidar;
    const auto world_from_lidar = [this, &sensor,
                                   turntable = scenario_.rig.find(StreamKind::kEncoder)](Time time) {
      if (turntable == nullptr) return at(sensor, time).pose;
      return at(*turntable, time).pose * Pose{aboutVertical(turntableAngle(time))} *
             turntable->base_from_sensor.inverse() * sensor.base_from_sensor;
    };
    // The lidars do not turn in step.
    every(
        lidar.turn,
        [=, this](Time now) {
          sink_.add(stream, scanOnWalk(lidar, scenario_.site.world, world_from_lidar, now, random_));
        },
        kWalkTick * std::ssize(sensors_));
  }

  void addCamera(const SensorProfile& sensor, StreamId stream) {
    const bool is_depth = modelOf(scenario_.rig.kind).has_depth_camera;
    const StreamId amplitudes =
        is_depth ? sink_.addStream({"amplitude", StreamKind::kImage, sensor.frame, "simulated"}) : stream;
    every(fromSeconds(1 / sensor.rate_hz), [=, this, &sensor,
                                            model = FrameModel(*sensor.calibration)](Time now) {
      const Site& site = scenario_.site;
      const RayCaster scene = [&site](const Vector3& origin, const Vector3& direction) {
        return site.cast(origin, direction);
      };
      const bool dark = now >= scenario_.dark.first && now <= scenario_.dark.last;
      if (!is_depth)
        return sink_.add(stream, model.video(scene, at(sensor, now), dark ? 0 : 1, site.grain, random_));
      auto [depth, amplitude] = model.timeOfFlight(scene, at(sensor, now), random_);
      sink_.add(stream, std::move(depth));
      sink_.add(amplitudes, std::move(amplitude));
    });
  }

  const WalkScenario& scenario_;
  const Walk& walk_;
  MeasurementSink& sink_;
  Random random_;
  std::vector<std::tuple<Time, Duration, SensorTick>> sensors_;
};
}  // namespace

Walk::Walk(const Site& site, RigKind kind, Time start, Duration wait)
    : course_(start, kCourseStep, PoseVector::Zero()), kind_(kind), boom_(site.boom) {
  if (boom_) {
    course_.extendTo(start + std::chrono::seconds(16));
    return;
  }
  const std::vector<Vector2>& route = site.route;
  const Gait gait = gaitOf(modelOf(kind).carrier);
  course_ = {start, kCourseStep,
             PoseVector(route[0].x(), route[0].y(), gait.height, 0, 0, angleOf(route[1] - route[0]))};
  const double stride = gait.speed * toSeconds(kCourseStep);
  const double widest_turn = gait.degrees_a_second * kDegree * toSeconds(kCourseStep);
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
  if (boom_) {
    const Vector2 angles = boom_(toSeconds(time - course_.knot(0)));
    return poseFrom(PoseVector(0, 0, 2.5, 0, -angles.y(), angles.x())) *
           Pose{Rotation::Identity(), {3, 0, 0}};
  }
  PoseVector values = course_.valueOf(course_.blendAt(time));
  const Carrier carrier = modelOf(kind_).carrier;
  if (carrier == Carrier::kRover) {
    // The ground is uneven.
    const double along = values[0] + values[1];
    values.segment<3>(2) += Vector3(0.03 * std::sin(2.3 * along), 3 * kDegree * std::sin(3.1 * along),
                                    4 * kDegree * std::cos(2.3 * along));
  }
  if (carrier == Carrier::kWheels || carrier == Carrier::kRover) return poseFrom(values);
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

SiteKind usualSiteOf(RigKind kind) {
  return modelOf(kind).usual_site;
}

LaserScan scanOnWalk(const PlanarLidar& lidar, const BoxWorld& world,
                     const std::function<Pose(Time)>& world_from_lidar, Time start, Random& random) {
  Trajectory during;
  for (int i = 0; i <= 8; ++i)
    during.push_back({start + lidar.turn * i / 8, world_from_lidar(start + lidar.turn * i / 8)});
  return lidar.scan(
      world.cutBy(during[3].pose, 0.1), [&](Time time) { return poseAt(during, time); }, start, random);
}

Trajectory simulateWalk(const WalkScenario& scenario, MeasurementSink& sink, const Progress& progress) {
  if ((modelOf(scenario.rig.kind).carrier == Carrier::kBoom) != static_cast<bool>(scenario.site.boom) ||
      (scenario.site.rock && !scenario.rig.lidars().empty()))
    throw Error(Text::tr("this site does not suit the rig"));
  const Walk walk(scenario.site, scenario.rig.kind, kWalkStart);
  WalkingRig rig(scenario, walk, sink);
  Trajectory truth;
  for (Time now = kWalkStart; now < walk.end(); now += kWalkTick) {
    progress.report(toSeconds(now - kWalkStart) / toSeconds(walk.end() - kWalkStart));
    truth.push_back({now, walk.worldFromBase(now)});
    rig.tick(now);
  }
  return truth;
}

}  // namespace plumbline
