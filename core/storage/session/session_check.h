#pragma once

#include "core/storage/session/recovery.h"
#include "core/storage/session/session_file.h"

namespace plumbline {

/// Checks every record against its checksum, the file's structure, and the raw data against the SHA-256 that
/// the result and its report state.
SessionHealth verifySession(const Path& session, const Progress& progress = {});

/// Makes `copy` a session of all that can be read in `damaged`, which is left as it is.
SessionHealth recoverSession(const Path& damaged, const Path& copy, Overwrite overwrite,
                             const Progress& progress = {});

}  // namespace plumbline
