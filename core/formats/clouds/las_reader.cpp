#include <algorithm>
#include <array>
#include <optional>
#include <string_view>

#include "core/formats/binary_file.h"
#include "core/formats/clouds/cloud_readers.h"
#include "core/formats/clouds/point_collector.h"
#include "core/formats/limits.h"
#include "core/formats/number_table.h"
#include "core/foundation/base/bytes.h"
#include "core/foundation/base/files.h"
#include "core/foundation/base/progress.h"
#include "core/foundation/base/rgb.h"
#include "core/foundation/base/units.h"
#include "core/foundation/geometry/pose.h"

namespace plumbline {
namespace {

constexpr double kFoot = 0.3048;
constexpr double kSurveyFoot = 1200.0 / 3937;

/// For each of the point formats 0 to 10.
constexpr std::array<std::size_t, 11> kRecordBytes{20, 28, 26, 34, 57, 63, 30, 36, 38, 59, 67};
constexpr std::array<std::size_t, 11> kColourPlace{0, 0, 20, 28, 0, 28, 0, 30, 30, 0, 30};
constexpr std::array<std::size_t, 11> kSourceIdPlace{18, 18, 18, 18, 18, 18, 20, 20, 20, 20, 20};
constexpr std::size_t kFlagsPlace = 15;

struct LasHeader {
  std::uint16_t size = 0;
  std::uint32_t first_point = 0;
  std::uint32_t extra_records = 0;
  std::uint8_t format = 0;
  std::uint16_t record_bytes = 0;
  std::uint64_t count = 0;
  std::array<double, 3> scale{};
  std::array<double, 3> offset{};
  bool prefers_text = false;  ///< to GeoTIFF keys, for its coordinate system
  std::uint8_t withheld_bit = 0;
  std::uint64_t first_trailing_record = 0;
  std::uint32_t trailing_records = 0;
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
  if (major != 1 || minor > 5)
    throw Error(Text::tr("this is LAS %1.%2, and only 1.0 to 1.5 can be read").arg(major).arg(minor));
  file.seek(131);
  header.scale = file.read<std::array<double, 3>>();
  header.offset = file.read<std::array<double, 3>>();
  if (minor > 0) header.withheld_bit = header.format < 6 ? 0x80 : 0x04;
  if (minor >= 4 && header.size >= 375) {
    file.seek(6);
    header.prefers_text = (file.read<std::uint16_t>() & 0x10U) != 0;
    file.seek(235);
    header.first_trailing_record = file.read<std::uint64_t>();
    header.trailing_records = file.read<std::uint32_t>();
    if (header.first_trailing_record < header.first_point) header.trailing_records = 0;
    if (const auto count = file.read<std::uint64_t>(); count > 0) header.count = count;
  }
  const bool sound = header.format < kRecordBytes.size() &&
                     header.record_bytes >= kRecordBytes.at(header.format) && header.size >= 227 &&
                     header.first_point >= header.size &&
                     std::ranges::all_of(header.scale, [](double scale) { return std::isnormal(scale); });
  if (!sound) throw Error(Text::tr("the header is damaged"));
  return header;
}

/// Metres to the unit, or 0 where the file does not say.
struct LasUnits {
  double plan = 0;
  double height = 0;
};

/// GeoTIFF keys are four shorts each. The second is 0 if the last is the value itself.
LasUnits unitsInGeoKeys(const Bytes& record) {
  constexpr std::uint16_t kLinearUnits = 3076;
  constexpr std::uint16_t kVerticalUnits = 4099;
  LasUnits units;
  for (ByteReader keys(record); keys.remaining() >= 8;) {
    const auto [key, location, count, code] = keys.read<std::array<std::uint16_t, 4>>();
    const double unit = code == 9001 ? 1 : code == 9002 ? kFoot : code == 9003 ? kSurveyFoot : 0;
    if (key == kLinearUnits && location == 0) units.plan = unit;
    if (key == kVerticalUnits && location == 0) units.height = unit;
  }
  return units;
}

/// From what follows "UNIT[": a name in quotes, then its size in metres.
double unitAtStartOf(std::string_view text) {
  text = text.substr(0, kLongestName);
  const std::string_view name = text.substr(0, text.find(','));
  text.remove_prefix(std::min(text.size(), text.find_first_not_of(", ", name.size())));
  const double metres = numberIn(text.substr(0, text.find_first_of(",] "))).value_or(0);
  // Some writers give a foot the size 1.
  if (metres == 1 && name.find("oot") != std::string_view::npos)
    return name.find("US") == std::string_view::npos ? kFoot : kSurveyFoot;
  return metres >= kMillimetre && metres <= 1 ? metres : 0;
}

/// Well-known text nests as KEYWORD[...]. A unit belongs to the system that it, or its axis, stands in.
LasUnits unitsInWellKnownText(const Bytes& record) {
  const std::string text(record.begin(), record.end());
  LasUnits units;
  std::vector<std::string> within;
  std::string keyword;
  bool quoted = false;
  for (std::size_t i = 0; i < text.size(); ++i) {
    quoted = quoted != (text[i] == '"');
    if (quoted || text[i] <= ' ') continue;
    if (text[i] == ']' && !within.empty()) within.pop_back();
    if (text[i] == '[') {
      if (std::ssize(within) == kDeepestNesting) throw nestedTooDeeply(kDeepestNesting);
      if (!within.empty() && (keyword == "UNIT" || keyword == "LENGTHUNIT")) {
        const std::string& system =
            within[within.size() - (within.back() == "AXIS" && within.size() > 1 ? 2 : 1)];
        const double unit = unitAtStartOf(std::string_view(text).substr(i + 1));
        if (system.starts_with("VERT")) units.height = unit;
        if (system == "PROJCS" || system == "LOCAL_CS" || system == "PROJCRS" || system == "ENGCRS")
          units.plan = unit;
      }
      within.push_back(keyword);
    }
    keyword += text[i];
    if (text[i] == '[' || text[i] == ']' || text[i] == ',') keyword.clear();
  }
  return units;
}

/// The coordinate system stands in a record before the points, or in an extended one after them.
LasUnits declaredUnits(BinaryFile& file, const LasHeader& header) {
  LasUnits from_keys;
  LasUnits from_text;
  const auto search = [&](std::uint64_t place, std::uint64_t end, std::uint32_t count, bool extended) {
    const std::uint64_t head = extended ? 60 : 54;
    for (; count > 0 && place <= end && head <= end - place; --count) {
      file.seek(place + 2);
      const auto letters = file.read<std::array<char, 16>>();
      const std::string owner(letters.begin(), std::ranges::find(letters, '\0'));
      const auto id = file.read<std::uint16_t>();
      const std::uint64_t length = extended ? file.read<std::uint64_t>() : file.read<std::uint16_t>();
      file.seek(place + head);
      if (length > file.remaining()) return;
      if (owner == "LASF_Projection" && id == 34'735)
        from_keys = unitsInGeoKeys(file.read(length, kLargestHeader));
      if ((owner == "LASF_Projection" || (owner == "liblas" && from_text.plan == 0)) && id == 2112)
        from_text = unitsInWellKnownText(file.read(length, kLargestHeader));
      place += head + length;
    }
  };
  search(header.size, header.first_point, header.extra_records, false);
  search(header.first_trailing_record, file.size(), header.trailing_records, true);
  return from_text.plan != 0 && (header.prefers_text || from_keys.plan == 0) ? from_text : from_keys;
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
  const LasUnits units = declaredUnits(file, header);
  // Writers declare metres by default, so that is left to be judged by the size.
  collector.metres_per_unit = units.plan == 1 ? 0 : units.plan;
  const double stretch = units.plan > 0 && units.height > 0 ? units.height / units.plan : 1;
  if (std::abs(stretch - 1) > 1e-3)
    collector.warnings.push_back(
        Text::tr("The file gives z in another unit than x and y. It was converted to theirs."));
  file.seek(header.first_point);
  const std::uint64_t end =
      header.trailing_records > 0 ? std::min(header.first_trailing_record, file.size()) : file.size();
  if (const std::uint64_t held = (end - header.first_point) / header.record_bytes; held < header.count)
    throw fewerPointsThanDeclared(header.count, held);
  const Vector3 scale = Vector3(header.scale.data()).cwiseProduct(Vector3(1, 1, stretch));
  const Vector3 offset = Vector3(header.offset.data()).cwiseProduct(Vector3(1, 1, stretch));
  std::uint64_t withheld = 0;
  const std::size_t colour_place = kColourPlace.at(header.format);
  const std::size_t id_place = kSourceIdPlace.at(header.format);
  const std::uint16_t first_set_up = collector.set_up;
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
      if ((records[at + kFlagsPlace] & header.withheld_bit) != 0) {
        ++withheld;
        continue;
      }
      std::optional<Rgb> colour;
      if (brightest > 0)
        colour =
            colourFrom(tripleAt<std::uint16_t>(records, at + colour_place), brightest > 255 ? 65'535 : 255);
      collector.set_up = static_cast<std::uint16_t>(first_set_up + records[at + id_place] +
                                                    256 * records[at + id_place + 1]);
      collector.add(tripleAt<std::int32_t>(records, at).cwiseProduct(scale) + offset, colour);
    }
  }
  if (withheld > 0)
    collector.warnings.push_back(
        Text::tr("Points that the file marks as withheld were left out: %1.").arg(withheld));
}

}  // namespace plumbline
