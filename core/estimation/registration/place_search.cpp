#include "core/estimation/registration/place_search.h"

#include <opencv2/imgproc.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdint>

#include "core/estimation/point_clouds/thinning.h"
#include "core/estimation/registration/local_map.h"
#include "core/foundation/base/even_choice.h"

namespace plumbline {
namespace {
struct PlaceSearchOptions {
  double cell_m = 0.1;
  double range_m = 18;
  double cells_per_step =
      1.5;  ///< between the scan's points, and at its rim between one heading and the next
  std::size_t most_points = 250;
  std::size_t fewest_points = 15;
  int most_levels = 6;
  double rival_share = 0.9;  ///< of the best score
  int rival_cells = 6;       ///< a rival lies farther off than this
};
constexpr PlaceSearchOptions kSearch;
/// A point's score by its squared distance from the map, in cells.
constexpr std::array<std::uint8_t, 3> kFalloff{255, 170, 110};

/// The shifts from (x, y) to 2^level cells beyond, at one heading.
struct Branch {
  int turn = 0;
  int x = 0;
  int y = 0;
  int level = 0;
  int bound = 0;
};

class PlaceSearch {
 public:
  PlaceSearch(std::span<const Vector2> map, const std::vector<Vector2>& scan, const SearchWindow& window)
      : window_(window), reach_(static_cast<int>(std::ceil(window.distance / kSearch.cell_m))) {
    const int levels =
        std::clamp(static_cast<int>(std::bit_width(static_cast<unsigned>(reach_))), 2, kSearch.most_levels);
    double range = 2;
    for (const Vector2& point : scan) range = std::max(range, point.norm());
    half_ = static_cast<int>(range / kSearch.cell_m) + reach_ + (1 << levels);
    drawMap(map, levels);
    turn_step_ = kSearch.cells_per_step * kSearch.cell_m / range;
    const auto turns = static_cast<int>(window.angle / turn_step_) + 1;
    for (int turn = -turns; turn <= turns; ++turn) {
      std::vector<Vector2> turned;
      addPlaced(turned, scan, {Vector2::Zero(), window.centre.heading + turn * turn_step_});
      std::vector<int>& cells = cells_.emplace_back();
      for (const Vector2& point : turned) cells.push_back(cellOf(point).y * side() + cellOf(point).x);
      for (int x = -reach_; x <= reach_; x += 1 << (levels - 1)) {
        for (int y = -reach_; y <= reach_; y += 1 << (levels - 1))
          roots_.push_back(bounded({turn + turns, x, y, levels - 1}));
      }
    }
    std::ranges::stable_sort(roots_, {}, &Branch::bound);
  }

  /// The best leaf that scores more than `least`, away from `shunned`.
  [[nodiscard]] std::optional<Branch> best(int least, const std::optional<Branch>& shunned = {}) const {
    std::optional<Branch> found;
    for (std::vector<Branch> due = roots_; !due.empty();) {
      const Branch branch = due.back();
      due.pop_back();
      if (branch.bound <= least) continue;
      if (branch.level > 0) {
        const int step = 1 << (branch.level - 1);
        const auto before = std::ssize(due);
        for (const int x : {branch.x, branch.x + step}) {
          for (const int y : {branch.y, branch.y + step}) {
            if (x <= reach_ && y <= reach_) due.push_back(bounded({branch.turn, x, y, branch.level - 1}));
          }
        }
        std::ranges::sort(due.begin() + before, due.end(), {}, &Branch::bound);
      } else if (!shunned) {
        found = branch;
        least = branch.bound;
      } else if (std::hypot(branch.x - shunned->x, branch.y - shunned->y) > kSearch.rival_cells) {
        return branch;
      }
    }
    return found;
  }

  [[nodiscard]] PlanPose poseOf(const Branch& leaf) const {
    const int from_middle = leaf.turn - static_cast<int>(cells_.size() / 2);
    return {window_.centre.place + kSearch.cell_m * Vector2(leaf.x, leaf.y),
            wrappedAngle(window_.centre.heading + from_middle * turn_step_)};
  }

 private:
  [[nodiscard]] int side() const { return 2 * half_ + 1; }
  [[nodiscard]] cv::Point cellOf(const Vector2& offset) const {
    return {half_ + cvRound(offset.x() / kSearch.cell_m), half_ + cvRound(offset.y() / kSearch.cell_m)};
  }

  void drawMap(std::span<const Vector2> map, int levels) {
    cv::Mat1b nearness = cv::Mat1b::zeros(side(), side());
    for (const Vector2& point : map) {
      const Vector2 offset = point - window_.centre.place;
      if (offset.lpNorm<Eigen::Infinity>() > (half_ - 2) * kSearch.cell_m) continue;
      const cv::Point cell = cellOf(offset);
      for (int y = -1; y <= 1; ++y) {
        for (int x = -1; x <= 1; ++x) {
          nearness(cell.y + y, cell.x + x) =
              std::max(nearness(cell.y + y, cell.x + x), kFalloff[x * x + y * y]);
        }
      }
    }
    grids_.push_back(nearness);
    for (int level = 1; level < levels; ++level)
      cv::dilate(nearness, grids_.emplace_back(), cv::Mat1b::ones(1 << level, 1 << level), {0, 0});
  }

  [[nodiscard]] Branch bounded(Branch branch) const {
    const std::uint8_t* const grid = grids_[branch.level].ptr();
    const int shift = branch.y * side() + branch.x;
    for (const int cell : cells_[branch.turn]) branch.bound += grid[cell + shift];
    return branch;
  }

  SearchWindow window_;
  int reach_;
  int half_ = 0;
  double turn_step_ = 0;
  std::vector<cv::Mat1b> grids_;         ///< the best nearness within 1, 2, 4 ... cells
  std::vector<std::vector<int>> cells_;  ///< of the scan, at each heading
  std::vector<Branch> roots_;
};
}  // namespace

std::optional<FoundPlace> searchForPlace(std::span<const Vector2> map, std::span<const Vector2> scan,
                                         const SearchWindow& window, double least_score) {
  std::vector<Vector2> points = thinnedToSquares(scan, kSearch.cells_per_step * kSearch.cell_m);
  std::erase_if(points, [](const Vector2& point) { return point.norm() > kSearch.range_m; });
  points = evenChoice(std::move(points), kSearch.most_points);
  if (points.size() < kSearch.fewest_points) return std::nullopt;
  const double perfect = kFalloff[0] * static_cast<double>(points.size());
  const PlaceSearch search(map, points, window);
  const std::optional<Branch> best = search.best(static_cast<int>(least_score * perfect));
  if (!best) return std::nullopt;
  return FoundPlace{search.poseOf(*best), best->bound / perfect,
                    !search.best(static_cast<int>(kSearch.rival_share * best->bound), best)};
}

}  // namespace plumbline
