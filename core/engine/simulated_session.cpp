#include "core/engine/simulated_session.h"

#include "core/engine/stored_inspection.h"
#include "core/session/blob_codec.h"
#include "core/simulation/simulate.h"

namespace plumbline {

GroundTruth simulateSession(const Scenario& scenario, const Path& session, Overwrite overwrite,
                            const Progress& progress) {
  guardExistingSession(session, overwrite);
  createFolder(session.parent_path());
  PendingFile pending(session);
  GroundTruth truth;
  {
    Session fresh(pending.path(), Access::kWrite, session);
    truth = simulate(scenario, fresh, progress.stage(Text::tr("Simulating a shaft"), 0, 1));
    InspectionSettings settings;
    settings.mount = scenario.motion.mount;
    storeSettings(fresh, settings);
    fresh.putText(Entry::kSourceName, "simulation-" + std::to_string(scenario.seed));
    fresh.put(Entry::kSourceWarnings,
              encodeTexts({Text::tr("This recording is simulated. It describes no real shaft.")}));
    fresh.commit();
  }
  pending.commit();
  return truth;
}

Inspection inspectDemo(const Path& session, Overwrite overwrite, const Progress& progress) {
  Scenario scenario = makeScenario(Preset::kNewBuild, 1, 18);
  scenario.shaft.lean[0] = 0.0022;
  scenario.sensors.photo_width = 720;
  simulateSession(scenario, session, overwrite, progress.part(0, 0.5));
  InspectionSettings settings = settingsOf(session);
  settings.design = {scenario.shaft.width - 0.04, scenario.shaft.depth - 0.04};
  return inspectIntoSession(session, session, settings, Overwrite::kYes, progress.part(0.5, 1));
}

}  // namespace plumbline
