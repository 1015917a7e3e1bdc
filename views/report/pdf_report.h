#pragma once

#include <QByteArray>

#include "core/foundation/base/progress.h"
#include "core/survey/inspection/survey.h"
#include "views/report/report_options.h"

namespace plumbline {

/// With real text and vector plots. It needs a QGuiApplication, and runs on any thread.
QByteArray makePdfReport(const Survey& survey, const Notes& notes, const ReportOptions& options,
                         const Progress& progress = {});

/// Those that its report can have.
std::set<ReportSection> reportSectionsOf(const Survey& survey);

}  // namespace plumbline
