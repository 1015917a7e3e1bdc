#pragma once

#include "core/base/files.h"
#include "core/base/progress.h"
#include "core/sensors/recording.h"

namespace plumbline {

/// Passes every measurement of a recording or a point cloud to `sink`.
Warnings importFile(const Path& file, MeasurementSink& sink, const Progress& progress = {});

}  // namespace plumbline
