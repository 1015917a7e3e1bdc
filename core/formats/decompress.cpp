#include "core/formats/decompress.h"

#include <bzlib.h>
#include <lz4frame.h>
#include <zstd.h>

#include <memory>
#include <optional>

#include "core/base/bytes.h"

namespace plumbline {
namespace {

constexpr std::size_t kLargestBlock = 1U << 30U;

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

std::optional<Bytes> unpackBlock(const std::string& method, Bytes& packed, std::size_t size) {
  const std::unique_ptr<void, decltype(&std::free)> memory(
      size <= kLargestBlock ? std::malloc(size + 1) : nullptr, std::free);
  if (!memory) return std::nullopt;
  const Untouched plain(static_cast<std::uint8_t*>(memory.get()), size);
  const bool whole =
      (method == "bz2" && unpackBz2(packed, plain)) || (method == "lz4" && unpackLz4(packed, plain)) ||
      (method == "zstd" && ZSTD_decompress(plain.data(), size, packed.data(), packed.size()) == size);
  return whole ? std::optional(Bytes(plain.begin(), plain.end())) : std::nullopt;
}

}  // namespace

bool canDecompress(const std::string& method) {
  return method == "none" || method == "bz2" || method == "lz4" || method == "zstd";
}

Bytes decompress(const std::string& method, Bytes packed, std::size_t size) {
  if (method == "none") return packed;
  if (std::optional<Bytes> plain = unpackBlock(method, packed, size)) return std::move(*plain);
  throw Error(Text::tr("a compressed block is damaged"));
}

Bytes packZstd(ByteView plain) {
  Bytes packed(ZSTD_compressBound(plain.size()));
  packed.resize(ZSTD_compress(packed.data(), packed.size(), plain.data(), plain.size(), 3));
  return packed;
}

std::optional<Bytes> unpackIfZstd(ByteView packed) {
  const std::size_t size = ZSTD_getFrameContentSize(packed.data(), packed.size());
  if (size > kLargestBlock) return std::nullopt;
  Bytes copy(packed.begin(), packed.end());
  return unpackBlock("zstd", copy, size);
}

}  // namespace plumbline
