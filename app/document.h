#pragma once

#include <QObject>
#include <memory>

#include "views/common/background_job.h"
#include "views/common/selection.h"
#include "views/start/inspection_request.h"

namespace plumbline {

/// Where the demo is kept unless the user says otherwise. Each demo replaces the last.
Path demoFolder();
Path documentsFolder();
/// A name that is free, beside the input if that folder can be written.
Path proposeSessionFor(const Path& input);

/// The open session. All its reading, computing and writing runs on the engine thread.
class Document : public QObject {
  Q_OBJECT

 public:
  using QObject::QObject;

  /// Shows a session's stored result. Anything not yet inspected ends in needsSettings.
  void open(const Path& file);
  void openDemo();
  void inspect(const InspectionRequest& request);
  /// Inspects a session with the settings stored in it.
  void inspectCaptured(const Path& session);
  /// Ends in needsSettings for the open session.
  void reprocess();
  void exportReport(const Path& file);
  void exportData(const Path& folder);

  /// Null until something has been opened.
  [[nodiscard]] const std::shared_ptr<const Inspection>& inspection() const { return inspection_; }
  [[nodiscard]] const Path& session() const { return session_; }
  [[nodiscard]] Selection& selection() { return selection_; }
  [[nodiscard]] BackgroundJob& engine() { return engine_; }

 Q_SIGNALS:
  void changed();
  void needsSettings(const plumbline::InspectionRequest& proposal, const plumbline::Contents& contents);
  void exported(const QString& place);

 private:
  /// These run on the engine thread, and return what is then done on this one.
  std::function<void()> adopting(const Path& session, Inspection inspection);
  std::function<void()> askingForSettings(const Path& file, const Progress& progress);

  Path session_;
  std::shared_ptr<const Inspection> inspection_;
  Selection selection_;
  BackgroundJob engine_;
};

}  // namespace plumbline
