#pragma once

#include <cstdint>

#include "core/foundation/base/error.h"

// What a reader takes from one file. docs/formats.md states these, and LineReader's default for a table's
// line. Include this only from .cpp files, so that a change recompiles little.

namespace plumbline {

constexpr std::uint64_t kMegabyte = 1U << 20U;

/// Of a bag's record, a PCD or PLY file, or a LAS coordinate system; and a whole camera file.
constexpr std::uint64_t kLargestHeader = kMegabyte;
/// A bag's chunk or message, packed or not.
constexpr std::uint64_t kLargestRecord = 1024 * kMegabyte;
constexpr std::uint64_t kLargestXml = 64 * kMegabyte;
constexpr std::uint64_t kLargestTable = 256 * kMegabyte;
constexpr std::uint64_t kLargestPictureFile = 256 * kMegabyte;

/// Any file may unpack to the first of these, and to the second times its own size on top.
constexpr std::uint64_t kUnpackedAllowance = 64 * kMegabyte;
constexpr std::uint64_t kMostExpansion = 1000;

constexpr std::size_t kLongestLogLine = 60'000;
/// Of a PCD or PLY header, or a DXF.
constexpr std::size_t kLongestHeaderLine = 65'536;
/// Of a topic, a type, a frame or a joint.
constexpr std::size_t kLongestName = 1000;

constexpr std::size_t kMostTopics = 10'000;
constexpr std::size_t kMostConnections = 100'000;
constexpr std::size_t kMostRecordsInChunk = 1'000'000;
constexpr std::size_t kMostPointsInMessage = 50'000'000;
/// Of a point; also the values in one field, a message's joints or transforms, and a camera file's numbers.
constexpr std::size_t kMostFields = 10'000;
constexpr std::size_t kMostDamagedLines = 1'000'000;
constexpr std::size_t kMostTableRows = 5'000'000;
constexpr std::size_t kMostListedFrames = 2'000'000;
constexpr std::uint64_t kMostPixels = 120'000'000;
/// Lines and placed blocks, both as stored and once every block is put in its places.
constexpr std::size_t kMostDxfLines = 2'000'000;
constexpr std::size_t kMostDxfGroups = 1'000'000;
constexpr int kDeepestDxfBlock = 16;
/// Of XML and YAML.
constexpr int kDeepestNesting = 100;

/// So that the difference of two times fits a Duration.
constexpr double kLatestSecond = 4e9;

inline Error tooMany(const Text& things, std::uint64_t limit) {
  return Error(Text::tr("there are too many %1: the limit is %2").arg(things).arg(limit));
}

inline Error tooLarge(const Text& thing, std::uint64_t limit) {
  return Error(Text::tr("%1 is too large: the limit is %2 MB").arg(thing).arg(limit / kMegabyte));
}

inline Error nestedTooDeeply(int limit) {
  return tooMany(Text::tr("levels of nesting"), limit);
}

inline void checkNameLength(std::size_t length) {
  if (length > kLongestName) throw tooMany(Text::tr("characters in a name"), kLongestName);
}

inline void checkFieldCount(std::size_t count) {
  if (count > kMostFields) throw tooMany(Text::tr("fields"), kMostFields);
}

/// Refuses a decompression bomb.
inline void checkExpansion(std::uint64_t unpacked, std::uint64_t file_size) {
  if (const std::uint64_t limit = kUnpackedAllowance + kMostExpansion * file_size; unpacked > limit)
    throw tooLarge(Text::tr("the unpacked data"), limit);
}

}  // namespace plumbline
