#pragma once

#include <cstdint>
#include <functional>

#include "core/foundation/base/files.h"

namespace plumbline {

class Session;

enum class Overwrite : std::uint8_t { kNo, kYes };

constexpr Overwrite overwriteIf(bool allowed) {
  return allowed ? Overwrite::kYes : Overwrite::kNo;
}

/// Throws an Error if `session` exists and may not be replaced.
void guardExistingSession(const Path& session, Overwrite overwrite);

/// Throws an Error unless the file is a session.
void requireSession(const Path& file);

/// The session appears at `file` whole, or not at all.
void writeNewSession(const Path& file, const std::function<void(Session&)>& fill);

}  // namespace plumbline
