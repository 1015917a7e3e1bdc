#pragma once

#include "core/foundation/base/bytes.h"

namespace plumbline {

/// The CRC of zlib and MCAP. Pass an earlier result to go on from it.
std::uint32_t crc32(ByteView bytes, std::uint32_t so_far = 0);
/// Castagnoli's, as in E57.
std::uint32_t crc32c(ByteView bytes);

}  // namespace plumbline
