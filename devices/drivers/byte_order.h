#pragma once

#include <optional>

#include "core/foundation/base/bytes.h"

namespace plumbline {

inline std::uint64_t bigEndian(ByteView bytes) {
  std::uint64_t value = 0;
  for (const std::uint8_t byte : bytes) value = value << 8U | byte;
  return value;
}

inline void appendBigEndian(Bytes& bytes, std::uint64_t value, unsigned size) {
  while (size-- > 0) bytes.push_back(static_cast<std::uint8_t>(value >> (8 * size)));
}

inline void appendLittleEndian(Bytes& bytes, std::uint64_t value, unsigned size) {
  for (unsigned i = 0; i < size; ++i) bytes.push_back(static_cast<std::uint8_t>(value >> (8 * i)));
}

inline void appendBytes(Bytes& bytes, ByteView more) {
  for (const std::uint8_t byte : more) bytes.push_back(byte);
}

/// What a codec has received but not yet understood, and a count of the times that it lost its place.
class FrameBuffer {
 public:
  /// `take` looks at the waiting bytes. It returns the size of the frame that it took, 0 to wait for more, or
  /// nothing if no frame starts here.
  template <class Take>
  void feed(ByteView bytes, const Take& take) {
    appendBytes(waiting_, bytes);
    ByteView rest = waiting_;
    while (!rest.empty()) {
      const std::optional<std::size_t> size = take(rest);
      if (size == 0) break;
      if (!size && in_step_) ++drops_;
      in_step_ = size.has_value();
      rest = rest.subspan(size.value_or(1));
    }
    waiting_.erase(waiting_.begin(), waiting_.end() - std::ssize(rest));
  }

  /// Whether the last thing taken was a frame.
  [[nodiscard]] bool inStep() const { return in_step_; }
  [[nodiscard]] std::int64_t drops() const { return drops_; }

 private:
  Bytes waiting_;
  bool in_step_ = false;
  std::int64_t drops_ = 0;
};

}  // namespace plumbline
