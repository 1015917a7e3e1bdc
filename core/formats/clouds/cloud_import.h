#pragma once

#include "core/formats/file_type.h"
#include "core/foundation/base/files.h"
#include "core/foundation/base/progress.h"
#include "core/foundation/sensors/recording.h"

namespace plumbline {

/// Passes a point cloud file to `sink` as one stream of points.
Warnings importCloud(const Path& file, FileType type, MeasurementSink& sink, const Progress& progress);

}  // namespace plumbline
