#include "core/foundation/sensors/lidar_pattern.h"

#include <algorithm>
#include <array>
#include <complex>

#include "core/foundation/geometry/plan_pose.h"
#include "core/foundation/sensors/sweep.h"

namespace plumbline {
namespace {

constexpr std::ptrdiff_t kNeighbours = 5;  ///< in a group
constexpr double kCornerCosine = 0.9;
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
  // A beam with no line of its own, as at either end of the sweep, takes the last one's incidence.
  const auto first = std::ranges::find_if(geometry, &std::optional<BeamGeometry>::has_value);
  double cosine = first == geometry.end() ? 1 : (*first)->incidence_cosine;
  for (std::size_t i = 0; i < sweep.beams.size(); ++i) {
    if (geometry[i]) cosine = geometry[i]->incidence_cosine;
    Beam& beam = sweep.beams[i];
    const Vector2 point(beam.x, beam.y);
    BeamGeometry met = geometry[i] ? *geometry[i] : BeamGeometry{point.norm(), angleOf(point), cosine};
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
  const auto count = std::ssize(sweep.beams);
  std::vector<Vector2> sums{Vector2::Zero()};
  for (const Beam& beam : sweep.beams) sums.emplace_back(sums.back() + Vector2(beam.x, beam.y));
  std::vector<std::optional<BeamGeometry>> geometry(count);
  for (std::ptrdiff_t i = 2 * kNeighbours; i + 2 * kNeighbours < count; ++i) {
    // The beam itself is left out, or its noise would pass for a tooth.
    const auto group = [&](std::ptrdiff_t first) -> Vector2 {
      return (sums[i + first + kNeighbours] - sums[i + first]) / kNeighbours;
    };
    const std::array groups{group(-2 * kNeighbours), group(-kNeighbours), group(1), group(kNeighbours + 1)};
    const Vector2 own(sweep.beams[i].x, sweep.beams[i].y);
    const auto normal_after = [&](std::size_t first) -> Vector2 {
      return leftOf(groups.at(first + 1) - groups.at(first)).normalized();
    };
    const auto distance_after = [&](std::size_t first) {
      return std::abs(normal_after(first).dot(own - groups.at(first)));
    };
    // In a corner, it goes with the one wall that it lies on.
    std::size_t line = 1;
    if (normal_after(0).dot(normal_after(2)) < kCornerCosine)
      line = distance_after(0) < distance_after(2) ? 0 : 2;

    const Vector2 normal = normal_after(line);
    const double cosine = normal.dot(own.normalized());
    const double range = normal.dot(groups.at(line)) / cosine;
    if (std::abs(cosine) > kLeastCosine && std::abs(range - own.norm()) < kOnLine + kOnLinePerMetre * range)
      geometry[i] = {range, angleOf(own), std::abs(cosine)};
  }
  return geometry;
}

}  // namespace plumbline
