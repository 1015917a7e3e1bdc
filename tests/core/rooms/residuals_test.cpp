#include "core/rooms/backpack/backpack_residuals.h"
#include "core/rooms/vision/reprojection.h"
#include "tests/support/check.h"
#include "tests/support/jacobians.h"

namespace plumbline {

class RoomResidualsTest : public QObject {
  Q_OBJECT
 private Q_SLOTS:
  void jacobiansOfAReprojection() {
    Random random(1);
    const HostedPoint point{anyPose(random), anyPose(random, 0.2), Vector3(0.2, -0.1, 1).normalized(), 0.3};
    const Pose observer = point.world_from_host * anyPose(random, 0.3);
    const Pose body_from_camera = anyPose(random, 0.2);
    const Vector3 seen = ((observer * body_from_camera).inverse() * point.place()).normalized();
    const Reprojection found = reproject(point, observer, body_from_camera, seen);
    VERIFY_AT_MOST(found.residual.norm() + found.chord, 1e-12);

    Eigen::Matrix<double, 2, 13> jacobian;
    jacobian << found.by_host, found.by_observer, found.by_inverse_depth;
    const auto residual = [&](const Eigen::VectorXd& error) -> Eigen::VectorXd {
      HostedPoint moved = point;
      moved.world_from_host = nudged(point.world_from_host, error);
      moved.inverse_depth += error[12];
      return reproject(moved, nudged(observer, error, 6), body_from_camera, seen).residual;
    };
    VERIFY_AT_MOST(jacobianError(jacobian, residual), 1e-6);
  }

  void jacobiansOfAPatchOnItsPlane() {
    Random random(2);
    const Patch patch{{}, {2, 1}, {0.9F, 0.4F}, {-0.5F, 0.9F}};
    const MountedLidar lidar{anyPose(random)};
    const PoseVector pose = (PoseVector() << anyVector(random), anyVector(random)).finished();
    const Plane wall{anyVector(random), lifted(directionAt(0.8))};
    const PatchResidual found = patchResidualOf(patch, wall, pose, lidar, lidar.bodyFromLidar());

    Eigen::RowVectorXd jacobian(7 + kLidarTerms);
    jacobian << found.by_pose.transpose(), found.by_plane_turn, found.by_lidar_terms.transpose();
    const auto residual = [&](const Eigen::VectorXd& error) -> Eigen::VectorXd {
      const MountedLidar changed{lidar.nominal, error.tail<kLidarTerms>()};
      const Plane turned{wall.anchor, lifted(directionAt(0.8 + error[6]))};
      return Eigen::VectorXd::Constant(
          1,
          patchResidualOf(patch, turned, pose + error.head<6>(), changed, changed.bodyFromLidar()).residual);
    };
    VERIFY_AT_MOST(jacobianError(jacobian, residual), 1e-6);
  }

  void jacobiansOfTheBackpacksImu() {
    Random random(3);
    std::array<PoseVector, 3> motion;
    for (PoseVector& derivative : motion) derivative << anyVector(random), anyVector(random);
    const auto changing = [&](int derivative, int first, const Vector3 ImuPrediction::* reading) {
      return [=](const Eigen::VectorXd& error) -> Eigen::VectorXd {
        std::array<PoseVector, 3> moved = motion;
        moved.at(derivative).segment<3>(first) += error;
        return predictImu(moved[0], moved[1], moved[2]).*reading;
      };
    };
    const ImuPrediction found = predictImu(motion[0], motion[1], motion[2]);
    VERIFY_AT_MOST(jacobianError(found.force_by_acceleration, changing(2, 0, &ImuPrediction::force)), 1e-6);
    VERIFY_AT_MOST(jacobianError(found.force_by_angles, changing(0, 3, &ImuPrediction::force)), 1e-6);
    VERIFY_AT_MOST(jacobianError(found.rate_by_angle_rates, changing(1, 3, &ImuPrediction::rate)), 1e-6);

    const auto turned = [&](const Eigen::VectorXd& seconds) -> Eigen::VectorXd {
      return vectorFromRotation(poseFrom(motion[0]).rotation.conjugate() *
                                poseFrom(motion[0] + seconds[0] * motion[1]).rotation);
    };
    VERIFY_AT_MOST(jacobianError(found.rate, turned), 1e-6);
  }
};

PLUMBLINE_TEST(RoomResidualsTest)

}  // namespace plumbline

#include "residuals_test.moc"
