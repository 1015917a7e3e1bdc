#include "core/formats/unpacking_stream.h"

#include <archive.h>

namespace plumbline {

UnpackingStream::UnpackingStream(const Path& file, std::streamoff offset)
    : stream_(openForReading(file)), size_(file_size(file)) {
  stream_.seekg(offset);
  if (offset != 0) return;
  // Named one by one: the library's full list includes filters that start other programs.
  archive_.reset(archive_read_new(), archive_read_free);
  for (const auto support :
       {archive_read_support_filter_gzip, archive_read_support_filter_bzip2, archive_read_support_filter_xz,
        archive_read_support_filter_zstd, archive_read_support_filter_lz4, archive_read_support_format_raw})
    support(archive_.get());
  archive_entry* entry = nullptr;
  if (archive_read_open_filename(archive_.get(), file.c_str(), 1 << 16) != ARCHIVE_OK ||
      archive_read_next_header(archive_.get(), &entry) != ARCHIVE_OK ||
      archive_filter_code(archive_.get(), 0) == ARCHIVE_FILTER_NONE)
    archive_.reset();
}

std::size_t UnpackingStream::read(std::span<char> buffer) {
  if (!archive_) {
    const auto count = static_cast<std::size_t>(stream_.read(buffer.data(), std::ssize(buffer)).gcount());
    bytes_read_ += count;
    return count;
  }
  const la_ssize_t count = broke_off_ ? 0 : archive_read_data(archive_.get(), buffer.data(), buffer.size());
  broke_off_ = broke_off_ || count < 0;
  bytes_read_ = archive_filter_bytes(archive_.get(), -1);
  return std::max<la_ssize_t>(count, 0);
}

double UnpackingStream::fractionRead() const {
  return static_cast<double>(bytes_read_) / static_cast<double>(size_ + 1);
}

}  // namespace plumbline
