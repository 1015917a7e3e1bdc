#pragma once

#include <memory>

#include "core/foundation/base/files.h"

namespace plumbline {

/// While any copy lives, no other process may change the session. It dies with the process.
using SessionLock = std::shared_ptr<void>;

/// Null if another process holds the lock, or if the file cannot be opened.
SessionLock tryToLock(const Path& session);
/// Throws an Error if another process holds it. Null if there is no such file.
SessionLock lockForChange(const Path& session);

}  // namespace plumbline
