#include "core/engine/jobs/jobs.h"

#include <future>

#include "core/engine/pipelines/cloud_inspection.h"
#include "core/engine/pipelines/photo_work.h"
#include "core/engine/pipelines/recording_inspection.h"
#include "core/engine/pipelines/space_mapping.h"
#include "core/engine/pipelines/visual_path.h"
#include "core/formats/clouds/cloud_writers.h"
#include "core/formats/import.h"
#include "core/formats/tum.h"
#include "core/storage/exports/findings_export.h"
#include "core/storage/exports/map_exports.h"
#include "core/storage/session/blob_codec.h"
#include "core/storage/session/result_json.h"
#include "core/storage/session/session_lock.h"
#include "core/storage/session/stored_inspection.h"
#include "core/survey/comparison/compare.h"
#include "core/survey/detection/suggestions.h"

namespace plumbline {
namespace {

void storeRawData(const Path& input, Session& session, const Progress& progress) {
  if (recogniseFile(input) == FileType::kSession) {
    session.copyFrom(input, progress);
    return;
  }
  session.put(Entry::kSourceWarnings, encodeTexts(importFile(input, session, progress)));
  // A folder may be named with a slash at its end.
  session.putText(Entry::kSourceName,
                  (input.has_filename() ? input : input.parent_path()).filename().string());
}

/// A 3D lidar's frames are each in its own moving frame, and laid over each other would give a false shaft.
Inspection inspectStoredPoints(const Session& session, const InspectionSettings& settings,
                               const Progress& progress) {
  for (const StreamInfo& stream : session.contents().streams) {
    if (stream.kind != StreamKind::kPoints) continue;
    if (stream.source_type.ends_with("PointCloud2") && !settings.mount)
      throw Error(Text::tr("%1 may come from a moving sensor. If all its points are in one fixed frame, "
                           "choose the mount “tripod” (levelled) or “free”")
                      .arg(stream.name));
    break;
  }
  return inspectCloud(pointsOf(session), settings, progress);
}

Inspection inspectSession(Session& session, const Path& input, InspectionSettings settings,
                          const Progress& progress) {
  settings.roles = loadRoles(session);
  Recording recording = session.recording(progress.stage(Text::tr("Reading the session"), 0, 0.05));
  const Warnings source_warnings = session.contents().warnings;
  auto checksum = std::async(std::launch::async, [&] { return session.rawDataChecksum(); });
  Warnings odometry_warnings;
  const double measured = session.imageIndex().empty() || settings.purpose == Purpose::kSpace ? 0.9 : 0.35;
  Inspection inspection = namingFile(input, [&] {
    try {
      const Progress measuring = progress.part(0.05, measured);
      if (settings.purpose == Purpose::kSpace)
        return mapRecording(recording, session.frames(), settings, measuring);
      if (holdsOnlyPoints(session.contents())) return inspectStoredPoints(session, settings, measuring);
      const FrameStore frames = session.frames();
      const double video = frames.records.empty() ? 0 : 0.2;
      addVisualHeight(recording, frames, settings, odometry_warnings, measuring.part(0, video));
      return inspectRecording(recording, settings, measuring.part(video, 1));
    } catch (const Error& error) {
      // A recording that was cut short is often why too little is there.
      if (source_warnings.empty()) throw;
      throw Error(Text::tr("%1. %2").arg(error.text()).arg(source_warnings.front()));
    }
  });
  InspectionResult& result = inspection.result;
  result.source = session.getText(Entry::kSourceName).value_or(input.filename().string());
  result.warnings.insert(result.warnings.begin(), source_warnings.begin(), source_warnings.end());

  result.warnings.insert(result.warnings.end(), odometry_warnings.begin(), odometry_warnings.end());
  Findings suggestions;
  if (!result.map) {
    suggestions = addPhotographs(inspection, session, recording, progress.part(measured, 0.9));
    std::ranges::move(suggestBulges(inspection.deviations, inspection.shape),
                      std::back_inserter(suggestions));
  }
  inspection.notes = loadNotes(session, inspection.shaft_from_base);
  if (std::exchange(inspection.notes.change, nullptr))
    result.warnings.push_back(
        Text::tr("The comparison with an earlier session was of the old result. Compare again."));
  inspection.notes.findings = mergeSuggestions(std::move(inspection.notes.findings), std::move(suggestions));

  const Progress saving = progress.stage(Text::tr("Saving the session"), 0.9, 1);
  result.quality.raw_data_sha256 = checksum.get();
  storeInspection(session, inspection);
  inspection.load_photo = photoLoaderOf(session.name());
  saving.report(0.9);
  session.commit();
  return inspection;
}

}  // namespace

InspectionSettings settingsOf(const Path& input) {
  const FileType type = recogniseFile(input);
  if (type == FileType::kSession) return loadSettings(Session(input, Access::kRescue));
  InspectionSettings settings;
  if (type == FileType::kCarmen || isImageFolder(type)) settings.purpose = Purpose::kSpace;
  return settings;
}

Inspection inspectIntoSession(const Path& input, const Path& session, const InspectionSettings& settings,
                              Overwrite overwrite, const Progress& progress) {
  const FileType type = recogniseFile(input);
  guardExistingSession(session, overwrite);
  const SessionLock lock = lockForChange(session);
  if (std::error_code ignored; equivalent(input, session, ignored)) {
    if (type != FileType::kSession)
      throw Error(session, Text::tr("the session cannot take the recording's place"));
    Session in_place(session, Access::kWrite);
    return inspectSession(in_place, input, settings, progress);
  }

  Inspection inspection;
  writeNewSession(session, [&](Session& fresh) {
    storeRawData(input, fresh, progress.stage(Text::tr("Reading the recording"), 0, 0.25));
    inspection = inspectSession(fresh, input, settings, progress.part(0.25, 1));
  });
  return inspection;
}

Inspection compareIntoSession(const Path& earlier, const Path& later, const Path& session,
                              Overwrite overwrite, const Progress& progress) {
  guardExistingSession(session, overwrite);
  if (std::error_code ignored; equivalent(earlier, session, ignored))
    throw Error(session, Text::tr("the earlier session cannot be replaced"));
  const Inspection before = loadInspected(earlier, progress.stage(Text::tr("Reading the session"), 0, 0.4));
  Inspection after = loadInspected(later, progress.stage(Text::tr("Reading the session"), 0.4, 0.8));
  after.notes = withComparison(before, earlier, after, after.notes);
  writeNewSession(session, [&](Session& copy) {
    copy.copyFrom(later);
    storeNotes(copy, after.notes, after.shaft_from_base);
  });
  return after;
}

void writeDataFiles(const Path& folder, const Inspection& inspection, const Notes& notes) {
  writeWholeFile(folder / "result.json", resultJsonOf(inspection, notes));
  writeTum(folder / "trajectory.tum", inspection.shaft_from_base);
  writePcd(folder / "cloud.pcd", inspection.cloud);
  if (!inspection.result.map) return;
  writeWholeFile(folder / "plan.png", floorPlanPng(inspection.plan));
  writeWholeFile(folder / "plan.dxf", floorPlanDxf(inspection));
}

}  // namespace plumbline
