#pragma once

#include "core/base/files.h"
#include "core/base/progress.h"
#include "core/formats/file_type.h"
#include "core/sensors/recording.h"

namespace plumbline {

/// Passes a point cloud file to `sink` as one stream of points.
Warnings importCloud(const Path& file, FileType type, MeasurementSink& sink, const Progress& progress);

}  // namespace plumbline
