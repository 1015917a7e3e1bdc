#include "app/document.h"

#include <unistd.h>

#include <QStandardPaths>

#include "core/engine/simulated_session.h"
#include "core/engine/stored_inspection.h"
#include "views/common/shown.h"
#include "views/report/pdf_report.h"

namespace plumbline {
namespace {

bool isWritable(const Path& path) {
  return access(path.c_str(), W_OK) == 0;
}

}  // namespace

Path documentsFolder() {
  const Path folder = pathOf(QStandardPaths::writableLocation(QStandardPaths::DocumentsLocation));
  return isWritable(folder) ? folder : pathOf(QStandardPaths::writableLocation(QStandardPaths::HomeLocation));
}
Path proposeSessionFor(const Path& input) {
  Path folder = absolute(input).parent_path();
  if (!isWritable(folder)) folder = documentsFolder();
  Path session = folder / (input.stem().string() + ".plumb");
  for (int copy = 2; exists(session); ++copy)
    session = folder / (input.stem().string() + "-" + std::to_string(copy) + ".plumb");
  return session;
}

Path demoFolder() {
  return pathOf(QStandardPaths::writableLocation(QStandardPaths::CacheLocation)) / "demo";
}

std::function<void()> Document::adopting(const Path& session, Inspection inspection) {
  return [this, session, snapshot = std::make_shared<const Inspection>(std::move(inspection))] {
    if (session != session_) selection_.setHeight({});
    session_ = session;
    inspection_ = snapshot;
    Q_EMIT changed();
  };
}

std::function<void()> Document::askingForSettings(const Path& file, const Progress& progress) {
  const InputSummary summary = summariseInput(file, progress);
  const bool in_place = summary.type == FileType::kSession && isWritable(file);
  const InspectionRequest proposal{
      file, in_place ? file : proposeSessionFor(file), overwriteIf(in_place), settingsOf(file), {}, {}};
  return [this, proposal, contents = summary.contents] { Q_EMIT needsSettings(proposal, contents); };
}

void Document::open(const Path& file) {
  engine_.start([this, file](const Progress& progress) {
    if (recogniseFile(file) == FileType::kSession) {
      auto stored =
          loadInspection(Session(file, Access::kRead), progress.stage(Text::tr("Reading the session"), 0, 1));
      if (stored) return adopting(file, std::move(*stored));
    }
    return askingForSettings(file, progress);
  });
}

void Document::openDemo() {
  engine_.start([this](const Progress& progress) {
    const Path session = demoFolder() / kSessionFileName;
    return adopting(session, inspectDemo(session, Overwrite::kYes, progress));
  });
}

void Document::inspect(const InspectionRequest& request) {
  engine_.start([this, request](const Progress& progress) {
    InspectionSettings settings = request.settings;
    if (!request.rig_file.empty()) settings.rig_yaml = readRigFile(request.rig_file);
    if (!request.tolerance_file.empty()) settings.tolerance_yaml = readToleranceFile(request.tolerance_file);
    return adopting(request.session, inspectIntoSession(request.input, request.session, settings,
                                                        request.overwrite, progress));
  });
}

void Document::inspectCaptured(const Path& session) {
  engine_.start([this, session](const Progress& progress) {
    return adopting(session,
                    inspectIntoSession(session, session, settingsOf(session), Overwrite::kYes, progress));
  });
}

void Document::reprocess() {
  engine_.start(
      [this, session = session_](const Progress& progress) { return askingForSettings(session, progress); });
}

void Document::exportReport(const Path& file) {
  engine_.start([this, file, inspection = inspection_](const Progress& progress) {
    progress.stage(Text::tr("Writing the report"), 0, 1).report(0.5);
    writePdfReport(file, inspection->result);
    return [this, file] { Q_EMIT exported(shown(file)); };
  });
}

void Document::exportData(const Path& folder) {
  engine_.start([this, folder, inspection = inspection_](const Progress& progress) {
    progress.stage(Text::tr("Writing the data files"), 0, 1).report(0.5);
    writeDataFiles(folder, *inspection);
    return [this, folder] { Q_EMIT exported(shown(folder)); };
  });
}

}  // namespace plumbline
