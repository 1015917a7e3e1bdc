#pragma once

#include <string>

#include "core/base/bytes.h"

namespace plumbline {

/// Unpacks a block to exactly `size` bytes. `method` is "none", "bz2" or "lz4" (the frame format).
/// Throws an Error if the block is damaged.
Bytes decompress(const std::string& method, Bytes packed, std::size_t size);

bool canDecompress(const std::string& method);

}  // namespace plumbline
