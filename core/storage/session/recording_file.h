#pragma once

#include "core/foundation/base/files.h"
#include "core/foundation/base/progress.h"
#include "core/foundation/sensors/recording.h"

namespace plumbline {

enum class WithImages : std::uint8_t { kNo, kYes };

/// A recording or a session's raw data, in memory.
Recording loadRecording(const Path& input, WithImages images = WithImages::kNo,
                        const Progress& progress = {});

/// The stream of this kind in that frame, or the only one of the kind. Throws an Error if there is neither.
const RecordedStream& streamOf(const Recording& recording, StreamKind kind, const std::string& frame);

}  // namespace plumbline
