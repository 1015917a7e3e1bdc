#pragma once

#include <bit>
#include <cstdint>
#include <cstring>
#include <span>
#include <string>
#include <type_traits>
#include <vector>

#include "core/foundation/base/error.h"

namespace plumbline {

static_assert(std::endian::native == std::endian::little, "bags and sessions are read by copying bytes");

using Bytes = std::vector<std::uint8_t>;
using ByteView = std::span<const std::uint8_t>;

/// Reads little-endian values. Strings and arrays carry a 32-bit length, which is checked before allocating.
class ByteReader {
 public:
  explicit ByteReader(ByteView bytes) : rest_(bytes) {}

  [[nodiscard]] std::size_t remaining() const { return rest_.size(); }

  ByteView take(std::size_t count) {
    if (count > rest_.size()) throw Error(Text::tr("a record is shorter than it declares"));
    const ByteView taken = rest_.first(count);
    rest_ = rest_.subspan(count);
    return taken;
  }

  template <class T>
  T read() {
    static_assert(std::is_trivially_copyable_v<T>);
    T value{};
    std::memcpy(&value, take(sizeof(T)).data(), sizeof(T));
    return value;
  }

  ByteView block() { return take(read<std::uint32_t>()); }

  std::string string() {
    const ByteView bytes = block();
    return {bytes.begin(), bytes.end()};
  }

  template <class T>
  std::vector<T> array() {
    static_assert(std::is_trivially_copyable_v<T>);
    const ByteView bytes = take(std::size_t{read<std::uint32_t>()} * sizeof(T));
    std::vector<T> values(bytes.size() / sizeof(T));
    if (!values.empty()) std::memcpy(values.data(), bytes.data(), bytes.size());
    return values;
  }

 private:
  ByteView rest_;
};

template <class T>
ByteView bytesOf(std::span<const T> values) {
  static_assert(std::is_trivially_copyable_v<T>);
  return {reinterpret_cast<const std::uint8_t*>(values.data()), values.size_bytes()};
}

/// Writes what ByteReader reads.
class ByteWriter {
 public:
  template <class T>
  void write(const T& value) {
    append(bytesOf(std::span<const T>(&value, 1)));
  }

  template <class T>
  void array(std::span<const T> values) {
    write(static_cast<std::uint32_t>(values.size()));
    append(bytesOf(values));
  }

  void string(const std::string& text) { array(std::span<const char>(text)); }

  [[nodiscard]] Bytes release() { return std::move(bytes_); }

 private:
  void append(ByteView more) {
    const std::size_t end = bytes_.size();
    bytes_.resize(end + more.size());
    if (!more.empty()) std::memcpy(&bytes_[end], more.data(), more.size());
  }

  Bytes bytes_;
};

}  // namespace plumbline
