#pragma once

#include "core/foundation/base/bytes.h"
#include "core/foundation/base/files.h"

namespace plumbline {

/// Reads parts of a file. No declared length is allocated unless the file really holds that much.
class BinaryFile {
 public:
  explicit BinaryFile(const Path& file) : stream_(openForReading(file)), size_(file_size(file)) {}

  [[nodiscard]] std::uint64_t size() const { return size_; }
  [[nodiscard]] std::uint64_t position() const { return position_; }
  [[nodiscard]] std::uint64_t remaining() const { return size_ - position_; }

  void seek(std::uint64_t position);
  Bytes read(std::uint64_t count, std::uint64_t limit = std::uint64_t{1} << 32U);
  template <class T>
  T read() {
    return ByteReader(read(sizeof(T))).read<T>();
  }
  /// A line of a text header, without its end.
  std::string readLine();

 private:
  std::ifstream stream_;
  std::uint64_t size_;
  std::uint64_t position_ = 0;
};

}  // namespace plumbline
