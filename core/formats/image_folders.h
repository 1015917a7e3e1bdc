#pragma once

#include "core/formats/file_type.h"
#include "core/foundation/base/files.h"
#include "core/foundation/base/progress.h"
#include "core/foundation/sensors/recording.h"

namespace plumbline {

/// Nothing unless it is a EuRoC folder, a TUM RGB-D folder, or one of depth images with an intrinsics file.
std::optional<FileType> typeOfImageFolder(const Path& folder);

/// True poses that lie in the folder are never read.
Warnings importImageFolder(const Path& folder, FileType type, MeasurementSink& sink,
                           const Progress& progress = {});

}  // namespace plumbline
