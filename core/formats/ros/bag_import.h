#pragma once

#include "core/foundation/base/files.h"
#include "core/foundation/base/progress.h"
#include "core/foundation/sensors/recording.h"

namespace plumbline {

/// Passes every sensor message of a ROS 1 bag, or of a ROS 2 file or folder, to `sink`, one stream per topic.
/// Topics of other types are added last, with their counts only.
Warnings importBag(const Path& file, MeasurementSink& sink, const Progress& progress = {});

}  // namespace plumbline
