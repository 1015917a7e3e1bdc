#include "core/estimation/registration/scan_matcher.h"

#include <algorithm>

#include "core/estimation/registration/nearest_in_scan.h"
#include "core/estimation/surfaces/line_segments.h"
#include "core/foundation/base/statistics.h"

namespace plumbline {

struct MatchLine {
  Vector2 point;
  Vector2 normal;
};

namespace {

constexpr std::size_t kHalfWindow = 5;

std::optional<MatchLine> lineThrough(std::span<const Vector2> window) {
  const Vector2 chord = window.back() - window.front();
  if (chord.norm() < 0.02 || chord.norm() > 0.8) return std::nullopt;
  const auto [centre, direction, scatter] = spreadOf(window);
  const Vector2 normal(-direction.y(), direction.x());
  const bool straight = normal.dot(scatter * normal) < 0.03 * scatter.trace();
  return straight ? std::optional(MatchLine{centre, normal}) : std::nullopt;
}

std::vector<MatchLine> linesOf(std::span<const Vector2> points) {
  std::vector<MatchLine> lines;
  for (std::size_t i = kHalfWindow; i + kHalfWindow < points.size(); ++i) {
    if (const auto line = lineThrough(points.subspan(i - kHalfWindow, 2 * kHalfWindow + 1)))
      lines.push_back(*line);
  }
  return lines;
}

std::vector<Vector2> centresOf(const std::vector<MatchLine>& lines) {
  std::vector<Vector2> centres(lines.size());
  std::ranges::transform(lines, centres.begin(), &MatchLine::point);
  return centres;
}

struct Pair {
  Vector3 gradient;
  double residual = 0;
};

}  // namespace

class ScanMatcher::Lines {
 public:
  explicit Lines(std::span<const Vector2> points) : lines_(linesOf(points)), search_(centresOf(lines_)) {}

  [[nodiscard]] std::size_t size() const { return lines_.size(); }

  [[nodiscard]] const MatchLine* nearest(const Vector2& point, double reach) const {
    const std::optional<std::size_t> index = search_.nearest(point, reach);
    return index ? &lines_[*index] : nullptr;
  }

 private:
  std::vector<MatchLine> lines_;
  NearestInScan search_;
};

ScanMatcher::ScanMatcher(std::span<const Vector2> reference) : lines_(std::make_unique<Lines>(reference)) {}
ScanMatcher::ScanMatcher(ScanMatcher&&) noexcept = default;
ScanMatcher& ScanMatcher::operator=(ScanMatcher&&) noexcept = default;
ScanMatcher::~ScanMatcher() = default;

std::size_t ScanMatcher::size() const {
  return lines_->size();
}

std::optional<ScanMatch> ScanMatcher::match(std::span<const Vector2> points, const Vector2& origin,
                                            const ScanMatchOptions& options) const {
  if (size() < options.fewest_pairs) return std::nullopt;
  ScanMatch match;
  std::vector<Pair> pairs;
  std::vector<double> sizes;
  double reach = options.first_reach_m;
  for (int iteration = 0; iteration < options.iterations; ++iteration) {
    pairs.clear();
    sizes.clear();
    const Eigen::Matrix2d turn = Eigen::Rotation2Dd(match.turn).toRotationMatrix();
    for (const Vector2& point : points) {
      const Vector2 arm = turn * point;
      const Vector2 placed = origin + match.shift + arm;
      const MatchLine* line = lines_->nearest(placed, reach);
      if (line == nullptr) continue;
      const Vector2& normal = line->normal;
      pairs.push_back({{normal.x(), normal.y(), arm.x() * normal.y() - arm.y() * normal.x()},
                       normal.dot(placed - line->point)});
      sizes.push_back(std::abs(pairs.back().residual));
    }
    if (pairs.size() < options.fewest_pairs) return std::nullopt;

    const double largest = quantile(sizes, options.kept_share);
    Eigen::Matrix3d normal_matrix = Eigen::Matrix3d::Zero();
    Vector3 pull = Vector3::Zero();
    for (const auto& [gradient, residual] : pairs) {
      if (std::abs(residual) > largest) continue;
      normal_matrix += gradient * gradient.transpose();
      pull -= gradient * residual;
    }
    // The damping holds still any direction that the scene does not fix.
    const Vector3 step = (normal_matrix + 0.5 * Eigen::Matrix3d::Identity()).inverse() * pull;
    match.shift += step.head<2>();
    match.turn += step.z();
    match.rms = robustSigma(sizes);
    match.information = normal_matrix / std::max(match.rms * match.rms, 1e-6);
    match.overlap = static_cast<double>(pairs.size()) / static_cast<double>(points.size());

    if (reach <= options.last_reach_m && step.norm() < 5e-4) break;
    reach = std::max(options.last_reach_m, std::min(reach, 8 * step.norm()));
  }
  return match;
}

}  // namespace plumbline
