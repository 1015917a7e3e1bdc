#pragma once

#include <algorithm>
#include <string>
#include <vector>

#include "core/formats/checksums.h"
#include "core/formats/decompress.h"

// Files laid out byte by byte from their specifications, with none of the product's writers.

namespace plumbline::crafted {

/// Little-endian, with no padding.
template <class... Values>
std::string packed(const Values&... values) {
  std::string bytes;
  (bytes.append(reinterpret_cast<const char*>(&values), sizeof(values)), ...);
  return bytes;
}

inline std::string counted(const std::string& bytes) {
  return packed(static_cast<std::uint32_t>(bytes.size())) + bytes;
}

inline std::string repeated(const std::string& part, std::size_t times) {
  std::string whole;
  while (times-- > 0) whole += part;
  return whole;
}

inline Bytes bytesIn(const std::string& text) {
  return {text.begin(), text.end()};
}

inline std::string zstdOf(const std::string& plain) {
  const Bytes frame = packZstd(bytesIn(plain));
  return {frame.begin(), frame.end()};
}

/// A sound zstd frame that takes four bytes for every 128 kB of one letter.
inline std::string zstdBomb(std::uint32_t megabytes, char letter) {
  constexpr std::uint32_t kBlock = 1U << 17U;
  const auto run = [&](std::uint32_t last) { return packed(kBlock << 3U | 2U | last).substr(0, 3) + letter; };
  return "\x28\xB5\x2F\xFD\xC0\x38" + packed(std::uint64_t{megabytes} << 20U) +
         repeated(run(0), 8 * megabytes - 1) + run(1);
}

inline std::string mcapRecord(std::uint8_t op, const std::string& content) {
  return packed(op, content.size()) + content;
}

inline std::string mcapChannel(std::uint16_t id, const std::string& topic) {
  return mcapRecord(4, packed(id, std::uint16_t{1}) + counted(topic) + counted("cdr") + counted(""));
}

inline std::string mcapMessage(std::uint16_t channel, const std::string& data) {
  return mcapRecord(5, packed(channel, 0U, 5UL, 5UL) + data);
}

inline std::string mcapChunk(const std::string& method, std::uint64_t size, const std::string& data) {
  return mcapRecord(6, packed(0UL, 0UL, size, 0U) + counted(method) + packed(data.size()) + data);
}

/// Its schema 1 is that of a Range.
inline std::string mcapOf(const std::string& records) {
  return "\x89MCAP0\r\n" +
         mcapRecord(3,
                    packed(std::uint16_t{1}) + counted("sensor_msgs/msg/Range") + counted("") + counted("")) +
         records + mcapRecord(15, packed(0U));
}

inline std::string cdrRange(std::int32_t seconds, std::uint32_t nanoseconds, float range) {
  return packed(0x0100U, seconds, nanoseconds, 3U) + std::string("ab\0\1", 4) +
         packed(0.0F, 0.0F, 10.0F, range);
}

/// A bag of one chunk, without an index.
inline std::string ros1BagOf(const std::string& method, std::uint32_t size, const std::string& data) {
  return "#ROSBAG V2.0\n" + counted(counted("op=\3") + counted("index_pos=" + packed(0UL))) + counted("") +
         counted(counted("op=\5") + counted("compression=" + method) + counted("size=" + packed(size))) +
         counted(data);
}

/// One scan in one packet, in pages of 1020 bytes and a checksum. `about` stands beside its points.
inline std::string e57Of(const std::string& about, const std::string& prototype,
                         const std::vector<std::string>& streams, std::uint64_t count,
                         std::size_t copies = 1) {
  std::string body = packed(static_cast<std::uint16_t>(streams.size()));
  for (const std::string& stream : streams) body += packed(static_cast<std::uint16_t>(stream.size()));
  for (const std::string& stream : streams) body += stream;
  const std::string xml =
      "<e57Root><data3D>" +
      repeated("<vectorChild>" + about + "<points fileOffset='48' recordCount='" + std::to_string(count) +
                   "'><prototype>" + prototype + "</prototype></points></vectorChild>",
               copies) +
      "</data3D></e57Root>";
  const std::uint64_t xml_place = 84 + body.size();
  const std::string content =
      "ASTM-E57" +
      packed(1UL, 1024UL, xml_place + xml_place / 1020 * 4, xml.size(), 1024UL, 1UL, 36 + body.size(), 80UL,
             0UL, std::uint16_t{1}, static_cast<std::uint16_t>(body.size() + 3)) +
      body + xml;
  std::string file;
  for (std::size_t at = 0; at < content.size(); at += 1020) {
    std::string page = content.substr(at, 1020);
    page.resize(1020);
    const std::string checksum = packed(crc32c(bytesIn(page)));
    file += page.append(checksum.rbegin(), checksum.rend());
  }
  return file;
}

inline std::string lasRecord(std::string owner, std::uint16_t id, const std::string& content,
                             bool extended = false) {
  owner.resize(16);
  return std::string(2, '\0') + owner + packed(id) + packed(content.size()).substr(0, extended ? 8 : 2) +
         std::string(32, '\0') + content;
}

/// LAS 1.4 in steps of 1, with a point at (1, 2, 3) for each byte of `flags`, and a record at either end.
inline std::string lasOf(std::uint8_t format, const std::string& flags, const std::string& before = "",
                         const std::string& after = "") {
  const std::uint16_t record_bytes = format == 0 ? 20 : 30;
  std::string points;
  for (const char flag : flags)
    points += packed(1, 2, 3) + std::string(3, '\0') + flag + std::string(record_bytes - 16, '\0');
  const auto first_point = static_cast<std::uint32_t>(375 + before.size());
  std::string header = "LASF" + std::string(371, '\0');
  const auto put = [&](std::size_t place, const std::string& bytes) {
    header.replace(place, bytes.size(), bytes);
  };
  put(24, "\1\4");
  put(94, packed(std::uint16_t{375}, first_point, before.empty() ? 0U : 1U, format, record_bytes));
  put(131, packed(1.0, 1.0, 1.0));
  put(235, packed(first_point + points.size(), after.empty() ? 0U : 1U, flags.size()));
  return header + before + points + after;
}

/// Codes and values between spaces.
inline std::string dxfOf(const std::string& blocks, const std::string& entities,
                         const std::string& header = "") {
  std::string words = "0 SECTION 2 HEADER " + header + "0 ENDSEC 0 SECTION 2 BLOCKS " + blocks +
                      "0 ENDSEC 0 SECTION 2 ENTITIES " + entities + "0 ENDSEC 0 EOF ";
  std::ranges::replace(words, ' ', '\n');
  return words;
}

}  // namespace plumbline::crafted
