#include "core/shaft/measures/reference_adjustment.h"

#include <Eigen/Cholesky>

#include "core/foundation/base/units.h"

namespace plumbline {
namespace {

struct TapingOptions {
  double sigma_m = 0.002;
  double sigma_per_metre = 2e-4;
  double disagreeing_sigmas = 3.5;
  /// Another reference is as much to blame if leaving it out would mend nearly as much of chi squared.
  double same_blame = 4;
  double plinth_sigma_m = 0.25;  ///< of the rangefinder's spot above the pit floor
  double unseen_floor_sigma_m = 10;
};
constexpr TapingOptions kTaping;

struct ModeObservation {
  std::size_t reading = 0;
  Eigen::VectorXd jacobian;
  double residual = 0;
  double sigma = 0;
};

struct ModeFit {
  Eigen::VectorXd coefficients;
  Eigen::MatrixXd covariance_root;  ///< each column combines the old modes into a new one
};

struct Innovations {
  Eigen::MatrixXd jacobian;
  Eigen::VectorXd residuals;
  Eigen::MatrixXd information;

  explicit Innovations(const std::vector<ModeObservation>& observations)
      : jacobian(observations.size(), observations.front().jacobian.size()), residuals(observations.size()) {
    Eigen::MatrixXd covariance = Eigen::MatrixXd::Zero(residuals.size(), residuals.size());
    for (int i = 0; i < residuals.size(); ++i) {
      jacobian.row(i) = observations[i].jacobian;
      residuals[i] = observations[i].residual;
      covariance(i, i) = square(observations[i].sigma);
    }
    covariance += jacobian * jacobian.transpose();
    information = covariance.llt().solve(Eigen::MatrixXd::Identity(residuals.size(), residuals.size()));
  }

