#include "core/inspection/verdict.h"

#include <algorithm>
#include <cmath>

#include "core/base/units.h"

namespace plumbline {
namespace {

/// How far the value is on the right side of its limit.
double marginOf(const Check& check) {
  return check.kind == CheckKind::kWallSpan ? check.limit - check.value : check.value - check.limit;
}

Check makeCheck(CheckKind kind, std::optional<Wall> wall, const Measured& measured, double limit,
                double coverage) {
  Check check{kind, wall, measured.value, 2 * measured.sigma, limit};
  if (coverage >= kLeastCoverage && std::abs(marginOf(check)) >= check.uncertainty) {
    check.verdict = marginOf(check) > 0 ? Verdict::kPass : Verdict::kFail;
  }
  return check;
}

Text describe(const Text& sentence, const Check& check) {
  return sentence.arg(labelOf(check))
      .arg(toMillimetres(check.value), 1)
      .arg(toMillimetres(check.uncertainty), 1)
      .arg(toMillimetres(check.limit), 1);
}

Text reasonFor(const InspectionResult& result, bool design_given) {
  if (result.verdict == Verdict::kPass) {
    const Text walls = result.datum == Datum::kRails
                           ? Text::tr("Every wall stays within %1 mm of a line parallel to the guide rails.")
                           : Text::tr("Every wall stays within %1 mm of plumb.");
    const Text sentence = walls.arg(toMillimetres(result.tolerance.limit), 1);
    return design_given ? Text::tr("%1 The design size fits.").arg(sentence) : sentence;
  }
  const Check worst = std::ranges::min(result.checks, {}, [&](const Check& check) {
    return std::pair(check.verdict != result.verdict, marginOf(check));
  });
  if (result.verdict == Verdict::kFail)
    return describe(Text::tr("%1: %2 ± %3 mm, against a limit of %4 mm."), worst);
  const WallResult& thinnest = *std::ranges::min_element(result.walls, {}, &WallResult::coverage);
  if (thinnest.coverage < kLeastCoverage) {
    return Text::tr("The %1 was measured over only %2 % of the shaft's height, too little for a verdict.")
        .arg(labelOf(thinnest.wall))
        .arg(std::floor(100 * thinnest.coverage), 0);
  }
  return describe(Text::tr("%1: %2 ± %3 mm, too close to the limit of %4 mm to call."), worst);
}

}  // namespace

Text labelOf(const Check& check) {
  if (check.wall) return Text::tr("Span of the %1").arg(labelOf(*check.wall));
  return check.kind == CheckKind::kClearWidth ? Text::tr("Clear width") : Text::tr("Clear depth");
}

void judge(InspectionResult& result, const std::optional<DesignSize>& design) {
  result.checks.clear();
  for (const WallResult& wall : result.walls) {
    if (wall.span)
      result.checks.push_back(
          makeCheck(CheckKind::kWallSpan, wall.wall, *wall.span, result.tolerance.limit, wall.coverage));
  }
  if (design && result.clear_width && result.clear_depth) {
    const auto coverage = [&](int axis) {
      return std::min(result.wall(lowWall(axis)).coverage, result.wall(highWall(axis)).coverage);
    };
    result.checks.push_back(
        makeCheck(CheckKind::kClearWidth, {}, *result.clear_width, design->width, coverage(0)));
    result.checks.push_back(
        makeCheck(CheckKind::kClearDepth, {}, *result.clear_depth, design->depth, coverage(1)));
  }
  const auto any = [&](Verdict verdict) {
    return std::ranges::count(result.checks, verdict, &Check::verdict) > 0;
  };
  result.verdict = Verdict::kPass;
  if (any(Verdict::kInconclusive)) result.verdict = Verdict::kInconclusive;
  if (any(Verdict::kFail)) result.verdict = Verdict::kFail;
  result.reason = reasonFor(result, design.has_value());
}

}  // namespace plumbline
