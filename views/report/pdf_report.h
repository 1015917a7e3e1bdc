#pragma once

#include <QByteArray>

#include "core/foundation/base/progress.h"
#include "core/survey/inspection/inspection.h"
#include "views/report/report_options.h"

namespace plumbline {

/// With real text and vector plots. It needs a QGuiApplication, and runs on any thread.
QByteArray makePdfReport(const Inspection& inspection, const Notes& notes, const ReportOptions& options,
                         const Progress& progress = {});

}  // namespace plumbline
