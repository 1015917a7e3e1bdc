#include "core/estimation/registration/scan_matcher.h"

#include "core/estimation/registration/plan_icp.h"
#include "core/estimation/surfaces/line_segments.h"
#include "core/foundation/base/statistics.h"
#include "core/foundation/base/units.h"

namespace plumbline {
namespace {

struct ScanMatchOptions {
  std::size_t half_window = 5;  ///< of the points that give one line
  double shortest_line_m = 0.02;
  double longest_line_m = 0.8;
  double greatest_share_across = 0.03;  ///< of a line's variance

  double first_reach_m = 0.3;  ///< farthest pairing in the first iteration
  double last_reach_m = 0.05;
  double reach_per_step = 8;
  double kept_share = 0.85;
  std::size_t fewest_pairs = 20;

  int iterations = 12;
  double damping = 0.5;
  double settled_step = 5e-4;
  double least_sigma_m = 1e-3;
};
constexpr ScanMatchOptions kScanMatching;

ScanMatcher::Lines linesOf(std::span<const Vector2> points) {
  constexpr std::size_t kWindow = 2 * kScanMatching.half_window + 1;
  ScanMatcher::Lines lines;
  for (std::size_t first = 0; first + kWindow <= points.size(); ++first) {
    const std::span<const Vector2> window = points.subspan(first, kWindow);
    const double length = (window.back() - window.front()).norm();
    if (length < kScanMatching.shortest_line_m || length > kScanMatching.longest_line_m) continue;
    const auto [centre, direction, scatter] = spreadOf(window);
    const Vector2 normal = leftOf(direction);
    if (!(normal.dot(scatter * normal) < kScanMatching.greatest_share_across * scatter.trace())) continue;
    lines.centres.push_back(centre);
    lines.normals.push_back(normal);
  }
  return lines;
}

}  // namespace

ScanMatcher::ScanMatcher(std::span<const Vector2> reference)
    : lines_(linesOf(reference)), search_(lines_.centres) {}

std::optional<ScanMatch> ScanMatcher::match(std::span<const Vector2> points, const Vector2& origin) const {
  if (lines_.centres.size() < kScanMatching.fewest_pairs) return std::nullopt;
  double last_heading = 0;
  double reach = kScanMatching.first_reach_m;
  std::vector<double> distances;

  const auto pair = [&](const PlanPose& pose, std::vector<PlanPair>& pairs) {
    distances.clear();
    const Eigen::Matrix2d turn = Eigen::Rotation2Dd(pose.heading).toRotationMatrix();
    for (const Vector2& point : points) {
      const Vector2 placed = pose.place + turn * point;
      const std::optional<std::size_t> line = search_.nearest(placed, reach);
      if (!line) continue;
      const Vector2& normal = lines_.normals[*line];
      pairs.push_back({point, lines_.centres[*line], normal * normal.transpose()});
      distances.push_back(std::abs(normal.dot(placed - lines_.centres[*line])));
    }
    if (pairs.size() < kScanMatching.fewest_pairs) return false;
    const double largest = quantile(distances, kScanMatching.kept_share);
    for (std::size_t i = 0; i < pairs.size(); ++i) {
      if (distances[i] > largest) pairs[i].weight.setZero();
    }
    last_heading = pose.heading;
    return true;
  };
  const auto settles = [&](const PlanPose& step) {
    const double size = step.vector().norm();
    const bool settled = reach <= kScanMatching.last_reach_m && size < kScanMatching.settled_step;
    reach = std::max(kScanMatching.last_reach_m, std::min(reach, kScanMatching.reach_per_step * size));
    return settled;
  };
  const std::optional<PlanEstimate> aligned =
      alignInPlan({kScanMatching.iterations, kScanMatching.damping, pair, settles}, {origin});
  if (!aligned) return std::nullopt;

  const Eigen::Matrix3d world_from_scan = aboutVertical(last_heading).toRotationMatrix();
  const double rms = robustSigma(distances);
  return ScanMatch{aligned->pose.place - origin, aligned->pose.heading,
                   world_from_scan * aligned->information * world_from_scan.transpose() /
                       square(std::max(rms, kScanMatching.least_sigma_m)),
                   static_cast<double>(distances.size()) / static_cast<double>(points.size()), rms};
}

}  // namespace plumbline
