#pragma once

#include <array>
#include <optional>
#include <string_view>

#include "core/formats/binary_file.h"
#include "core/formats/clouds/point_collector.h"
#include "core/formats/line_reader.h"
#include "core/foundation/base/bytes.h"
#include "core/foundation/base/progress.h"

namespace plumbline {

enum class Scalar : std::uint8_t {
  kInt8,
  kUint8,
  kInt16,
  kUint16,
  kInt32,
  kUint32,
  kFloat,
  kDouble,
  kInt64,
  kUint64
};

std::size_t sizeOf(Scalar type);
double readScalar(const std::uint8_t* bytes, Scalar type, bool big_endian);

struct PointField {
  std::string name;
  Scalar type = Scalar::kFloat;
  std::size_t offset = 0;  ///< of the first point's value, in bytes
  std::size_t stride = 0;  ///< from one point's value to the next
  std::size_t column = 0;  ///< in a line of text
};

/// Finds position and colour among the named fields of PCD, PLY and PointCloud2.
class PointRecords {
 public:
  PointRecords(const std::vector<PointField>& fields, bool big_endian, PointCollector& collector);

  /// Throws an Error unless `data` holds that many.
  void readBinary(ByteView data, std::size_t count);
  void readBinary(BinaryFile& file, std::uint64_t count, std::size_t record_bytes, const Progress& progress);
  void readText(LineReader& lines, std::uint64_t count, std::size_t columns, const Progress& progress);

 private:
  void add(const auto& value_of, const auto& bits_of);

  std::array<std::optional<PointField>, 3> position_;
  std::array<std::optional<PointField>, 3> channels_;
  std::optional<PointField> packed_colour_;
  bool big_endian_;
  PointCollector& collector_;
};

/// A count in a text header. Throws an Error if it is none.
std::uint64_t countIn(std::string_view word);

}  // namespace plumbline
