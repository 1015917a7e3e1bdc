#pragma once

#include <string_view>

#include "core/foundation/base/files.h"
#include "core/foundation/base/progress.h"
#include "core/foundation/sensors/recording.h"

namespace plumbline {

/// Whether the start of a text file is that of a CARMEN log.
bool looksLikeCarmenLog(std::string_view start);

/// FLASER, RLASER, ROBOTLASER, RAWLASER and ODOM lines, on the clock of their ipc_timestamp.
Warnings importCarmenLog(const Path& file, MeasurementSink& sink, const Progress& progress = {});

}  // namespace plumbline
