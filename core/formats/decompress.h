#pragma once

#include <optional>

#include "core/foundation/base/bytes.h"

namespace plumbline {

/// Unpacks a block to exactly `size` bytes. `method` is "none", "bz2", "zstd" or "lz4" (the frame format).
/// Throws an Error if the block is damaged. The caller answers for `size` being within the limits.
Bytes decompress(const std::string& method, Bytes packed, std::size_t size);
/// Nothing unless it begins a zstd frame that states its unpacked size.
std::optional<std::uint64_t> sizeInZstdFrame(ByteView packed);
Bytes packZstd(ByteView plain);

}  // namespace plumbline
