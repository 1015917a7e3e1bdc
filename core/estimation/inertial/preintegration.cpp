#include "core/estimation/inertial/preintegration.h"

#include <Eigen/Cholesky>

#include "core/estimation/inertial/imu_step.h"
#include "core/estimation/solvers/perturbation.h"
#include "core/foundation/base/units.h"

namespace plumbline {
namespace {
constexpr int kPlace = 0;
constexpr int kTurn = 3;
constexpr int kSpeed = 6;
constexpr int kRateBias = 9;
constexpr int kForceBias = 12;

/// Keeps the covariance of a very short step invertible.
constexpr double kLeastSigma = 1e-5;
}  // namespace

void BodyState::add(const Error& error) {
  world_from_body = perturbed(world_from_body, error.segment<3>(kPlace), error.segment<3>(kTurn));
  velocity += error.segment<3>(kSpeed);
  gyro_bias += error.segment<3>(kRateBias);
  accel_bias += error.segment<3>(kForceBias);
}

BodyState::Error BodyState::minus(const BodyState& other) const {
  Error error;
  error << world_from_body.translation - other.world_from_body.translation,
      vectorFromRotation(world_from_body.rotation * other.world_from_body.rotation.conjugate()),
      velocity - other.velocity, gyro_bias - other.gyro_bias, accel_bias - other.accel_bias;
  return error;
}

Preintegration::Preintegration(const ImuLog* imu, const BodyState& from, Time to) : start_(from), end_(to) {
  measured_ = imu != nullptr &&
              imu->integrate(from.time, to, [&](const Vector3& rate, const Vector3& force, double seconds) {
                add(rate, force, seconds, imu->noise);
              });
  const double seconds = toSeconds(to - from.time);
  BodyState::Error floor = BodyState::Error::Constant(kLeastSigma);
  if (!measured_)
    floor.head<9>() << Vector3::Constant(seconds * seconds), Vector3::Constant(seconds),
        Vector3::Constant(2 * seconds);
  covariance_.diagonal() += floor.cwiseAbs2();
  whitening_ =
      covariance_.llt().matrixL().solve(Eigen::MatrixXd::Identity(BodyState::kSize, BodyState::kSize));
}

void Preintegration::add(const Vector3& rate, const Vector3& force, double seconds,
                         const SensorNoise& noise) {
  const ImuStep step(sum_.world_from_body.rotation, rate - start_.gyro_bias, force - start_.accel_bias,
                     seconds);
  step.advance(sum_.world_from_body, sum_.velocity, Vector3::Zero());

  Eigen::MatrixXd jacobian = Eigen::MatrixXd::Identity(BodyState::kSize, BodyState::kSize);
  jacobian.block<3, 3>(kSpeed, kTurn) = step.velocityByAttitude();
  jacobian.block<3, 3>(kSpeed, kForceBias) = jacobian.block<3, 3>(kTurn, kRateBias) = step.byBias();
  jacobian.block<3, 3>(kPlace, kSpeed).diagonal().setConstant(seconds);
  for (const int cause : {kTurn, kForceBias})
    jacobian.block<3, 3>(kPlace, cause) = jacobian.block<3, 3>(kSpeed, cause) * seconds / 2;
  transition_ = jacobian * transition_;
  covariance_ = jacobian * covariance_ * jacobian.transpose();
  for (const auto& [first, density] : {std::pair(kTurn, noise.gyro_density),
                                       {kSpeed, noise.accel_density},
                                       {kRateBias, noise.gyro_walk},
                                       {kForceBias, noise.accel_walk}})
    covariance_.diagonal().segment<3>(first).array() += square(kImuNoiseInflation * density) * seconds;
}

BodyState Preintegration::predict(const BodyState& from) const {
  const double seconds = toSeconds(end_ - start_.time);
  BodyState sum = sum_;
  sum.add(transition_.rightCols<6>() * from.minus(start_).tail<6>());
  const Vector3 fall = measured_ ? Vector3(0, 0, -kGravity * seconds) : Vector3::Zero();
  BodyState to = from;
  to.time = end_;
  to.world_from_body = from.world_from_body * sum.world_from_body;
  to.world_from_body.translation += (from.velocity + fall / 2) * seconds;
  to.velocity += from.world_from_body.rotation * sum.velocity + fall;
  return to;
}

MotionResidual Preintegration::residualOf(const BodyState& from, const BodyState& to) const {
  Eigen::MatrixXd body_from_world = Eigen::MatrixXd::Identity(BodyState::kSize, BodyState::kSize);
  for (const int first : {kPlace, kTurn, kSpeed})
    body_from_world.block<3, 3>(first, first) = from.world_from_body.rotation.conjugate().toRotationMatrix();
  Eigen::MatrixXd transition = transition_;
  transition.block<3, 3>(kPlace, kSpeed).diagonal().setConstant(toSeconds(end_ - start_.time));
  MotionResidual motion{Eigen::MatrixXd(BodyState::kSize, 2 * BodyState::kSize), {}};
  const Eigen::MatrixXd by_to = whitening_ * body_from_world;
  motion.jacobian << -whitening_ * transition * body_from_world, by_to;
  motion.residual = by_to * to.minus(predict(from));
  return motion;
}

}  // namespace plumbline
