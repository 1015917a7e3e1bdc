#include "core/formats/decompress.h"

#include <bzlib.h>
#include <lz4frame.h>

#include <memory>

namespace plumbline {
namespace {

bool unpackBz2(Bytes& packed, Bytes& plain) {
  auto size = static_cast<unsigned>(plain.size());
  const int status = BZ2_bzBuffToBuffDecompress(reinterpret_cast<char*>(plain.data()), &size,
                                                reinterpret_cast<char*>(packed.data()),
                                                static_cast<unsigned>(packed.size()), 0, 0);
  return status == BZ_OK && size == plain.size();
}

bool unpackLz4(const Bytes& packed, Bytes& plain) {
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

bool canDecompress(const std::string& method) {
  return method == "none" || method == "bz2" || method == "lz4";
}

Bytes decompress(const std::string& method, Bytes packed, std::size_t size) {
  if (method == "none") return packed;
  Bytes plain(size);
  const bool whole = method == "bz2" ? unpackBz2(packed, plain) : method == "lz4" && unpackLz4(packed, plain);
  if (!whole) throw Error(Text::tr("a compressed block is damaged"));
  return plain;
}

}  // namespace plumbline
