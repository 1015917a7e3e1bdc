#include "tests/support/jacobians.h"

#include "core/estimation/inertial/camera_fusion.h"
#include "core/estimation/inertial/imu_step.h"
#include "core/estimation/inertial/preintegration.h"
#include "core/estimation/registration/plan_icp.h"
#include "core/estimation/registration/surface_matcher.h"
#include "core/foundation/geometry/pose_spline.h"
#include "tests/support/check.h"

namespace plumbline {

class EstimationJacobiansTest : public QObject {
  Q_OBJECT
 private Q_SLOTS:
  void ofCarriedAndPlacedPoints() {
    Random random(1);
    const Pose pose = anyPose(random);
    const Vector3 point = anyVector(random, 3);
    const auto carried = [&](const Eigen::VectorXd& error) -> Eigen::VectorXd {
      return nudged(pose, error) * point;
    };
    VERIFY_AT_MOST(jacobianError(jacobianOfCarried(pose.rotation * point), carried), 1e-7);

    const Vector3 normal = anyVector(random).normalized();
    const auto along = [&](const Eigen::VectorXd& error) -> Eigen::VectorXd {
      return normal.transpose() * (nudged({}, error) * point);
    };
    VERIFY_AT_MOST(jacobianError(jacobianAlong(normal, point).transpose(), along), 1e-7);

    const PlanPose in_plan{{3, -2}, 2.2};
    const auto placed = [&](const Eigen::VectorXd& motion) -> Eigen::VectorXd {
      return in_plan * PlanPose::of(Vector3(motion)) * Vector2(point.head<2>());
    };
    VERIFY_AT_MOST(
        jacobianError(jacobianOfPlaced(Eigen::Rotation2Dd(in_plan.heading).matrix(), point.head<2>()),
                      placed),
        1e-7);
  }

  void ofAnImuStep() {
    Random random(2);
    const Rotation attitude = anyPose(random).rotation;
    const Vector3 rate = anyVector(random);
    const Vector3 force = anyVector(random, 10);
    constexpr double kSeconds = 0.005;
    const auto stepped = [&](const Vector3& turn, const Vector3& gyro_bias, const Vector3& accel_bias) {
      std::pair<Pose, Vector3> state{{rotationFromVector(turn) * attitude}, Vector3::Zero()};
      ImuStep(state.first.rotation, rate - gyro_bias, force - accel_bias, kSeconds)
          .advance(state.first, state.second, {0, 0, -kGravity});
      return state;
    };
    const Vector3 none = Vector3::Zero();
    const ImuStep step(attitude, rate, force, kSeconds);
    const auto by_attitude = [&](const Eigen::VectorXd& turn) -> Eigen::VectorXd {
      return stepped(turn, none, none).second;
    };
    const auto by_accel_bias = [&](const Eigen::VectorXd& bias) -> Eigen::VectorXd {
      return stepped(none, none, bias).second;
    };
    const auto by_gyro_bias = [&](const Eigen::VectorXd& bias) -> Eigen::VectorXd {
      return vectorFromRotation(stepped(none, bias, none).first.rotation *
                                stepped(none, none, none).first.rotation.conjugate());
    };
    VERIFY_AT_MOST(jacobianError(step.velocityByAttitude(), by_attitude), 1e-6);
    VERIFY_AT_MOST(jacobianError(step.byBias(), by_accel_bias), 1e-6);
    VERIFY_AT_MOST(jacobianError(step.byBias(), by_gyro_bias), 1e-4);
  }

  /// The bias terms are summed to first order in the IMU's interval, which is 1 % of the span here.
  void ofAPreintegratedMotion() {
    Random random(3);
    ImuLog imu;
    for (int i = 0; i <= 110; ++i) {
      const double t = 0.005 * i;
      imu.samples.push_back(
          {Time(fromSeconds(t)), {}, {0.5 * std::sin(4 * t), 0.3, -t}, {1 + t, -2, 9 + std::cos(5 * t)}});
    }
    const BodyState from{Time(), anyPose(random), anyVector(random), anyVector(random, 0.01),
                         anyVector(random, 0.1)};
    const Preintegration motion(&imu, from, Time(fromSeconds(0.5)));
    const BodyState to = motion.predict(from);
    const Eigen::MatrixXd jacobian = motion.residualOf(from, to).jacobian;
    for (int first = 0; first < jacobian.cols(); first += 3) {
      const auto residual = [&](const Eigen::VectorXd& part) -> Eigen::VectorXd {
        std::array states{from, to};
        BodyState::Error error = BodyState::Error::Zero();
        error.segment<3>(first % BodyState::kSize) = part;
        states.at(first / BodyState::kSize).add(error);
        return motion.residualOf(states[0], states[1]).residual;
      };
      VERIFY_AT_MOST(jacobianError(jacobian.middleCols<3>(first), residual), 0.01);
    }
  }

  void ofACameraAndItsAnchor() {
    using Filter = ErrorStateFilter;
    Random random(4);
    Filter::State state;
    for (Pose* pose : {&state.world_from_imu, &state.imu_from_camera, &state.world_from_anchor})
      *pose = anyPose(random);
    const auto with = [&](const Eigen::VectorXd& error) {
      Filter::State moved = state;
      moved.world_from_imu = perturbed(state.world_from_imu, error.segment<3>(Filter::kPosition),
                                       error.segment<3>(Filter::kAttitude));
      moved.imu_from_camera = nudged(state.imu_from_camera, error, Filter::kCameraShift);
      moved.world_from_anchor = nudged(state.world_from_anchor, error, Filter::kAnchorPosition);
      return moved;
    };
    const CameraPose camera = cameraPoseOf(state);
    const auto camera_error = [&](const Eigen::VectorXd& error) -> Eigen::VectorXd {
      const Pose moved = cameraPoseOf(with(error)).world_from_camera;
      return (Vector6() << moved.translation,
              vectorFromRotation(moved.rotation * camera.world_from_camera.rotation.conjugate()))
          .finished();
    };
    VERIFY_AT_MOST(jacobianError(camera.jacobian, camera_error), 1e-6);

    const Pose measured = state.world_from_anchor.inverse() * camera.world_from_camera;
    const auto predicted = [&](const Eigen::VectorXd& error) -> Eigen::VectorXd {
      return -anchorResidualOf(with(error), measured).residual;
    };
    VERIFY_AT_MOST(jacobianError(anchorResidualOf(state, measured).jacobian, predicted), 1e-6);
  }

  void ofASplineInTime() {
    Random random(5);
    PoseSpline spline(Time(), std::chrono::milliseconds(100), PoseVector::Zero());
    for (PoseVector& coefficient : spline.coefficients) coefficient << anyVector(random), anyVector(random);
    for (const int derivative : {0, 1}) {
      const auto at = [&](const Eigen::VectorXd& later) -> Eigen::VectorXd {
        return spline.valueOf(spline.blendAt(Time(fromSeconds(0.037 + later[0])), derivative));
      };
      VERIFY_AT_MOST(
          jacobianError(spline.valueOf(spline.blendAt(Time(fromSeconds(0.037)), derivative + 1)), at), 1e-3);
    }
  }
};

PLUMBLINE_TEST(EstimationJacobiansTest)

}  // namespace plumbline

#include "jacobians_test.moc"
