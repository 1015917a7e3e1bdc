#include "core/engine/jobs/simulated_session.h"

#include "core/simulation/simulate.h"
#include "core/simulation/walk.h"
#include "core/storage/session/blob_codec.h"
#include "core/storage/session/stored_inspection.h"

namespace plumbline {

namespace {

auto recordSimulation(const Path& session, Overwrite overwrite, const InspectionSettings& settings,
                      std::uint64_t seed, const auto& simulate_into) {
  guardExistingSession(session, overwrite);
  std::invoke_result_t<decltype(simulate_into), Session&> truth;
  writeNewSession(session, [&](Session& fresh) {
    truth = simulate_into(fresh);
    storeSettings(fresh, settings);
    fresh.putText(Entry::kSourceName, "simulation-" + std::to_string(seed));
    fresh.put(Entry::kSourceWarnings, encodeTexts({simulationWarning(settings.purpose)}));
  });
  return truth;
}

}  // namespace

GroundTruth simulateSession(const Scenario& scenario, const Path& session, Overwrite overwrite,
                            const Progress& progress) {
  InspectionSettings settings;
  settings.mount = scenario.motion.mount;
  return recordSimulation(session, overwrite, settings, scenario.seed, [&](Session& fresh) {
    return simulate(scenario, fresh, progress.stage(Text::tr("Simulating a shaft"), 0, 1));
  });
}

Trajectory simulateSession(const WalkScenario& scenario, const RigFile& rig, const Path& session,
                           Overwrite overwrite, const Progress& progress) {
  InspectionSettings settings;
  settings.purpose = Purpose::kSpace;
  settings.rig = rig;
  return recordSimulation(session, overwrite, settings, scenario.seed, [&](Session& fresh) {
    return simulateWalk(scenario, fresh, progress.stage(Text::tr("Simulating a walk"), 0, 1));
  });
}

Inspection inspectDemo(const Path& session, Overwrite overwrite, const Progress& progress) {
  // The lean takes up about as much as the design leaves to spare.
  constexpr double kHeight = 18;
  constexpr double kLean = 0.0022;
  constexpr double kSpare = 0.04;
  constexpr int kPhotoWidth = 720;
  Scenario scenario = makeScenario(Preset::kNewBuild, 1, kHeight);
  scenario.shaft.lean[0] = kLean;
  scenario.sensors.photo_width = kPhotoWidth;
  simulateSession(scenario, session, overwrite, progress.part(0, 0.5));
  InspectionSettings settings = settingsOf(session);
  settings.design = {scenario.shaft.width - kSpare, scenario.shaft.depth - kSpare};
  return inspectIntoSession(session, session, settings, Overwrite::kYes, progress.part(0.5, 1));
}

}  // namespace plumbline
