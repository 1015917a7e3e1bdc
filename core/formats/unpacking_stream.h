#pragma once

#include <memory>
#include <span>

#include "core/foundation/base/files.h"

struct archive;

namespace plumbline {

/// A file's bytes, unpacked if it is compressed as a whole (gzip, bzip2, xz, zstd or lz4).
class UnpackingStream {
 public:
  /// `offset` counts bytes on disk. From anywhere but the start, nothing is unpacked.
  explicit UnpackingStream(const Path& file, std::streamoff offset = 0);

  /// Fills `buffer`, unless the data ends first.
  std::size_t read(std::span<char> buffer);
  [[nodiscard]] bool isCompressed() const { return archive_ != nullptr; }
  /// The compressed data ended in the middle, or in damage.
  [[nodiscard]] bool brokeOff() const { return broke_off_; }
  [[nodiscard]] double fractionRead() const;

 private:
  std::ifstream stream_;
  std::uintmax_t size_;
  std::uintmax_t bytes_read_ = 0;
  std::shared_ptr<archive> archive_;
  bool broke_off_ = false;
};

}  // namespace plumbline
