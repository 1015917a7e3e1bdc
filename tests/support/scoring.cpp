#include "tests/support/scoring.h"

#include <algorithm>

#include "core/foundation/base/random.h"
#include "core/foundation/base/units.h"
#include "core/simulation/simulate.h"

namespace plumbline {
namespace {

void scoreWall(const GroundTruth& truth, const WallResult& wall, Score& score, std::vector<double>& sigmas) {
  std::vector<double> errors;
  const std::size_t first = sigmas.size();
  for (const ProfileRow& row : wall.profile) {
    if (row.height < truth.heights.front() - 0.01 || row.height > truth.heights.back() + 0.01) continue;
    errors.push_back(row.deviation.value -
                     interpolate(truth.heights, truth.walls[wall.wall].deviations, row.height));
    sigmas.push_back(row.deviation.sigma);
  }
  // A profile is relative to its own mean, which moves if rows are missing.
  const double common = mean(errors);
  for (std::size_t i = 0; i < errors.size(); ++i) {
    errors[i] -= common;
    ++score.rows;
    if (std::abs(errors[i]) <= 2 * sigmas[first + i]) ++score.rows_within_two_sigma;
  }
  score.profile_rms = std::max(score.profile_rms, rootMeanSquare(errors));
  score.unmeasured_share =
      std::max(score.unmeasured_share,
               1 - static_cast<double>(errors.size()) / static_cast<double>(truth.heights.size()));
  if (!wall.lean) {
    score.lean = score.lean_sigmas = HUGE_VAL;
  } else {
    const double error = std::abs(wall.lean->value - truth.walls[wall.wall].lean);
    score.lean = std::max(score.lean, error);
    score.lean_sigmas = std::max(score.lean_sigmas, error / wall.lean->sigma);
  }
}

}  // namespace

std::string Score::summary() const {
  const auto mm = [](const char* name, double metres) {
    return name + formatFixed(toMillimetres(metres), 2);
  };
  return mm("profile ", profile_rms) + mm(" sigma ", median_sigma) + mm(" lean ", lean) + " (" +
         formatFixed(lean_sigmas, 1) + " sigma)" + mm(" clear ", clear) + " (" +
         formatFixed(clear_sigmas, 1) + " sigma)" + mm(" sill ", sill) + mm(" path ", path_rms) + " within " +
         formatFixed(rows_within_two_sigma / (rows + 1e-9), 3) + " unmeasured " +
         formatFixed(unmeasured_share, 3);
}

Score scoreAgainst(const GroundTruth& truth, const Inspection& inspection) {
  const ShaftResult& result = inspection.result;
  Score score;
  std::vector<double> sigmas;
  for (const WallResult& wall : result.walls) scoreWall(truth, wall, score, sigmas);
  if (result.walls.empty()) score.lean = score.lean_sigmas = HUGE_VAL;
  score.median_sigma = median(sigmas);

  for (const auto& [measured, expected] :
       {std::pair(result.clear_width, truth.clear_width), std::pair(result.clear_depth, truth.clear_depth)}) {
    if (!measured) {
      score.clear = score.clear_sigmas = HUGE_VAL;
      continue;
    }
    score.clear = std::max(score.clear, std::abs(measured->value - expected));
    score.clear_sigmas = std::max(score.clear_sigmas, std::abs(measured->value - expected) / measured->sigma);
  }
  if (result.landings.size() != truth.sills.size()) score.sill = std::numeric_limits<double>::infinity();
  for (std::size_t i = 0; i < std::min(result.landings.size(), truth.sills.size()); ++i) {
    score.sill = std::max(score.sill, std::abs(result.landings[i].sill_height.value - truth.sills[i]));
  }
  std::vector<double> misses;
  misses.reserve(truth.shaft_from_base.size());
  for (const auto& [time, pose] : truth.shaft_from_base) {
    const Pose found = poseAt(inspection.shaft_from_base, time);
    // A map's origin is far away, so a scan's pose is judged at the shaft.
    misses.push_back(truth.mount == Mount::kTripod ? (found * pose.inverse()).translation.norm()
                                                   : (found.translation - pose.translation).norm());
  }
  score.path_rms = rootMeanSquare(misses);
  return score;
}

SimulatedRun::SimulatedRun(const Scenario& scenario) : truth(simulate(scenario, recording)) {
  settings.mount = scenario.motion.mount;
}

RecordedStream& SimulatedRun::stream(StreamKind kind) {
  return *std::ranges::find(recording.streams, kind,
                            [](const RecordedStream& stream) { return stream.info.kind; });
}

Scenario variedScenario(std::uint64_t seed) {
  Random random(1000 + seed);
  constexpr std::array kTravels{Travel::kDown, Travel::kDown, Travel::kUp, Travel::kBoth};
  Scenario scenario =
      makeScenario(Preset::kNewBuild, seed, random.uniform(14, 36), kTravels.at(seed % kTravels.size()));
  ShaftSpec& shaft = scenario.shaft;
  shaft.width = random.uniform(1.6, 2.8);
  shaft.depth = random.uniform(1.5, 2.6);
  shaft.lean = {random.normal(0.001), random.normal(0.001)};
  shaft.pour_sigma = random.uniform(0.001, 0.005);
  shaft.waviness = random.uniform(0.0005, 0.003);
  shaft.storey = random.uniform(2.7, 3.6);
  scenario.motion.pulley_height += random.uniform(-0.5, 2);
  scenario.motion.swing = random.uniform(0.015, 0.08);
  scenario.motion.spin = random.uniform(0.1, 1);
  scenario.motion.draught = random.uniform(2e-4, 1.2e-3);
  for (Leg& leg : scenario.legs) leg.speed = random.uniform(0.2, 0.4);
  return scenario;
}

}  // namespace plumbline
