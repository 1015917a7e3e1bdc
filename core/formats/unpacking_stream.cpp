#include "core/formats/unpacking_stream.h"

#include <archive.h>

#include <algorithm>
#include <string_view>

#include "core/formats/limits.h"

namespace plumbline {
namespace {

int filterForMagic(std::string_view start) {
  for (const auto& [magic, filter] : {std::pair("\x1F\x8B", ARCHIVE_FILTER_GZIP),
                                      {"BZh", ARCHIVE_FILTER_BZIP2},
                                      {"\xFD\x37zX", ARCHIVE_FILTER_XZ},
                                      {"\x28\xB5\x2F\xFD", ARCHIVE_FILTER_ZSTD},
                                      {"\x50\x2A\x4D\x18", ARCHIVE_FILTER_ZSTD},
                                      {"\x04\x22\x4D\x18", ARCHIVE_FILTER_LZ4},
                                      {"\x02\x21\x4C\x18", ARCHIVE_FILTER_LZ4}}) {
    if (start.starts_with(magic)) return filter;
  }
  return ARCHIVE_FILTER_NONE;
}

}  // namespace

UnpackingStream::UnpackingStream(const Path& file, std::streamoff offset)
    : stream_(openForReading(file)), size_(file_size(file)) {
  std::string start(4, '\0');
  if (offset == 0 && size_ >= start.size()) stream_.read(start.data(), std::ssize(start));
  stream_.seekg(offset);
  bytes_read_ = std::min<std::uintmax_t>(offset, size_);
  const int filter = filterForMagic(start);
  if (filter == ARCHIVE_FILTER_NONE) return;
  // Left to choose, the library would unpack layer within layer, and multiply a bomb's yield.
  archive_.reset(archive_read_new(), archive_read_free);
  archive_entry* entry = nullptr;
  if (archive_read_support_format_raw(archive_.get()) != ARCHIVE_OK ||
      archive_read_append_filter(archive_.get(), filter) != ARCHIVE_OK ||
      archive_read_open_filename(archive_.get(), file.c_str(), 1 << 16) != ARCHIVE_OK ||
      archive_read_next_header(archive_.get(), &entry) != ARCHIVE_OK)
    archive_.reset();
}

std::size_t UnpackingStream::read(std::span<char> buffer) {
  if (!archive_) {
    // Some of the system's files claim to be empty, and never end.
    buffer = buffer.first(std::min(buffer.size(), size_ - bytes_read_));
    const auto count = static_cast<std::size_t>(stream_.read(buffer.data(), std::ssize(buffer)).gcount());
    bytes_read_ += count;
    return count;
  }
  const la_ssize_t count = broke_off_ ? 0 : archive_read_data(archive_.get(), buffer.data(), buffer.size());
  broke_off_ = broke_off_ || count < 0;
  bytes_read_ = archive_filter_bytes(archive_.get(), -1);
  checkExpansion(archive_filter_bytes(archive_.get(), 0), size_);
  return std::max<la_ssize_t>(count, 0);
}

double UnpackingStream::fractionRead() const {
  return static_cast<double>(bytes_read_) / static_cast<double>(size_ + 1);
}

}  // namespace plumbline