  /// By how much chi squared falls when each is left out: its squared error against all the others.
  [[nodiscard]] Eigen::ArrayXd blame() const {
    return (information * residuals).array().square() / information.diagonal().array();
  }
};

std::vector<ModeObservation> agreeingOnes(std::vector<ModeObservation> observations) {
  while (!observations.empty()) {
    const Eigen::ArrayXd blame = Innovations(observations).blame();
    if (blame.maxCoeff() < square(kTaping.disagreeing_sigmas)) break;
    for (Eigen::Index i = blame.size() - 1; i >= 0; --i) {
      if (!(blame[i] < blame.maxCoeff() - kTaping.same_blame)) observations.erase(observations.begin() + i);
    }
  }
  return observations;
}

/// Also fills in the observations' own `fits`. Nothing if none of them is used.
std::optional<ModeFit> fitModes(const std::vector<ModeObservation>& observations, bool adjusts,
                                std::vector<ReferenceFit>& fits) {
  if (observations.empty()) return std::nullopt;
  const Eigen::Index count = observations.front().jacobian.size();
  ModeFit fit{Eigen::VectorXd::Zero(count), Eigen::MatrixXd::Identity(count, count)};
  const std::vector<ModeObservation> agreeing = agreeingOnes(observations);
  if (adjusts && !agreeing.empty()) {
    const Innovations innovations(agreeing);
    const Eigen::MatrixXd gain = innovations.jacobian.transpose() * innovations.information;
    fit.coefficients = gain * innovations.residuals;
    fit.covariance_root = Eigen::MatrixXd(fit.covariance_root - gain * innovations.jacobian).llt().matrixL();
  }
  for (const auto& [reading, jacobian, residual, sigma] : observations) {
    const bool agrees = std::ranges::count(agreeing, reading, &ModeObservation::reading) > 0;
    fits[reading].use = adjusts ? ReferenceUse::kAdjusted : ReferenceUse::kChecked;
    if (!agrees) fits[reading].use = ReferenceUse::kDisagrees;
    const double of_survey = agrees && adjusts ? 0 : (fit.covariance_root.transpose() * jacobian).norm();
    fits[reading].residual = {residual - jacobian.dot(fit.coefficients), std::hypot(sigma, of_survey)};
  }
  return agreeing.empty() ? std::nullopt : std::optional(fit);
}

Eigen::VectorXd sizeJacobian(const ReferenceReading& reading, const std::vector<SizeMode>& modes) {
  Eigen::VectorXd jacobian(modes.size());
  for (int i = 0; i < jacobian.size(); ++i)
    jacobian[i] = modes[i].share[reading.axis] * reading.surveyed->value;
  return jacobian;
}

Eigen::VectorXd heightJacobian(const ReferenceReading& reading, const std::vector<HeightMode>& modes) {
  Eigen::VectorXd jacobian(modes.size());
  for (int i = 0; i < jacobian.size(); ++i) {
    const ByLevel& error = modes[i].error;
    jacobian[i] =
        reading.reference.measure == ReferenceMeasure::kSill
            ? error.atHeight(reading.height)
            : error.atHeight(reading.height + reading.surveyed->value) - error.atHeight(reading.height);
  }
  return jacobian;
}

/// The last mode is the doubt about the floor itself, which only a taped sill can settle.
std::vector<HeightMode> heightModesWithFloor(const std::vector<ReferenceReading>& readings,
                                             const SurveyErrors& errors, FloorSight floor) {
  const bool sill_is_taped = std::ranges::any_of(readings, [](const ReferenceReading& reading) {
    return reading.reference.measure == ReferenceMeasure::kSill && reading.surveyed;
  });
  double sigma = 0;
  if (sill_is_taped && floor == FloorSight::kSpot) sigma = kTaping.plinth_sigma_m;
  if (sill_is_taped && floor == FloorSight::kUnseen) sigma = kTaping.unseen_floor_sigma_m;
  std::vector<HeightMode> modes = errors.height_modes;
  modes.push_back({ErrorCause::kReferences, {0, {static_cast<float>(sigma)}}});
  return modes;
}

void correctSizes(const ModeFit& fit, const std::vector<SizeMode>& modes, SurveyCorrection& correction) {
  Eigen::Matrix2Xd shares(2, modes.size());
  for (int i = 0; i < shares.cols(); ++i) shares.col(i) = modes[i].share;
  correction.size_error = shares * fit.coefficients;
  for (int i = 0; i < shares.cols(); ++i)
    correction.size_modes[i] = {ErrorCause::kReferences, shares * fit.covariance_root.col(i)};
}

void correctHeights(const ModeFit& fit, const std::vector<HeightMode>& modes, SurveyCorrection& correction) {
  const ByLevel& levels = modes.front().error;
  Eigen::MatrixXd errors(levels.values.size(), modes.size());
  for (int i = 0; i < errors.cols(); ++i) {
    for (int row = 0; row < errors.rows(); ++row)
      errors(row, i) = modes[i].error.at(levels.first_level + row);
  }
  const auto combined = [&](const Eigen::VectorXd& coefficients) {
    const Eigen::VectorXd values = errors * coefficients;
    return ByLevel{levels.first_level, {values.begin(), values.end()}};
  };
  correction.height_error = combined(fit.coefficients);
  correction.height_modes.clear();
  for (int i = 0; i < errors.cols(); ++i)
    correction.height_modes.push_back({ErrorCause::kReferences, combined(fit.covariance_root.col(i))});
  if (modes.back().error.at(0) > 0) correction.floor_error = -correction.height_error.at(levels.first_level);
}

}  // namespace

double tapeSigma(double length) {
  return kTaping.sigma_m + kTaping.sigma_per_metre * std::abs(length);
}

ReferenceAdjustment adjustToReferences(const std::vector<ReferenceReading>& readings,
                                       const SurveyErrors& errors, FloorSight floor) {
  const std::vector<HeightMode> height_modes = heightModesWithFloor(readings, errors, floor);
  ReferenceAdjustment adjustment;
  std::vector<ModeObservation> of_sizes;
  std::vector<ModeObservation> of_heights;
  for (const ReferenceReading& reading : readings) {
    adjustment.fits.push_back({reading.reference});
    if (!reading.surveyed) continue;
    const ReferenceMeasure measure = reading.reference.measure;
    const bool is_size = measure == ReferenceMeasure::kWidth || measure == ReferenceMeasure::kDepth;
    std::vector<ModeObservation>& observations = is_size ? of_sizes : of_heights;
    observations.push_back(
        {adjustment.fits.size() - 1,
         is_size ? sizeJacobian(reading, errors.size_modes) : heightJacobian(reading, height_modes),
         reading.surveyed->value - reading.reference.length,
         std::hypot(reading.surveyed->sigma, tapeSigma(reading.reference.length))});
  }

  const bool adjusts = !errors.cloud_noise;
  const std::optional<ModeFit> sizes = fitModes(of_sizes, adjusts, adjustment.fits);
  const std::optional<ModeFit> heights = fitModes(of_heights, adjusts, adjustment.fits);
  if (!adjusts || (!sizes && !heights)) return adjustment;

  SurveyCorrection& correction = adjustment.correction.emplace();
  correction.size_modes = errors.size_modes;
  correction.height_modes = errors.height_modes;
  if (sizes) correctSizes(*sizes, errors.size_modes, correction);
  if (heights) correctHeights(*heights, height_modes, correction);
  return adjustment;
}

}  // namespace plumbline
