#pragma once

#include <cstdint>

#include "core/base/files.h"

namespace plumbline {

enum class FileType : std::uint8_t { kRos1Bag, kSession };

/// Recognises an input by its content. Throws an Error that says what else the file seems to be.
FileType recogniseFile(const Path& file);

}  // namespace plumbline
