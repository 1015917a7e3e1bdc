#include "core/shaft/measures/largest_box.h"

#include <algorithm>
#include <functional>

namespace plumbline {
namespace {

/// An obstruction's flank is seen at a graze or only in outline, and so less surely than its front.
constexpr double kFlankSigma = 0.008;
/// Within this of fitting, the verdict may turn on the box's proportions.
constexpr double kCloseCall = 0.03;
constexpr double kAreaTieBreak = 1e-4;  ///< The area only decides between boxes that are equally tight.

using InTheWay = std::vector<const Obstruction*>;
/// It must never grow when the outline shrinks.
using BoxMerit = std::function<double(const Outline&)>;

struct PlanBox {
  Outline outline;
  PerWall<const Obstruction*> against;

  [[nodiscard]] bool meets(const Obstruction& obstruction) const {
    return std::ranges::all_of(kWalls, [&](Wall wall) {
      return inwardSign(wall) * (obstruction.faceFrom(wall) - outline[wall]) > 0;
    });
  }

  [[nodiscard]] PlanBox movedPast(const Obstruction& obstruction, Wall side) const {
    PlanBox moved = *this;
    moved.outline[side] = obstruction.faceFrom(side);
    moved.against[side] = &obstruction;
    return moved;
  }
};

double areaOf(const Outline& outline) {
  return std::max(0.0, outline.size(0)) * std::max(0.0, outline.size(1));
}

/// Branch and bound: one of four sides must move past each obstruction, and the costliest goes first.
void searchBoxes(const PlanBox& box, InTheWay in_the_way, const BoxMerit& merit,
                 std::optional<PlanBox>& best) {
  if (best && merit(box.outline) <= merit(best->outline)) return;
  std::erase_if(in_the_way, [&](const Obstruction* obstruction) { return !box.meets(*obstruction); });
  if (in_the_way.empty()) {
    best = box;
    return;
  }
  const auto ways_past = [&](const Obstruction* obstruction) {
    std::array<std::pair<double, Wall>, 4> ways;
    std::ranges::transform(kWalls, ways.begin(), [&](Wall side) {
      return std::pair(merit(box.movedPast(*obstruction, side).outline), side);
    });
    std::ranges::sort(ways, std::greater());
    return ways;
  };
  const Obstruction* costliest = std::ranges::min(
      in_the_way, {}, [&](const Obstruction* obstruction) { return ways_past(obstruction)[0].first; });
  for (const auto& [left, side] : ways_past(costliest))
    searchBoxes(box.movedPast(*costliest, side), in_the_way, merit, best);
}

PlanBox bestBox(const PlanBox& whole, const InTheWay& in_the_way, const BoxMerit& merit) {
  std::optional<PlanBox> best;
  searchBoxes(whole, in_the_way, merit, best);
  return *best;
}

}  // namespace

ClearBox largestBox(const ClearBox& walls, const std::vector<Obstruction>& obstructions,
                    std::initializer_list<Role> counted, const std::optional<DesignSize>& design) {
  InTheWay in_the_way;
  for (const Obstruction& obstruction : obstructions) {
    if (std::ranges::count(counted, obstruction.role) > 0) in_the_way.push_back(&obstruction);
  }
  PlanBox whole;
  for (const Wall wall : kWalls) whole.outline[wall] = walls.sides[wall].position;
  PlanBox best = bestBox(whole, in_the_way, areaOf);
  if (design) {
    const auto spare = [&](const Outline& outline) {
      return std::min(outline.size(0) - design->width, outline.size(1) - design->depth);
    };
    const PlanBox fitting = bestBox(whole, in_the_way, [&](const Outline& outline) {
      return spare(outline) + kAreaTieBreak * areaOf(outline);
    });
    if (spare(best.outline) < kCloseCall && spare(fitting.outline) > -kCloseCall) best = fitting;
  }

  ClearBox box = walls;
  for (const Wall wall : kWalls) {
    const Obstruction* against = best.against[wall];
    if (against == nullptr) continue;
    box.sides[wall] = {wall, best.outline[wall], against->box.center()[alongAxis(wall)], against->height,
                       against->id};
    Measured& size = box.size.at(normalAxis(wall));
    size.value = std::max(0.0, best.outline.size(normalAxis(wall)));
    size.sigma = std::hypot(size.sigma, against->depth.sigma,
                            std::hypot(against->datum_sigma, wall == against->wall ? 0 : kFlankSigma));
  }
  return box;
}

}  // namespace plumbline
