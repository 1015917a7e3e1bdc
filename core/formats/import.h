#pragma once

#include "core/foundation/base/files.h"
#include "core/foundation/base/progress.h"
#include "core/foundation/sensors/recording.h"

namespace plumbline {

/// Passes every measurement of a recording or a point cloud to `sink`.
Warnings importFile(const Path& file, MeasurementSink& sink, const Progress& progress = {});

}  // namespace plumbline
