#include "core/shaft/measures/shaft_heights.h"

#include <algorithm>
#include <utility>

#include "core/foundation/geometry/cloud.h"

namespace plumbline {
namespace {

constexpr double kLeastGap = 2.5 * kLevelSpacing;
constexpr double kGapThatHidesADoor = 1.6;
/// Where nothing shows the top, a landing is taken for the highest only with this much wall seen above it.
constexpr double kLeastAboveTopLanding = 2.6;
/// Doors in two walls with sills this close serve one storey.
constexpr double kSameStorey = 0.3;

std::vector<HeightSpan> unsurveyedSpans(const ShaftResult& result, const ShaftEnds& ends) {
  std::vector<HeightSpan> spans;
  const auto add = [&](std::optional<double> from, std::optional<double> to) {
    if (!from || !to || *to - *from > kLeastGap) spans.push_back({from, to});
  };
  add(ends.floor == FloorSight::kUnseen ? std::nullopt : std::optional(0.0), result.lowest_height);
  for (std::size_t i = 1; i < result.levels.size(); ++i) {
    const double from = result.levels[i - 1].height + kLevelSpacing / 2;
    const double to = result.levels[i].height - kLevelSpacing / 2;
    // Where a ring beam hides the walls, it was surveyed in their place.
    const bool behind_beam = std::ranges::any_of(result.obstructions, [&](const Obstruction& one) {
      return one.kind == ObstructionKind::kProjection && one.box.min().z() < from + kLevelSpacing &&
             one.box.max().z() > to - kLevelSpacing;
    });
    if (!behind_beam) add(from, to);
  }
  add(result.highest_height, ends.ceiling ? std::optional(ends.ceiling->value) : std::nullopt);
  return spans;
}

/// A height whose sigma is its own edge's or its tape's, without what it shares with the heights around it.
struct HeightMark : Measured {
  bool is_taped = false;
};

std::vector<HeightMark> storeySills(const ShaftResult& result) {
  std::vector<HeightMark> sills;
  for (const std::size_t door : firstDoorsOfStoreys(result.landings)) {
    const Landing& landing = result.landings[door];
    sills.push_back(
        {{landing.sill_height.value + landing.finished_floor.value_or(0), landing.sill_height.sigma},
         tapedSillOf(result, door).has_value()});
  }
  return sills;
}

Measured riseBetween(const HeightMark& lower, const HeightMark& upper, const SurveyErrors& errors) {
  const auto from_floor = [&](const HeightMark& mark) {
    return mark.is_taped ? 0 : errors.heightSigma(mark.value);
  };
  const double of_survey = lower.is_taped || upper.is_taped ? from_floor(lower) + from_floor(upper)
                                                            : errors.riseSigma(lower.value, upper.value);
  return {upper.value - lower.value, std::hypot(lower.sigma, upper.sigma, of_survey)};
}

}  // namespace

std::vector<std::size_t> firstDoorsOfStoreys(const std::vector<Landing>& landings) {
  std::vector<std::size_t> firsts;
  for (std::size_t i = 0; i < landings.size(); ++i) {
    if (firsts.empty() ||
        landings[i].sill_height.value > landings[firsts.back()].sill_height.value + kSameStorey)
      firsts.push_back(i);
  }
  return firsts;
}

std::optional<double> tapedSillOf(const ShaftResult& result, std::size_t door) {
  const std::vector<std::size_t> doors = firstDoorsOfStoreys(result.landings);
  std::vector<double> lengths;
  for (const auto& [reference, use, residual] : result.references) {
    if (reference.measure == ReferenceMeasure::kSill && use == ReferenceUse::kAdjusted &&
        doors.at(reference.landing - 1) == door)
      lengths.push_back(reference.length);
  }
  return lengths.empty() ? std::nullopt : std::optional(mean(lengths));
}

ShaftHeights measureHeights(const ShaftResult& result, const ShaftEnds& ends, const SurveyErrors& errors,
                            bool door_at_bottom) {
  ShaftHeights heights;
  heights.floor = ends.floor;
  heights.ceiling = ends.ceiling;
  heights.unsurveyed = unsurveyedSpans(result, ends);
  const bool has_floor = ends.floor != FloorSight::kUnseen;
  const std::optional<double> top = ends.ceiling ? ends.ceiling->value : ends.open_up_to;
  const bool top_left_out = top && *top - result.highest_height > kMostUnsurveyedTop;
  heights.ends_surveyed =
      !top_left_out && !(has_floor && levelOf(result.lowest_height) > levelOf(kMostUnsurveyedBottom));

  const std::vector<HeightMark> sills = storeySills(result);
  if (sills.empty()) return heights;
  const auto may_hide_landing = [&](double from, double to) {
    for (const LevelSize& level : result.levels) {
      if (level.height <= from || level.height >= to || !level.width || !level.depth) continue;
      if (level.height - std::exchange(from, level.height) > kGapThatHidesADoor) return true;
    }
    return to - from > kGapThatHidesADoor;
  };
  for (std::size_t i = 1; i < sills.size(); ++i) {
    heights.storeys.push_back({sills[i - 1].value, std::nullopt});
    if (!may_hide_landing(sills[i - 1].value, sills[i].value))
      heights.storeys.back().rise = riseBetween(sills[i - 1], sills[i], errors);
  }
  const bool lowest_seen =
      !door_at_bottom && !may_hide_landing(has_floor ? 0 : result.lowest_height, sills.front().value);
  const bool highest_seen = !top_left_out && !may_hide_landing(sills.back().value, result.highest_height) &&
                            (top || result.highest_height - sills.back().value > kLeastAboveTopLanding);
  if (has_floor && lowest_seen)
    heights.pit_depth = riseBetween({{0, ends.floor_sigma}, true}, sills.front(), errors);
  if (ends.ceiling && highest_seen) heights.headroom = riseBetween(sills.back(), {*ends.ceiling}, errors);
  if (lowest_seen && highest_seen && sills.size() > 1)
    heights.travel = riseBetween(sills.front(), sills.back(), errors);
  return heights;
}

Text labelOf(const std::vector<HeightSpan>& unsurveyed) {
  constexpr std::size_t kMostNamed = 5;
  std::vector<Text> parts;
  for (const HeightSpan& span : unsurveyed) {
    if (span.from && span.to) parts.push_back(Text::tr("%1 to %2 m").arg(*span.from, 1).arg(*span.to, 1));
    if (!span.from && span.to) parts.push_back(Text::tr("below %1 m").arg(*span.to, 1));
    if (span.from && !span.to) parts.push_back(Text::tr("above %1 m").arg(*span.from, 1));
  }
  if (parts.size() > kMostNamed) {
    const std::size_t unnamed = parts.size() - kMostNamed + 1;
    parts.erase(parts.begin() + kMostNamed - 2, parts.end() - 1);
    parts.insert(parts.end() - 1, Text::tr("%1 more gaps").arg(unnamed));
  }
  return listOf(parts);
}

}  // namespace plumbline
