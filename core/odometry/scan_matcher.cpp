#include "core/odometry/scan_matcher.h"

#include <nanoflann.hpp>

#include "core/base/statistics.h"

namespace plumbline {

struct MatchLine {
  Vector2 point;
  Vector2 normal;
};

/// The interface that nanoflann reads points through.
struct LineCloud {
  std::vector<MatchLine> lines;

  // NOLINTBEGIN(readability-identifier-naming)
  [[nodiscard]] std::size_t kdtree_get_point_count() const { return lines.size(); }
  [[nodiscard]] double kdtree_get_pt(std::size_t index, std::size_t axis) const {
    return lines[index].point[static_cast<Eigen::Index>(axis)];
  }
  bool kdtree_get_bbox(auto& /*unused*/) const { return false; }
  // NOLINTEND(readability-identifier-naming)
};

namespace {

constexpr std::size_t kHalfWindow = 5;

std::optional<MatchLine> lineThrough(std::span<const Vector2> window) {
  const Vector2 chord = window.back() - window.front();
  if (chord.norm() < 0.02 || chord.norm() > 0.8) return std::nullopt;
  Vector2 centre = Vector2::Zero();
  for (const Vector2& point : window) centre += point / static_cast<double>(window.size());
  Eigen::Matrix2d scatter = Eigen::Matrix2d::Zero();
  for (const Vector2& point : window) scatter += (point - centre) * (point - centre).transpose();
  const double direction = std::atan2(2 * scatter(0, 1), scatter(0, 0) - scatter(1, 1)) / 2;
  const Vector2 normal(-std::sin(direction), std::cos(direction));
  const bool straight = normal.dot(scatter * normal) < 0.03 * scatter.trace();
  return straight ? std::optional(MatchLine{centre, normal}) : std::nullopt;
}

LineCloud linesOf(std::span<const Vector2> points) {
  LineCloud cloud;
  for (std::size_t i = kHalfWindow; i + kHalfWindow < points.size(); ++i) {
    if (const auto line = lineThrough(points.subspan(i - kHalfWindow, 2 * kHalfWindow + 1))) {
      cloud.lines.push_back(*line);
    }
  }
  return cloud;
}

struct Pair {
  Vector3 gradient;
  double residual = 0;
};

}  // namespace

class ScanMatcher::Lines {
 public:
  explicit Lines(std::span<const Vector2> points) : cloud_(linesOf(points)), tree_(2, cloud_) {}

  [[nodiscard]] std::size_t size() const { return cloud_.lines.size(); }

  [[nodiscard]] const MatchLine* nearest(const Vector2& point, double reach) const {
    std::uint32_t index = 0;
    double squared_distance = 0;
    const bool found = tree_.knnSearch(point.data(), 1, &index, &squared_distance) == 1;
    return found && squared_distance < reach * reach ? &cloud_.lines[index] : nullptr;
  }

 private:
  LineCloud cloud_;
  nanoflann::KDTreeSingleIndexAdaptor<nanoflann::L2_Simple_Adaptor<double, LineCloud>, LineCloud, 2> tree_;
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
