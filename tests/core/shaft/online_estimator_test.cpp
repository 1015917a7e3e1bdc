#include "core/shaft/path/online_estimator.h"

#include "core/engine/preparation/log_preparation.h"
#include "core/engine/preparation/rig_geometry.h"
#include "core/foundation/base/units.h"
#include "tests/support/accuracy.h"

namespace plumbline {
namespace {

SensorLog logOf(const Recording& recording) {
  Warnings warnings;
  const RigProfile profile = parseRigProfile(builtinRigYaml());
  ChosenStreams streams = chooseStreams(recording, profile, {}, warnings);
  const RigGeometry rig = resolveRigGeometry(recording, profile, streams, warnings);
  return prepareLog(streams, profile, rig, warnings);
}

}  // namespace

class OnlineEstimatorTest : public QObject {
  Q_OBJECT
 private Q_SLOTS:
  void aScanMatchsJacobianIsThatOfTheLidarsPlaceAndHeading() {
    const Vector3 lever(0.1, -0.2, 0.3);
    for (int part = 0; part < 3; ++part) {
      // A match that fixes one part alone, and finds it 1 out.
      const Vector3 only = Vector3::Unit(part);
      const auto observations = observationsOf({only.head<2>(), only.z(), (1e6 * only).asDiagonal()}, lever);
      QCOMPARE(observations.size(), 1U);
      const auto measured = [&](const Eigen::VectorXd& error) -> Eigen::VectorXd {
        const Pose moved{rotationFromVector(error.segment<3>(ErrorStateFilter::kAttitude)),
                         error.segment<3>(ErrorStateFilter::kPosition)};
        return only.transpose() * lifted((moved * lever).head<2>(), PlanPose::of(moved).heading);
      };
      VERIFY_AT_MOST(jacobianError(observations[0].jacobian.transpose() / observations[0].residual, measured),
                     1e-6);
    }
  }

  void followsHeightAndTilt() {
    for (const bool orientation : {true, false}) {
      Scenario scenario = shortShaft(1);
      scenario.sensors.imu_orientation = orientation;
      const SimulatedRun run(scenario);
      const OnlineRun online = estimateOnline(logOf(run.recording), BeamOrder::kForward);
      for (const OnlineState& state : std::span(online.states).subspan(300)) {
        const Pose truth = poseAt(run.truth.shaft_from_base, state.time);
        const auto up = [](const Pose& pose) { return pose.rotation.conjugate() * Vector3::UnitZ(); };
        // The rangefinder's data sheet allows a single reading 4 cm, or 1.5 %.
        VERIFY_NEAR(state.world_from_base.translation.z(), truth.translation.z(),
                    std::max(0.04, 0.01 * truth.translation.z()));
        VERIFY_AT_MOST((up(state.world_from_base) - up(truth)).norm(), 0.8 * kDegree);
      }
      // One reading in a hundred is a stray.
      VERIFY_BETWEEN(online.counts.ranges_gated, 10, 100);
    }
  }

  void isCausal() {
    SensorLog log = logOf(SimulatedRun(shortShaft(2)).recording);
    const OnlineRun whole = estimateOnline(log, BeamOrder::kForward);
    const OnlineState& halfway = whole.states.at(whole.states.size() / 2);
    std::erase_if(log.sweeps, [&](const Sweep& sweep) { return sweep.end() > halfway.time; });
    std::erase_if(log.imu, [&](const ImuSample& sample) { return sample.time > halfway.time; });
    std::erase_if(log.ranges, [&](const Reading& range) { return range.time > halfway.time; });
    const OnlineState last = estimateOnline(log, BeamOrder::kForward).states.back();
    QVERIFY(last.time == halfway.time);
    VERIFY_AT_MOST((last.world_from_base.translation - halfway.world_from_base.translation).norm(), 1e-9);
  }
};

PLUMBLINE_TEST(OnlineEstimatorTest)

}  // namespace plumbline

#include "core/foundation/geometry/plan_pose.h"
#include "online_estimator_test.moc"
#include "tests/support/jacobians.h"
