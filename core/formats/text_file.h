#pragma once

#include "core/base/files.h"

namespace plumbline {

/// A UTF-8 or UTF-16 file as UTF-8, without its byte-order mark. Code pages are refused, not guessed.
std::string readTextFile(const Path& file);

}  // namespace plumbline
