#pragma once

#include "core/base/files.h"
#include "core/engine/inspection.h"
#include "views/report/report_options.h"

namespace plumbline {

bool isExportable(const Path& file);
/// ".pdf, .csv, ..."
std::string exportableEndings();

/// The format follows the file's ending. A report needs a QGuiApplication.
void exportFile(const Path& file, const Inspection& inspection, const Notes& notes,
                const ReportOptions& report, const Progress& progress);

}  // namespace plumbline
