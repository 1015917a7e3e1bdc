#include "core/formats/decompress.h"

#include <bzlib.h>
#include <lz4frame.h>
#include <zstd.h>

#include <memory>
#include <optional>

#include "core/foundation/base/bytes.h"

namespace plumbline {
namespace {

/// Pages that nothing is unpacked into are never touched, so a size that lies costs no memory.
using Untouched = std::span<std::uint8_t>;

bool unpackBz2(Bytes& packed, Untouched plain) {
  auto size = static_cast<unsigned>(plain.size());
  const int status = BZ2_bzBuffToBuffDecompress(reinterpret_cast<char*>(plain.data()), &size,
                                                reinterpret_cast<char*>(packed.data()),
                                                static_cast<unsigned>(packed.size()), 0, 0);
  return status == BZ_OK && size == plain.size();
}

bool unpackLz4(const Bytes& packed, Untouched plain) {
  LZ4F_dctx* raw_context = nullptr;
  if (LZ4F_isError(LZ4F_createDecompressionContext(&raw_context, LZ4F_VERSION)) != 0) return false;
  const std::unique_ptr<LZ4F_dctx, decltype(&LZ4F_freeDecompressionContext)> context(
      raw_context, LZ4F_freeDecompressionContext);
  std::size_t read = packed.size();
  std::size_t written = plain.size();
  const std::size_t still_expected =
      LZ4F_decompress(context.get(), plain.data(), &written, packed.data(), &read, nullptr);
  return still_expected == 0 && written == plain.size();
}

}  // namespace

Bytes decompress(const std::string& method, Bytes packed, std::size_t size) {
  if (method == "none") return packed;
  if (method != "bz2" && method != "lz4" && method != "zstd")
    throw Error(Text::tr("uses the unknown compression “%1”").arg(method.substr(0, 20)));
  const std::unique_ptr<void, decltype(&std::free)> memory(std::malloc(size + 1), std::free);
  const Untouched plain(static_cast<std::uint8_t*>(memory.get()), memory ? size : 0);
  const bool whole = memory && (method == "bz2"   ? unpackBz2(packed, plain)
                                : method == "lz4" ? unpackLz4(packed, plain)
                                                  : ZSTD_decompress(plain.data(), size, packed.data(),
                                                                    packed.size()) == size);
  if (!whole) throw Error(Text::tr("a compressed block is damaged"));
  return {plain.begin(), plain.end()};
}

Bytes packZstd(ByteView plain) {
  Bytes packed(ZSTD_compressBound(plain.size()));
  packed.resize(ZSTD_compress(packed.data(), packed.size(), plain.data(), plain.size(), 3));
  return packed;
}

std::optional<std::uint64_t> sizeInZstdFrame(ByteView packed) {
  const std::uint64_t size = ZSTD_getFrameContentSize(packed.data(), packed.size());
  return size == ZSTD_CONTENTSIZE_ERROR || size == ZSTD_CONTENTSIZE_UNKNOWN ? std::nullopt
                                                                            : std::optional(size);
}

}  // namespace plumbline
