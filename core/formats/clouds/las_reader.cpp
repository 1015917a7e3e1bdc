#include <algorithm>
#include <array>
#include <optional>

#include "core/base/bytes.h"
#include "core/base/files.h"
#include "core/base/progress.h"
#include "core/base/rgb.h"
#include "core/formats/binary_file.h"
#include "core/formats/clouds/cloud_readers.h"
#include "core/formats/clouds/point_collector.h"
#include "core/geometry/pose.h"

namespace plumbline {
namespace {

constexpr double kFoot = 0.3048;
constexpr double kSurveyFoot = 1200.0 / 3937;

/// For each of the point formats 0 to 10.
constexpr std::array<std::size_t, 11> kRecordBytes{20, 28, 26, 34, 57, 63, 30, 36, 38, 59, 67};
constexpr std::array<std::size_t, 11> kColourPlace{0, 0, 20, 28, 0, 28, 0, 30, 30, 0, 30};

struct LasHeader {
  std::uint16_t size = 0;
  std::uint32_t first_point = 0;
  std::uint32_t extra_records = 0;
  std::uint8_t format = 0;
  std::uint16_t record_bytes = 0;
  std::uint64_t count = 0;
  std::array<double, 3> scale{};
  std::array<double, 3> offset{};
};

LasHeader readLasHeader(BinaryFile& file) {
  file.seek(24);
  const auto [major, minor] = file.read<std::array<std::uint8_t, 2>>();
  file.seek(94);
  LasHeader header{file.read<std::uint16_t>(), file.read<std::uint32_t>(), file.read<std::uint32_t>(),
                   file.read<std::uint8_t>(),  file.read<std::uint16_t>(), file.read<std::uint32_t>()};
  if (header.format >= 64)
    throw Error(
        Text::tr("this is a compressed LAZ file. Convert it to LAS with “laszip -i scan.laz -o scan.las”, "
                 "“pdal translate scan.laz scan.las” or CloudCompare"));
  if (major != 1 || minor > 4)
    throw Error(Text::tr("this is LAS %1.%2, and only 1.0 to 1.4 can be read").arg(major).arg(minor));
  file.seek(131);
  header.scale = file.read<std::array<double, 3>>();
  header.offset = file.read<std::array<double, 3>>();
  if (minor == 4) {
    file.seek(247);
    if (const auto count = file.read<std::uint64_t>(); count > 0) header.count = count;
  }
  const bool sound = header.format < kRecordBytes.size() &&
                     header.record_bytes >= kRecordBytes.at(header.format) && header.size >= 227 &&
                     header.first_point >= header.size &&
                     std::ranges::all_of(header.scale, [](double scale) { return std::isnormal(scale); });
  if (!sound) throw Error(Text::tr("the header is damaged"));
  return header;
}

/// GeoTIFF keys are four shorts each, of which the last is the value.
double unitInGeoKeys(const Bytes& record) {
  constexpr std::uint16_t kLinearUnits = 3076;
  for (ByteReader keys(record); keys.remaining() >= 8;) {
    const auto key = keys.read<std::array<std::uint16_t, 4>>();
    if (key[0] == kLinearUnits && (key[3] == 9002 || key[3] == 9003))
      return key[3] == 9002 ? kFoot : kSurveyFoot;
  }
  return 0;
}

double unitInWellKnownText(const Bytes& record) {
  const std::string text(record.begin(), record.end());
  if (text.find(",0.3048006") != std::string::npos) return kSurveyFoot;
  return text.find(",0.3048") != std::string::npos ? kFoot : 0;
}

/// 0 unless the coordinate system is in feet.
double declaredUnit(BinaryFile& file, const LasHeader& header) {
  constexpr std::uint64_t kRecordHeader = 54;
  double unit = 0;
  std::uint64_t place = header.size;
  for (std::uint32_t i = 0;
       i < header.extra_records && place + kRecordHeader <= header.first_point && unit == 0; ++i) {
    file.seek(place + 18);
    const auto [id, length] = file.read<std::array<std::uint16_t, 2>>();
    file.seek(place + kRecordHeader);
    if (id == 34'735) unit = unitInGeoKeys(file.read(length));
    if (id == 2112) unit = unitInWellKnownText(file.read(length));
    place += kRecordHeader + length;
  }
  return unit;
}

template <class T>
Vector3 tripleAt(const Bytes& bytes, std::size_t place) {
  std::array<T, 3> values{};
  std::memcpy(values.data(), &bytes[place], sizeof(values));
  return {1.0 * values[0], 1.0 * values[1], 1.0 * values[2]};
}

}  // namespace

void readLas(const Path& path, PointCollector& collector, const Progress& progress) {
  BinaryFile file(path);
  const LasHeader header = readLasHeader(file);
  collector.metres_per_unit = declaredUnit(file, header);
  file.seek(header.first_point);
  if (const std::uint64_t held = file.remaining() / header.record_bytes; held < header.count)
    throw fewerPointsThanDeclared(header.count, held);
  const Vector3 scale(header.scale.data());
  const Vector3 offset(header.offset.data());
  const std::size_t colour_place = kColourPlace.at(header.format);
  const std::uint64_t at_once = (1U << 21U) / header.record_bytes;
  double brightest = 0;
  for (std::uint64_t done = 0; done < header.count; done += at_once) {
    progress.report(done, header.count);
    const Bytes records = file.read(std::min(at_once, header.count - done) * header.record_bytes);
    // Colours should use 16 bits, but many writers use 8, and some leave them all black.
    for (std::size_t at = colour_place; colour_place > 0 && brightest <= 255 && at < records.size();
         at += header.record_bytes)
      brightest = std::max(brightest, tripleAt<std::uint16_t>(records, at).maxCoeff());
    for (std::size_t at = 0; at < records.size(); at += header.record_bytes) {
      std::optional<Rgb> colour;
      if (brightest > 0)
        colour =
            colourFrom(tripleAt<std::uint16_t>(records, at + colour_place), brightest > 255 ? 65'535 : 255);
      collector.add(tripleAt<std::int32_t>(records, at).cwiseProduct(scale) + offset, colour);
    }
  }
}

}  // namespace plumbline
