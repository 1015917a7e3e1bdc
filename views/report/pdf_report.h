#pragma once

#include "core/base/files.h"
#include "core/inspection/result.h"

namespace plumbline {

/// A4, with real text and vector plots. It needs a QGuiApplication, and runs on any thread.
void writePdfReport(const Path& file, const InspectionResult& result);

}  // namespace plumbline
