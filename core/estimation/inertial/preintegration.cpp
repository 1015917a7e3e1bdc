#include "core/estimation/inertial/preintegration.h"

#include <Eigen/Cholesky>

#include "core/foundation/base/units.h"

namespace plumbline {
namespace {
constexpr int kPlace = 0;
constexpr int kTurn = 3;
constexpr int kSpeed = 6;
constexpr int kRateBias = 9;
constexpr int kForceBias = 12;
}  // namespace

void BodyState::add(const Error& error) {
  world_from_body = {(rotationFromVector(error.segment<3>(kTurn)) * world_from_body.rotation).normalized(),
                     world_from_body.translation + error.segment<3>(kPlace)};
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
  BodyState::Error floor = BodyState::Error::Constant(1e-5);
  if (!measured_)
    floor.head<9>() << Vector3::Constant(seconds * seconds), Vector3::Constant(seconds),
        Vector3::Constant(2 * seconds);
  covariance_.diagonal() += floor.cwiseAbs2();
  whitening_ =
      covariance_.llt().matrixL().solve(Eigen::MatrixXd::Identity(BodyState::kSize, BodyState::kSize));
}

void Preintegration::add(const Vector3& rate, const Vector3& force, double seconds,
                         const SensorNoise& noise) {
  Pose& pose = sum_.world_from_body;
  const Vector3 turn = (rate - start_.gyro_bias) * seconds;
  const Eigen::Matrix3d midway = (pose.rotation * rotationFromVector(turn / 2)).toRotationMatrix();
  const Vector3 acceleration = midway * (force - start_.accel_bias);
  pose.translation += (sum_.velocity + acceleration * seconds / 2) * seconds;
  pose.rotation = (pose.rotation * rotationFromVector(turn)).normalized();
  sum_.velocity += acceleration * seconds;

  Eigen::MatrixXd step = Eigen::MatrixXd::Identity(BodyState::kSize, BodyState::kSize);
  step.block<3, 3>(kSpeed, kTurn) = -crossMatrix(acceleration) * seconds;
  step.block<3, 3>(kSpeed, kForceBias) = step.block<3, 3>(kTurn, kRateBias) = -midway * seconds;
  step.block<3, 3>(kPlace, kSpeed).diagonal().setConstant(seconds);
  for (const int cause : {kTurn, kForceBias})
    step.block<3, 3>(kPlace, cause) = step.block<3, 3>(kSpeed, cause) * seconds / 2;
  transition_ = step * transition_;
  covariance_ = step * covariance_ * step.transpose();
  // Twice the stated noise covers scale and alignment errors.
  for (const auto& [first, density] : {std::pair(kTurn, noise.gyro_density),
                                       {kSpeed, noise.accel_density},
                                       {kRateBias, noise.gyro_walk},
                                       {kForceBias, noise.accel_walk}})
    covariance_.diagonal().segment<3>(first).array() += square(2 * density) * seconds;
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

MotionRows Preintegration::rows(const BodyState& from, const BodyState& to) const {
  Eigen::MatrixXd body_from_world = Eigen::MatrixXd::Identity(BodyState::kSize, BodyState::kSize);
  for (const int first : {kPlace, kTurn, kSpeed})
    body_from_world.block<3, 3>(first, first) = from.world_from_body.rotation.conjugate().toRotationMatrix();
  Eigen::MatrixXd transition = transition_;
  transition.block<3, 3>(kPlace, kSpeed).diagonal().setConstant(toSeconds(end_ - start_.time));
  MotionRows rows{Eigen::MatrixXd(BodyState::kSize, 2 * BodyState::kSize), {}};
  const Eigen::MatrixXd by_to = whitening_ * body_from_world;
  rows.slopes << -whitening_ * transition * body_from_world, by_to;
  rows.misfit = by_to * to.minus(predict(from));
  return rows;
}

}  // namespace plumbline
