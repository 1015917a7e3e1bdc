#include "core/rooms/backpack/plane_adjustment.h"

#include "core/estimation/solvers/robust_loss.h"
#include "core/rooms/backpack/backpack_residuals.h"

namespace plumbline {
namespace {
/// A walker's, in m/s² and rad/s². They carry the path through moments with too few planes.
constexpr double kUsualAcceleration = 2;
constexpr double kUsualTurnAcceleration = 5;
/// Of one sample. Most of it is the jolts that a smooth spline cannot follow.
constexpr double kForceSigma = 0.3;
constexpr double kRateSigma = 0.03;
constexpr double kImuOutlierSigmas = 4;
/// Of what only fixes the map's frame.
constexpr double kGaugeWeight = 1e8;
/// Of the difference between the spline's first two coefficients, which few measurements bear on.
constexpr double kFirstStepSigma = 0.1;
/// Damps the turn of a plane that is too short to show its direction.
constexpr double kPlaneTurnSigma = 0.05;
/// While only the end of the path is free, the lidars are not yet calibrated. Trusted more, they make that
/// end swing ever wider.
constexpr double kTrackingSigma = 0.01;
/// How far a profile may be wrong, in the order of LidarTerm.
constexpr std::array<double, kLidarTerms> kTermSigmas{0.03, 0.01, 0.01, 0.03, 0.03, 0.03, 0.03, 0.03, 0.03};
}  // namespace

PlaneAdjustment::PlaneAdjustment(BackpackModel& model, int first_free, const std::vector<int>& free_planes,
                                 FreeTerms free_terms)
    : model_(model),
      first_free_(first_free),
      free_terms_(std::move(free_terms)),
      first_term_(unknownOf(model.world_from_body.size(), 0)),
      first_bias_(first_term_ + static_cast<int>(free_terms_.size())),
      equations_(first_bias_ + 6 + 2 * static_cast<int>(free_planes.size())) {
  for (int next = first_bias_ + 6; const int plane : free_planes)
    unknown_of_plane_[plane] = std::exchange(next, next + 2);
  for (const MountedLidar& lidar : model.lidars) body_from_lidar_.push_back(lidar.bodyFromLidar());
}

void PlaneAdjustment::addTerms(const PoseSpline::Blend& blend, int first_part, const Vector3& jacobian) {
  for (int i = std::max(0, first_free_ - blend.first); i < 4; ++i) {
    for (int part = 0; part < 3; ++part) {
      if (jacobian[part] != 0)
        terms_.push_back({unknownOf(blend.first + i, first_part + part), blend.weights[i] * jacobian[part]});
    }
  }
}

void PlaneAdjustment::addCut(const Cut& cut, int plane, double outlier_size) {
  const Plane& surface = model_.map.planes[plane];
  const int unknown = unknown_of_plane_.at(plane);
  for (const Patch& patch : cut.patches) {
    const PoseSpline::Blend blend = model_.world_from_body.blendAt(patch.time);
    const PatchResidual error = patchResidualOf(patch, surface, model_.world_from_body.valueOf(blend),
                                                model_.lidars[cut.lidar], body_from_lidar_[cut.lidar]);
    terms_.assign({{unknown, -1}});
    if (!surface.isLevel()) terms_.push_back({unknown + 1, error.by_plane_turn});
    addTerms(blend, 0, error.by_pose.head<3>());
    addTerms(blend, 3, error.by_pose.tail<3>());
    for (int term = 0; term < kLidarTerms && !free_terms_.empty(); ++term) {
      const int at = static_cast<int>(cut.lidar) * kLidarTerms + term;
      if (free_terms_[at]) terms_.push_back({first_term_ + at, error.by_lidar_terms[term]});
    }
    const double weight = isWindow() ? 1 / (1 / patch.weight + square(kTrackingSigma)) : patch.weight;
    equations_.add(terms_, -error.residual, weight * cauchyWeight(error.residual / outlier_size));
  }
}

void PlaneAdjustment::addImu(const ImuSample& sample) {
  const PoseSpline& spline = model_.world_from_body;
  if (sample.time < spline.knot(0) || sample.time > spline.end()) return;
  const PoseSpline::Blend pose = spline.blendAt(sample.time);
  const PoseSpline::Blend velocity = spline.blendAt(sample.time, 1);
  const PoseSpline::Blend acceleration = spline.blendAt(sample.time, 2);
  const ImuPrediction predicted =
      predictImu(spline.valueOf(pose), spline.valueOf(velocity), spline.valueOf(acceleration));
  const Vector3 force = model_.body_from_imu * sample.specific_force - model_.imu_bias.head<3>();
  const Vector3 rate = model_.body_from_imu * sample.angular_velocity - model_.imu_bias.tail<3>();

  const auto add_row = [&](int bias, double residual, double sigma) {
    if (!free_terms_.empty()) terms_.push_back({first_bias_ + bias});
    equations_.add(terms_, residual, cauchyWeight(residual / (kImuOutlierSigmas * sigma)) / square(sigma));
  };
  for (int axis = 0; axis < 3; ++axis) {
    terms_.clear();
    addTerms(acceleration, 0, predicted.force_by_acceleration.row(axis));
    addTerms(pose, 3, predicted.force_by_angles.row(axis));
    add_row(axis, force[axis] - predicted.force[axis], kForceSigma);
    terms_.clear();
    addTerms(velocity, 3, predicted.rate_by_angle_rates.row(axis));
    add_row(3 + axis, rate[axis] - predicted.rate[axis], kRateSigma);
  }
}

void PlaneAdjustment::addSettled(int plane, const Moments& moments) {
  if (moments.weight == 0) return;
  const Plane& surface = model_.map.planes[plane];
  const int unknown = unknown_of_plane_.at(plane);
  equations_.add({{unknown, -1}, {unknown + 1, surface.isLevel() ? 0 : -surface.flat(moments.mean).x()}},
                 -surface.distanceOf(moments.mean), moments.weight);
  if (surface.isLevel()) return;
  const Vector2 normal = surface.normal.head<2>();
  const double spread = leftOf(normal).dot(moments.plan_scatter * leftOf(normal));
  if (spread > 1)
    equations_.add({{unknown + 1}}, -normal.dot(moments.plan_scatter * leftOf(normal)) / spread, spread);
}

void PlaneAdjustment::addPriors() {
  const PoseSpline& spline = model_.world_from_body;
  const double step = square(toSeconds(BackpackModel::kKnotSpacing));
  for (int i = std::max(2, first_free_); i < spline.size(); ++i) {
    const PoseVector bend =
        spline.coefficients[i] - 2 * spline.coefficients[i - 1] + spline.coefficients[i - 2];
    for (int part = 0; part < 6; ++part)
      equations_.add({{unknownOf(i, part)}, {unknownOf(i - 1, part), -2}, {unknownOf(i - 2, part)}},
                     -bend[part],
                     1 / square(step * (part < 3 ? kUsualAcceleration : kUsualTurnAcceleration)));
  }
  // The start fixes the place and the heading; the planes themselves say which way is up.
  for (const int part : {0, 1, 2, 5}) equations_.add({{unknownOf(1, part)}}, 0, kGaugeWeight);
  for (const int part : {0, 1, 2, 3, 4, 5})
    equations_.add({{unknownOf(0, part)}, {unknownOf(1, part), -1}},
                   spline.coefficients[1][part] - spline.coefficients[0][part], 1 / square(kFirstStepSigma));
  for (const auto& [plane, unknown] : unknown_of_plane_)
    equations_.add({{unknown + 1}}, 0, 1 / square(kPlaneTurnSigma));
  for (int at = 0; at < std::ssize(free_terms_); ++at)
    equations_.add({{first_term_ + at}}, -model_.lidars[at / kLidarTerms].change[at % kLidarTerms],
                   1 / square(kTermSigmas[at % kLidarTerms]));
}

std::optional<Eigen::VectorXd> PlaneAdjustment::solve() {
  addPriors();
  return equations_.solve();
}

double PlaneAdjustment::apply(const Eigen::VectorXd& step) {
  PoseSpline& spline = model_.world_from_body;
  for (int i = first_free_; i < spline.size(); ++i)
    spline.coefficients[i] += step.segment<6>(unknownOf(i, 0));
  for (int at = 0; at < std::ssize(free_terms_); ++at)
    model_.lidars[at / kLidarTerms].change[at % kLidarTerms] += step[first_term_ + at];
  model_.imu_bias += step.segment<6>(first_bias_);
  for (const auto& [plane, unknown] : unknown_of_plane_) {
    Plane& surface = model_.map.planes[plane];
    surface.anchor += step[unknown] * surface.normal;
    if (!surface.isLevel()) surface.normal = lifted(rotated(surface.normal.head<2>(), step[unknown + 1]));
  }
  return step.head(first_term_).lpNorm<Eigen::Infinity>();
}

Eigen::MatrixXd PlaneAdjustment::termCovariance() const {
  return equations_.covariance(first_term_, termCount());
}

}  // namespace plumbline
