#include "core/formats/clouds/point_records.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <limits>
#include <optional>
#include <string_view>

#include "core/formats/binary_file.h"
#include "core/formats/clouds/point_collector.h"
#include "core/formats/line_reader.h"
#include "core/formats/number_table.h"
#include "core/foundation/base/bytes.h"
#include "core/foundation/base/progress.h"
#include "core/foundation/base/rgb.h"
#include "core/foundation/geometry/pose.h"

namespace plumbline {
namespace {

std::optional<PointField> fieldNamed(const std::vector<PointField>& fields, std::string_view name) {
  for (const PointField& field : fields) {
    if (std::ranges::equal(field.name, name, {}, [](unsigned char letter) { return std::tolower(letter); }))
      return field;
  }
  return std::nullopt;
}

template <class T>
double load(const std::uint8_t* bytes, bool big_endian) {
  std::array<std::uint8_t, sizeof(T)> copy{};
  std::memcpy(copy.data(), bytes, sizeof(T));
  if (big_endian) std::ranges::reverse(copy);
  return static_cast<double>(std::bit_cast<T>(copy));
}

std::optional<PointField> channelNamed(const std::vector<PointField>& fields, const std::string& name) {
  return fieldNamed(fields, fieldNamed(fields, name) ? name : "diffuse_" + name);
}

/// Unlike a table, a cloud may hold "nan", "inf" or the largest float.
std::optional<double> valueIn(std::string_view word) {
  double value = 0;
  const auto [end, failure] = std::from_chars(word.begin(), word.end(), value);
  return failure == std::errc() && end == word.end() ? value : numberIn(word);
}

/// PCL writes a packed colour as a whole number, or as the float that has its bits.
std::uint32_t packedColourOf(double value) {
  if (value >= 1 && value <= UINT32_MAX) return static_cast<std::uint32_t>(value);
  return std::abs(value) <= std::numeric_limits<float>::max()
             ? std::bit_cast<std::uint32_t>(static_cast<float>(value))
             : 0;
}

double brightestOf(Scalar type) {
  if (type == Scalar::kFloat || type == Scalar::kDouble) return 1;
  return type == Scalar::kUint16 ? 65'535 : 255;
}

}  // namespace

std::size_t sizeOf(Scalar type) {
  return std::array<std::size_t, 10>{1, 1, 2, 2, 4, 4, 4, 8, 8, 8}.at(static_cast<std::size_t>(type));
}

double readScalar(const std::uint8_t* bytes, Scalar type, bool big_endian) {
  static constexpr std::array kLoaders{
      load<std::int8_t>,   load<std::uint8_t>, load<std::int16_t>, load<std::uint16_t>, load<std::int32_t>,
      load<std::uint32_t>, load<float>,        load<double>,       load<std::int64_t>,  load<std::uint64_t>};
  return kLoaders.at(static_cast<std::size_t>(type))(bytes, big_endian);
}

PointRecords::PointRecords(const std::vector<PointField>& fields, bool big_endian, PointCollector& collector)
    : position_{fieldNamed(fields, "x"), fieldNamed(fields, "y"), fieldNamed(fields, "z")},
      channels_{channelNamed(fields, "red"), channelNamed(fields, "green"), channelNamed(fields, "blue")},
      packed_colour_(fieldNamed(fields, fieldNamed(fields, "rgba") ? "rgba" : "rgb")),
      big_endian_(big_endian),
      collector_(collector) {
  if (!position_[0] || !position_[1]) throw Error(Text::tr("the points have no fields named x and y"));
  if (!position_[2]) collector.warnings.push_back(Text::tr("The points have no z, which is taken to be 0."));
  if (packed_colour_ && sizeOf(packed_colour_->type) != 4) packed_colour_.reset();
}

void PointRecords::add(const auto& value_of, const auto& bits_of) {
  const auto triple = [&](const auto& fields) {
    return Vector3(value_of(*fields[0]), value_of(*fields[1]), fields[2] ? value_of(*fields[2]) : 0);
  };
  std::optional<Rgb> colour;
  if (packed_colour_) {
    const auto [blue, green, red, alpha] =
        std::bit_cast<std::array<std::uint8_t, 4>>(bits_of(*packed_colour_));
    colour = {red, green, blue};
  } else if (channels_[0] && channels_[1] && channels_[2]) {
    colour = colourFrom(triple(channels_), brightestOf(channels_[0]->type));
  }
  collector_.add(triple(position_), colour);
}

void PointRecords::readBinary(ByteView data, std::size_t count) {
  for (std::size_t i = 0; i < count; ++i) {
    const auto read = [&](const PointField& field, Scalar type) {
      const std::size_t at = field.offset + i * field.stride;
      if (at + sizeOf(type) > data.size()) throw fewerPointsThanDeclared(count, i);
      return readScalar(&data[at], type, big_endian_);
    };
    add([&](const PointField& field) { return read(field, field.type); },
        [&](const PointField& field) { return static_cast<std::uint32_t>(read(field, Scalar::kUint32)); });
  }
}

void PointRecords::readBinary(BinaryFile& file, std::uint64_t count, std::size_t record_bytes,
                              const Progress& progress) {
  if (const std::uint64_t held = file.remaining() / record_bytes; held < count)
    throw fewerPointsThanDeclared(count, held);
  const std::uint64_t at_once = (1U << 20U) / record_bytes + 1;
  for (std::uint64_t done = 0; done < count; done += at_once) {
    progress.report(done, count);
    const std::size_t now = std::min(at_once, count - done);
    readBinary(file.read(now * record_bytes), now);
  }
}

void PointRecords::readText(LineReader& lines, std::uint64_t count, std::size_t columns,
                            const Progress& progress) {
  std::vector<std::string_view> words;
  for (std::uint64_t done = 0; done < count;) {
    if (done % PointCollector::kBlockPoints == 0) progress.report(done, count);
    if (!lines.next()) throw fewerPointsThanDeclared(count, done);
    splitWords(lines.line(), words);
    if (words.empty()) continue;
    ++done;
    if (words.size() != columns)
      throw Error(Text::tr("point %1 should hold %2 numbers").arg(done).arg(columns));
    const auto value_of = [&](const PointField& field) {
      const std::string_view word = words[field.column];
      if (const std::optional<double> value = valueIn(word)) return *value;
      throw Error(Text::tr("point %1: “%2” is not a number").arg(done).arg(std::string(word)));
    };
    add(value_of, [&](const PointField& field) { return packedColourOf(value_of(field)); });
  }
}

std::uint64_t countIn(std::string_view word) {
  std::uint64_t count = 0;
  const auto [end, failure] = std::from_chars(word.begin(), word.end(), count);
  if (failure != std::errc() || end != word.end()) throw Error(Text::tr("the header is damaged"));
  return count;
}

}  // namespace plumbline
