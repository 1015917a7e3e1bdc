#include "core/shaft/measures/wall_measures.h"

#include <algorithm>

#include "core/foundation/base/random.h"
#include "core/foundation/base/units.h"

namespace plumbline {
namespace {

constexpr double kSigmaFloor = 1.5e-4;
constexpr int kFewestPatchPoints = 24;
constexpr std::size_t kFewestPatchCells = 3;
/// A row is a mean over 0.1 m, so it misses the wall at its stated height by this share of a step there.
constexpr double kStepBlur = 0.12;
constexpr std::size_t kFewestFlatnessPatches = 4;
/// What may be left of a scanner's own pattern.
constexpr double kFlatnessFloor = 3e-4;
/// Of the noise that is taken out of the flatness, this share may be misjudged.
constexpr double kNoiseDoubt = 0.5;
constexpr std::size_t kFewestTwistSteps = 5;

/// Each row with only the uncertainty that is its own, not shared with its neighbours through the datum.
std::vector<ProfileRow> rowsOf(const WallResult& wall, const WallSurvey& survey, const SurveyErrors& errors) {
  std::vector<ProfileRow> rows;
  for (const auto& [level, section] : survey) {
    if (const std::optional<WallLine>& line = section[wall.wall].line) {
      rows.push_back(
          {heightOf(level), {inwardSign(wall.wall) * (line->position - wall.position), line->sigma}});
    }
  }
  for (std::size_t i = 0; i < rows.size(); ++i) {
    const ProfileRow& below = rows[i == 0 ? i : i - 1];
    const ProfileRow& above = rows[std::min(i + 1, rows.size() - 1)];
    const double change = std::abs(above.deviation.value - below.deviation.value);
    const double blur =
        change * (kStepBlur + errors.heightSigma(rows[i].height) / (above.height - below.height));
    rows[i].deviation.sigma = std::hypot(rows[i].deviation.sigma, std::min(blur, change), kSigmaFloor);
  }
  return rows;
}

double slopeOf(const std::vector<ProfileRow>& rows, const std::vector<double>& values) {
  LineFitter fitter;
  for (std::size_t i = 0; i < rows.size(); ++i) fitter.add(rows[i].height, values[i]);
  return fitter.fit().slope;
}

double spanOf(const std::vector<double>& values) {
  const auto [lowest, highest] = std::ranges::minmax(values);
  return highest - lowest;
}

std::optional<Measured> sizeAt(const Section& section, int axis, double scale_sigma) {
  const std::optional<WallLine>& low = section[lowWall(axis)].line;
  const std::optional<WallLine>& high = section[highWall(axis)].line;
  if (!low || !high) return std::nullopt;
  const double size = high->position - low->position;
  return Measured{size, std::hypot(low->sigma, high->sigma, scale_sigma * size)};
}

}  // namespace

void measureVerticality(WallResult& wall, const WallSurvey& survey, const SurveyErrors& errors) {
  std::vector<ProfileRow> rows = rowsOf(wall, survey, errors);
  std::vector<double> deviations(rows.size());
  std::ranges::transform(rows, deviations.begin(), [](const ProfileRow& row) { return row.deviation.value; });
  const double span = spanOf(deviations);

  Random random(1);
  std::vector<double> datum_variance(rows.size());
  std::vector<double> lean_errors;
  std::vector<double> span_errors;
  std::vector<double> error(rows.size());
  for (const SidewaysError& sideways : errors.sideways) {
    for (std::size_t i = 0; i < rows.size(); ++i) {
      error[i] = inwardSign(wall.wall) * sideways[normalAxis(wall.wall)].at(levelOf(rows[i].height));
    }
    const double common = mean(error);
    for (std::size_t i = 0; i < rows.size(); ++i) {
      datum_variance[i] += square(error[i] - common) / static_cast<double>(errors.sideways.size());
      error[i] += random.normal(rows[i].deviation.sigma);
    }
    lean_errors.push_back(slopeOf(rows, error));
    std::ranges::transform(error, deviations, error.begin(), std::plus());
    // Taken about the measured span, not the draws' mean, since noise can only widen a span.
    span_errors.push_back(spanOf(error) - span);
  }
  for (std::size_t i = 0; i < rows.size(); ++i) {
    rows[i].deviation.sigma = std::sqrt(square(rows[i].deviation.sigma) + datum_variance[i]);
  }
  wall.lean = {slopeOf(rows, deviations), rootMeanSquare(lean_errors)};
  wall.span = {span, rootMeanSquare(span_errors)};
  wall.profile = std::move(rows);
}

VerticalitySigmas verticalitySigmasUnder(const WallResult& wall, std::span<const SidewaysError> draws) {
  std::vector<double> leans;
  std::vector<double> spans;
  std::vector<double> deviations(wall.profile.size());
  for (const SidewaysError& error : draws) {
    std::ranges::transform(wall.profile, deviations.begin(), [&](const ProfileRow& row) {
      return row.deviation.value +
             inwardSign(wall.wall) * error[normalAxis(wall.wall)].at(levelOf(row.height));
    });
    leans.push_back(slopeOf(wall.profile, deviations) - wall.lean->value);
    spans.push_back(spanOf(deviations) - wall.span->value);
  }
  return {rootMeanSquare(leans), rootMeanSquare(spans)};
}

std::vector<WallPatch> patchesOf(const WallSection& section) {
  std::vector<WallPatch> patches;
  const std::vector<WallCell>& cells = section.cells;
  for (std::size_t first = 0; first < cells.size(); ++first) {
    WallPatch sum;
    int count = 0;
    for (std::size_t i = first; i < cells.size() && cells[i].kind == CellKind::kWall; ++i) {
      sum.along += cells[i].count * cells[i].along;
      sum.position += cells[i].count * cells[i].position;
      count += cells[i].count;
      if (count < kFewestPatchPoints || i - first + 1 < kFewestPatchCells) continue;
      patches.push_back({sum.along / count, sum.position / count, section.point_sigma / std::sqrt(count)});
      break;
    }
  }
  return patches;
}

Flatness measureFlatness(const WallSurvey& survey, Wall wall) {
  Flatness flatness;
  // A straightedge fitted to each level alone would tip over a bulge, so it takes the wall's usual direction
  // in relation to the other walls, and rests on the bulk of the patches.
  std::vector<double> skews;
  for (const auto& [level, section] : survey) {
    const std::optional<WallLine>& line = section[wall].line;
    if (line && line->slope) skews.push_back(*line->slope - turnPerSlope(wall) * section.turn().value_or(0));
  }
  const double skew = median(skews);

  std::vector<double> excess_squares;
  std::vector<double> patch_sigmas;
  for (const auto& [level, section] : survey) {
    const std::vector<WallPatch> patches = patchesOf(section[wall]);
    if (patches.size() < kFewestFlatnessPatches) continue;
    const double slope = skew + turnPerSlope(wall) * section.turn().value_or(0);
    std::vector<double> inward(patches.size());
    std::ranges::transform(patches, inward.begin(), [&](const WallPatch& patch) {
      return inwardSign(wall) * (patch.position - slope * patch.along);
    });
    const double bulk = median(inward);
    for (std::size_t i = 0; i < patches.size(); ++i) {
      const double departure = inward[i] - bulk;
      excess_squares.push_back(square(departure) - square(patches[i].sigma));
      patch_sigmas.push_back(patches[i].sigma);
      if (std::abs(departure) > std::abs(flatness.peak))
        flatness = {0, departure, patches[i].along, heightOf(level)};
    }
  }
  flatness.rms = std::sqrt(std::max(0.0, mean(excess_squares)));
  if (patch_sigmas.empty()) return flatness;
  const double noise = std::hypot(rootMeanSquare(patch_sigmas), kFlatnessFloor);
  flatness.rms_sigma = std::hypot(flatness.rms, kNoiseDoubt * noise) - flatness.rms + kSigmaFloor;
  // The greatest of many noisy patches stands out even on a flat wall, and less so from a real bulge.
  const double by_chance = noise * std::sqrt(2 * std::log(static_cast<double>(patch_sigmas.size())));
  flatness.peak_sigma =
      std::hypot(noise, square(by_chance) / (2 * std::max({std::abs(flatness.peak), by_chance, noise})));
  return flatness;
}

double measureCoverage(const WallSurvey& survey, Wall wall, int first_level, int last_level, int reach) {
  int covered = 0;
  int next = first_level;
  for (const auto& [level, section] : survey) {
    if (!section[wall].line && !section[wall].hidden_by_ledge) continue;
    const int end = std::min(level + reach, last_level) + 1;
    covered += std::max(0, end - std::max(next, level - reach));
    next = std::max(next, end);
  }
  return static_cast<double>(covered) / (last_level - first_level + 1);
}

std::vector<LevelSize> measureLevels(const WallSurvey& survey, const SurveyErrors& errors) {
  std::vector<LevelSize> sizes;
  for (const auto& [level, section] : survey) {
    const LevelSize size{heightOf(level), sizeAt(section, 0, errors.scaleSigma(0)),
                         sizeAt(section, 1, errors.scaleSigma(1))};
    if (size.width || size.depth) sizes.push_back(size);
  }
  return sizes;
}

std::optional<Measured> measureTwist(const WallSurvey& survey) {
  LineFitter fitter;
  std::vector<double> steps;
  std::optional<double> previous;
  for (const auto& [level, section] : survey) {
    const std::optional<double> turn = section.turn();
    if (!turn) continue;
    fitter.add(heightOf(level), *turn);
    if (previous) steps.push_back(*turn - *previous);
    previous = turn;
  }
  if (steps.size() < kFewestTwistSteps) return std::nullopt;
  // The car's play in its guides turns it by about this much from one end of the shaft to the other.
  constexpr double kGuideTurn = 3e-4;
  const LineFit fit = fitter.fit();
  const double extent = heightOf(survey.back().level - survey.front().level);
  return Measured{fit.slope, std::hypot(robustSigma(steps) / std::sqrt(2 * fit.spread), kGuideTurn / extent)};
}

}  // namespace plumbline
