#pragma once

#include <string>

#include "core/foundation/base/files.h"

namespace plumbline {

/// Adds a line to the user's log, from any thread or process. A log that cannot be written is no failure.
void logLine(const std::string& line);

Path logFile();

/// One text file for support: the program's and the system's versions, and the logs, oldest first.
void writeSupportFile(const Path& file);

}  // namespace plumbline
