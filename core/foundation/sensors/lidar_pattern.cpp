#include "core/foundation/sensors/lidar_pattern.h"

#include <complex>

#include "core/foundation/geometry/plan_pose.h"
#include "core/foundation/sensors/sweep.h"

namespace plumbline {
namespace {

constexpr std::size_t kNeighbours = 5;  ///< on each side
constexpr double kLeastCosine = 0.3;
constexpr double kOnLine = 0.008;
constexpr double kOnLinePerMetre = 0.008;
constexpr double kFarthestShare = 2;

}  // namespace

Eigen::Matrix<double, 2, LidarPattern::kTerms> LidarPattern::jacobianAt(const BeamGeometry& beam) const {
  const auto harmonics = [](double phase) {
    const std::complex<double> first = std::polar(1.0, phase);
    const std::complex<double> second = first * first;
    return Eigen::RowVector4d(first.real(), first.imag(), second.real(), second.imag());
  };
  const double excess = beam.range / usual_range - 1;
  Eigen::Matrix<double, 2, kTerms> jacobian = Eigen::Matrix<double, 2, kTerms>::Zero();
  jacobian(0, kRangeSlope) = excess;
  jacobian(0, kRangeBend) = square(excess);
  jacobian(0, kIncidence) = 1 - beam.incidence_cosine;
  jacobian.block<1, 4>(1, kEncoderCos) = harmonics(beam.angle);
  if (tooth_frequency > 0)
    jacobian.block<1, 4>(0, kToothCos) =
        square(beam.range) * harmonics(2 * kPi * tooth_frequency / beam.range);
  return jacobian;
}

void LidarPattern::removeFrom(Sweep& sweep) const {
  if (terms.isZero(0)) return;
  const std::vector<std::optional<BeamGeometry>> geometry = beamGeometryOf(sweep);
  for (std::size_t i = 0; i < sweep.beams.size(); ++i) {
    Beam& beam = sweep.beams[i];
    const Vector2 point(beam.x, beam.y);
    BeamGeometry met = geometry[i] ? *geometry[i] : BeamGeometry{point.norm(), angleOf(point)};
    // The terms were found on the walls, and say nothing of a lobby far beyond.
    const bool is_far = met.range > kFarthestShare * usual_range;
    if (is_far) met.range = kFarthestShare * usual_range;
    Eigen::Matrix<double, 2, kTerms> jacobian = jacobianAt(met);
    if (is_far || !geometry[i]) jacobian.rightCols<kTerms - kToothCos>().setZero();
    const Vector2 error = jacobian * terms;
    const Vector2 corrected = point * (1 - error[0] / point.norm()) - error[1] * leftOf(point);
    beam = {static_cast<float>(corrected.x()), static_cast<float>(corrected.y()), beam.share};
  }
}

std::vector<std::optional<BeamGeometry>> beamGeometryOf(const Sweep& sweep) {
  const auto point_at = [&](std::size_t i) { return Vector2(sweep.beams[i].x, sweep.beams[i].y); };
  std::vector<std::optional<BeamGeometry>> geometry(sweep.beams.size());
  for (std::size_t i = kNeighbours; i + kNeighbours < sweep.beams.size(); ++i) {
    // The beam itself is left out, or its noise would pass for a tooth.
    Vector2 before = Vector2::Zero();
    Vector2 after = Vector2::Zero();
    for (std::size_t n = 1; n <= kNeighbours; ++n) {
      before += point_at(i - n) / kNeighbours;
      after += point_at(i + n) / kNeighbours;
    }
    const Vector2 own = point_at(i);
    const Vector2 normal = leftOf(after - before).normalized();
    const double cosine = normal.dot(own.normalized());
    const double range = normal.dot(before) / cosine;
    if (std::abs(cosine) > kLeastCosine && std::abs(range - own.norm()) < kOnLine + kOnLinePerMetre * range)
      geometry[i] = {range, angleOf(own), std::abs(cosine)};
  }
  return geometry;
}

}  // namespace plumbline
