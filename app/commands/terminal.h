#pragma once

#include "core/foundation/base/files.h"
#include "core/foundation/base/progress.h"
#include "core/survey/inspection/survey.h"
#include "views/report/report_options.h"

namespace plumbline {

struct Evaluation;

/// A line on stderr.
void say(const Text& text);

/// On stdout.
void print(const Evaluation& evaluation, bool as_json);

/// From this call on, Ctrl-C, a request to end, or a closed terminal is only noted, so that work can tidy up.
void catchInterrupts();
bool wasInterrupted();

/// Names each stage on stderr. From this call on, Ctrl-C cancels the work, so that it can tidy up.
Progress terminalProgress();

/// Writes the data files and the report beside the session in `folder`, and tells the verdict.
/// Needs a QGuiApplication.
void publish(const Survey& survey, const Path& folder, const ReportOptions& options = {});

}  // namespace plumbline
