#include "core/shaft/obstructions/measured_piece.h"

#include <algorithm>

#include "core/foundation/base/even_choice.h"
#include "core/foundation/base/units.h"

namespace plumbline {
namespace {

/// The mean shift that finds a piece's outermost face.
struct OutermostFaceOptions {
  double band_m = 0.4;  ///< of height
  std::size_t few_points = 40;
  double lone_return_m = 0.03;  ///< the outermost of few points is dropped if it stands out by this
  int steps = 4;
  double window_sigmas = 2.5;
  double window_m = 5e-4;  ///< added to that
  double sigma_if_few_m = 0.003;
  double sigma_m = 0.001;
};
constexpr OutermostFaceOptions kOutermost;

/// How a piece stands to its wall.
struct BearingOptions {
  std::size_t most_points = 2000;
  double gap_quantile = 0.02;  ///< of the points' distances from the wall
  /// What runs this close to a wall is clipped to it.
  double clip_gap_m = 0.15;
  double longest_hidden_stub_m = 0.6;
  double on_floor_m = 0.25;
};
constexpr BearingOptions kBearing;

/// The outermost point is too far out by the noise, so the estimate moves in to the mean of those around it.
BandFace outermostFace(std::vector<Vector3> points, Wall side, double noise) {
  const auto out = [&](const Vector3& point) { return inwardSign(side) * point[normalAxis(side)]; };
  std::ranges::sort(points, std::greater(), out);
  const bool few = points.size() < kOutermost.few_points;
  const std::size_t first =
      few ? static_cast<std::size_t>(out(points[0]) - out(points[1]) > kOutermost.lone_return_m) : 2;
  Vector3 middle = points[first];
  double count = 1;
  for (int step = 0; step < kOutermost.steps; ++step) {
    Vector3 sum = Vector3::Zero();
    count = 0;
    for (const Vector3& point : points) {
      if (std::abs(out(point) - out(middle)) > kOutermost.window_sigmas * noise + kOutermost.window_m)
        continue;
      sum += point;
      ++count;
    }
    middle = sum / count;
  }
  // A round or pointed thing reaches past that mean, and the points passed over may be real.
  const double passed_over = few ? std::max(0.0, out(points[0]) - out(middle) - 2 * noise) : 0;
  const double sigma = std::hypot(noise * std::sqrt(0.5 + 1 / count), passed_over / 2,
                                  few ? kOutermost.sigma_if_few_m : kOutermost.sigma_m);
  return {{middle[normalAxis(side)], sigma}, middle};
}

/// The wall that it touches, or of two, the one that it reaches less far from. With it, the gap between them.
std::pair<Wall, double> wallThatBears(const Piece& piece, const WallFaces& faces) {
  const std::vector<Vector3> points = evenChoice(piece.points, kBearing.most_points);
  PerWall<double> gaps;
  PerWall<double> remoteness;
  for (const Wall wall : kWalls) {
    std::vector<double> distances(points.size());
    std::ranges::transform(points, distances.begin(),
                           [&](const Vector3& point) { return faces.proud(wall, point); });
    gaps[wall] = quantileInPlace(distances, kBearing.gap_quantile);
    remoteness[wall] = gaps[wall] + std::ranges::max(distances) / 2;
  }
  const Wall wall = std::ranges::min(kWalls, {}, [&](Wall which) { return remoteness[which]; });
  return {wall, gaps[wall]};
}

/// How far the datum may be out at the obstruction's ends, from its mean over the shaft.
double datumSigma(const SurveyErrors& errors, const Obstruction& obstruction) {
  std::array<std::vector<double>, 2> shifts;
  for (const SidewaysError& error : errors.sideways) {
    const ByLevel& shift = error[normalAxis(obstruction.wall)];
    double usual = 0;
    for (const std::size_t eighth : {1, 3, 5, 7})
      usual += shift.at(shift.first_level + static_cast<int>(eighth * shift.values.size() / 8)) / 4;
    shifts[0].push_back(shift.at(levelOf(obstruction.box.min().z())) - usual);
    shifts[1].push_back(shift.at(levelOf(obstruction.box.max().z())) - usual);
  }
  return std::max(rootMeanSquare(shifts[0]), rootMeanSquare(shifts[1]));
}

}  // namespace

std::vector<BandFace> facesTowards(const Piece& piece, Wall side, double noise) {
  const double bands = std::max(1.0, std::floor(piece.seen.sizes().z() / kOutermost.band_m));
  std::vector<std::vector<Vector3>> by_band(static_cast<std::size_t>(bands));
  for (const Vector3& point : piece.points) {
    const double share = (point.z() - piece.seen.min().z()) / (piece.seen.sizes().z() + 1e-6);
    by_band[static_cast<std::size_t>(share * bands)].push_back(point);
  }
  std::vector<BandFace> faces;
  for (std::vector<Vector3>& points : by_band) {
    if (points.size() >= 3) faces.push_back(outermostFace(std::move(points), side, noise));
  }
  if (faces.empty()) faces.push_back(outermostFace(piece.points, side, noise));
  return faces;
}

MeasuredPiece measurePiece(Piece piece, const WallFaces& faces, const SurveyErrors& errors) {
  Obstruction found;
  const auto [wall, gap] = wallThatBears(piece, faces);
  found.wall = wall;
  found.box = piece.seen;
  const double noise = faces.noise(wall, levelOf(piece.seen.center().z()));
  for (const Wall side : kWalls) {
    double outermost = -HUGE_VAL;
    for (const BandFace& face : facesTowards(piece, side, noise)) {
      outermost = std::max(outermost, inwardSign(side) * face.position.value);
      if (const double depth = faces.proud(wall, face.middle); side == wall && depth > found.depth.value)
        found.depth = {depth, face.position.sigma};
    }
    Vector3& corner = inwardSign(side) > 0 ? found.box.max() : found.box.min();
    corner[normalAxis(side)] = inwardSign(side) * outermost;
  }
  // Of a flat face, the two estimates may cross.
  found.box = Eigen::AlignedBox3d(found.box.min()).extend(found.box.max());
  found.box.min().z() -= errors.scan_spacing / 2;
  found.box.max().z() += errors.scan_spacing / 2;
  found.findMiddle();
  found.datum_sigma = datumSigma(errors, found);

  // Seen from the front, a duct or a beam hides what joins it to the wall. Nothing short hangs in the air.
  const bool stands_by_itself = piece.upright || piece.seen.min().z() < kBearing.on_floor_m;
  const double widest_gap = stands_by_itself ? (piece.upright ? found.box.sizes()[alongAxis(wall)] : 0)
                                             : kBearing.longest_hidden_stub_m;
  if (gap > std::max(kBearing.clip_gap_m, widest_gap)) {
    found.kind = ObstructionKind::kFreeStanding;
  } else {
    found.kind = piece.upright ? ObstructionKind::kRiser : ObstructionKind::kProjection;
    Vector3 foot = found.box.center();
    foot[normalAxis(wall)] = faces.position(wall, found.along, levelOf(found.height));
    found.box.extend(foot);
  }
  return {found, std::move(piece), gap};
}

}  // namespace plumbline
