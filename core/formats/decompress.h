#pragma once

#include <optional>

#include "core/base/bytes.h"

namespace plumbline {

/// Unpacks a block to exactly `size` bytes. `method` is "none", "bz2", "zstd" or "lz4" (the frame format).
/// Throws an Error if the block is damaged.
Bytes decompress(const std::string& method, Bytes packed, std::size_t size);
bool canDecompress(const std::string& method);
/// Nothing unless it is a whole zstd frame that states its size.
std::optional<Bytes> unpackIfZstd(ByteView packed);
Bytes packZstd(ByteView plain);

}  // namespace plumbline
