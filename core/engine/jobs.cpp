#include "core/engine/jobs.h"

#include "core/detection/suggestions.h"
#include "core/engine/findings_export.h"
#include "core/engine/photo_work.h"
#include "core/engine/stored_inspection.h"
#include "core/formats/bag_import.h"
#include "core/formats/pcd.h"
#include "core/formats/tum.h"
#include "core/inspection/result_json.h"
#include "core/session/blob_codec.h"
#include "core/session/session_lock.h"

namespace plumbline {
namespace {

class CountingSink : public MeasurementSink {
 public:
  StreamId addStream(const StreamInfo& info) override {
    streams.push_back(info);
    return static_cast<StreamId>(streams.size() - 1);
  }
  void add(StreamId stream, Measurement /*measurement*/) override {
    ++streams[static_cast<std::size_t>(stream)].count;
  }

  std::vector<StreamInfo> streams;
};

void storeRawData(const Path& input, Session& session, const Progress& progress) {
  if (recogniseFile(input) == FileType::kSession) {
    session.copyFrom(Session(input, Access::kRead));
    return;
  }
  session.put(Entry::kSourceWarnings, encodeTexts(importBag(input, session, progress)));
  session.putText(Entry::kSourceName, input.filename().string());
  session.commit();
}

Inspection inspectSession(Session& session, const Path& input, const InspectionSettings& settings,
                          const Progress& progress) {
  const Recording recording = session.recording(progress.stage(Text::tr("Reading the session"), 0, 0.05));
  const Warnings source_warnings = session.contents().warnings;
  const double measured = session.imageIndex().empty() ? 0.9 : 0.35;
  Inspection inspection = namingFile(input, [&] {
    try {
      return inspectRecording(recording, settings, progress.part(0.05, measured));
    } catch (const Error& error) {
      // A recording that was cut short is often why too little is there.
      if (source_warnings.empty()) throw;
      throw Error(Text::tr("%1. %2").arg(error.text()).arg(source_warnings.front()));
    }
  });
  InspectionResult& result = inspection.result;
  result.source = session.getText(Entry::kSourceName).value_or(input.filename().string());
  result.warnings.insert(result.warnings.begin(), source_warnings.begin(), source_warnings.end());

  Findings suggestions = addPhotographs(inspection, session, recording, progress.part(measured, 0.9));
  std::ranges::move(suggestBulges(inspection.deviations, inspection.shape), std::back_inserter(suggestions));
  inspection.notes = loadNotes(session, inspection.shaft_from_base);
  inspection.notes.findings = mergeSuggestions(std::move(inspection.notes.findings), std::move(suggestions));

  const Progress saving = progress.stage(Text::tr("Saving the session"), 0.9, 1);
  result.quality.raw_data_sha256 = session.rawDataChecksum();
  storeInspection(session, inspection);
  inspection.load_photo = photoLoaderOf(session.name());
  saving.report(0.9);
  session.commit();
  return inspection;
}

}  // namespace

void guardExistingSession(const Path& session, Overwrite overwrite) {
  std::error_code ignored;
  if (overwrite == Overwrite::kNo && exists(session, ignored)) {
    throw Error(session,
                Text::tr("a session is already there. Choose another place, or give --force to replace it"));
  }
  lockForChange(session);
}

InputSummary summariseInput(const Path& input, const Progress& progress) {
  const FileType type = recogniseFile(input);
  if (type == FileType::kSession) {
    const Session session(input, Access::kRead);
    return {type, session.contents(), session.pointCount()};
  }
  CountingSink counter;
  Warnings warnings = importBag(input, counter, progress.stage(Text::tr("Reading the recording"), 0, 1));
  return {type, {std::move(counter.streams), std::move(warnings)}};
}

InspectionSettings settingsOf(const Path& input) {
  return recogniseFile(input) == FileType::kSession ? loadSettings(Session(input, Access::kRead))
                                                    : InspectionSettings();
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

  createFolder(session.parent_path());
  PendingFile pending(session);
  Inspection inspection;
  {
    Session fresh(pending.path(), Access::kWrite, session);
    storeRawData(input, fresh, progress.stage(Text::tr("Reading the recording"), 0, 0.25));
    inspection = inspectSession(fresh, input, settings, progress.part(0.25, 1));
  }
  pending.commit();
  return inspection;
}

void writeDataFiles(const Path& folder, const Inspection& inspection, const Notes& notes) {
  writeWholeFile(folder / "result.json", resultJsonOf(inspection, notes));
  writeTum(folder / "trajectory.tum", inspection.shaft_from_base);
  writePcd(folder / "cloud.pcd", inspection.cloud);
}

}  // namespace plumbline
