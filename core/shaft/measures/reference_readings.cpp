#include "core/shaft/measures/reference_readings.h"

#include "core/foundation/base/units.h"

namespace plumbline {
namespace {

/// Where the tape is taken to have been held.
struct TapeSpotOptions {
  double above_sill_m = 1;
  double within_height_m = 0.25;
  double within_along_m = 0.2;
  double sigma_m = 0.0015;  ///< of the wall at the tape's very end, against its mean there
  double same_ceiling_m = 0.1;
};
constexpr TapeSpotOptions kSpot;

std::optional<std::size_t> doorOf(const Reference& reference, const std::vector<Landing>& landings) {
  const std::vector<std::size_t> doors = firstDoorsOfStoreys(landings);
  if (reference.landing < 1 || reference.landing > std::ssize(doors)) return std::nullopt;
  return doors[reference.landing - 1];
}

/// Where the middle is a door, the wall's line stands in.
double middleOf(const WallSection& wall) {
  const double middle = (wall.first_along + wall.endAlong()) / 2;
  std::vector<double> positions;
  for (const WallCell& cell : wall.cells) {
    if (cell.kind == CellKind::kWall && std::abs(cell.along - middle) < kSpot.within_along_m)
      positions.push_back(cell.position);
  }
  return positions.empty() ? wall.line->position : mean(positions);
}

std::optional<Measured> sizeThroughMiddle(const WallSurvey& walls, int axis, double height) {
  std::vector<double> sizes;
  for (const auto& [level, section] : walls) {
    const WallSection& low = section[lowWall(axis)];
    const WallSection& high = section[highWall(axis)];
    if (std::abs(heightOf(level) - height) < kSpot.within_height_m && low.line && high.line)
      sizes.push_back(middleOf(high) - middleOf(low));
  }
  if (sizes.empty()) return std::nullopt;
  const double size = median(sizes);
  for (double& other : sizes) other -= size;
  return Measured{size, std::hypot(kSpot.sigma_m, robustSigma(sizes))};
}

}  // namespace

std::vector<ReferenceReading> readReferences(const std::vector<Reference>& references,
                                             const ShaftResult& result, const WallSurvey& walls,
                                             const ShaftEnds& ends) {
  std::vector<ReferenceReading> readings;
  for (const Reference& reference : references) {
    ReferenceReading& reading = readings.emplace_back(reference);
    const std::optional<std::size_t> door = doorOf(reference, result.landings);
    if (!door) continue;
    const Measured& sill = result.landings[*door].sill_height;
    reading.height = sill.value;
    switch (reference.measure) {
      case ReferenceMeasure::kWidth:
      case ReferenceMeasure::kDepth:
        reading.axis = reference.measure == ReferenceMeasure::kWidth ? 0 : 1;
        reading.surveyed = sizeThroughMiddle(walls, reading.axis, sill.value + kSpot.above_sill_m);
        break;
      case ReferenceMeasure::kSill:
        reading.surveyed = {sill.value, std::hypot(sill.sigma, ends.floor_sigma)};
        break;
      case ReferenceMeasure::kHeadroom:
        if (ends.ceiling)
          reading.surveyed = {ends.ceiling->value - sill.value, std::hypot(ends.ceiling->sigma, sill.sigma)};
        break;
      case ReferenceMeasure::kFloor:
        break;
    }
  }
  return readings;
}

ShaftEnds adoptReferences(ShaftResult& result, ShaftEnds ends) {
  for (const std::size_t door : firstDoorsOfStoreys(result.landings)) {
    if (const std::optional<double> taped = tapedSillOf(result, door))
      result.landings[door].sill_height = {*taped, tapeSigma(*taped)};
  }
  for (ReferenceFit& fit : result.references) {
    const Reference& reference = fit.reference;
    const std::optional<std::size_t> door = doorOf(reference, result.landings);
    if (!door || fit.residual) continue;
    Landing& landing = result.landings[*door];
    if (reference.measure == ReferenceMeasure::kFloor) {
      const bool is_first = !landing.finished_floor;
      if (is_first) landing.finished_floor = reference.length;
      fit.use = is_first || *landing.finished_floor == reference.length ? ReferenceUse::kAdopted
                                                                        : ReferenceUse::kDisagrees;
    } else if (reference.measure == ReferenceMeasure::kHeadroom) {
      const Measured ceiling{landing.sill_height.value + reference.length, tapeSigma(reference.length)};
      const bool contradicts_another =
          ends.ceiling && std::abs(ceiling.value - ends.ceiling->value) > kSpot.same_ceiling_m;
      const bool fits = ceiling.value > result.highest_height - kLevelSpacing && !contradicts_another;
      if (fits && !ends.ceiling) ends.ceiling = ceiling;
      fit.use = fits ? ReferenceUse::kAdopted : ReferenceUse::kDisagrees;
    }
  }
  return ends;
}

Text labelOf(const Reference& reference) {
  return std::array{Text::tr("Width at landing %1"), Text::tr("Depth at landing %1"),
                    Text::tr("Sill of landing %1"), Text::tr("Headroom above landing %1"),
                    Text::tr("Finished floor of landing %1")}
      .at(static_cast<std::size_t>(reference.measure))
      .arg(reference.landing);
}

Warnings warningsOf(const std::vector<ReferenceFit>& fits) {
  Warnings warnings;
  for (const auto& [reference, use, residual] : fits) {
    const auto about = [&, &own = reference](const Text& sentence) {
      return sentence.arg(labelOf(own)).arg(toMillimetres(own.length), 0);
    };
    if (use == ReferenceUse::kNotSurveyed) {
      warnings.push_back(about(
          Text::tr("%1, taped as %2 mm, was not used: the survey has no such landing, or no walls there.")));
    } else if (use == ReferenceUse::kDisagrees && residual) {
      warnings.push_back(about(Text::tr("%1, taped as %2 mm, disagrees with the rest and was not used. The "
                                        "survey has %3 mm. Tape it again, and check the landing's number."))
                             .arg(toMillimetres(reference.length + residual->value), 0));
    } else if (use == ReferenceUse::kDisagrees) {
      warnings.push_back(about(Text::tr("%1, taped as %2 mm, disagrees with the rest and was not used.")));
    }
  }
  return warnings;
}

}  // namespace plumbline
