#include "core/formats/clouds/cloud_writers.h"

#include <algorithm>
#include <optional>

#include "core/foundation/base/bytes.h"
#include "core/foundation/base/files.h"
#include "core/foundation/geometry/cloud.h"
#include "core/foundation/geometry/pose.h"

namespace plumbline {
namespace {

Vector3 placeIn(const std::optional<SourceFrame>& source, const CloudPoint& point) {
  const Vector3 place(point.x, point.y, point.z);
  return source ? Vector3(source->source_from_shaft * place / source->metres_per_unit) : place;
}

/// `record` packs one point.
void writeRecords(const Path& file, const std::string& header, const Cloud& cloud, const auto& record) {
  writeWholeFile(file, [&](std::ostream& out) {
    out << header;
    for (const Slab& slab : cloud.slabs) {
      ByteWriter records;
      for (std::size_t i = 0; i < slab.points.size(); ++i)
        record(records, slab.points[i], i < slab.colours.size() ? slab.colours[i] : kUnseenColour);
      const Bytes bytes = records.release();
      out.write(reinterpret_cast<const char*>(bytes.data()), std::ssize(bytes));
    }
  });
}

void writePosition(ByteWriter& out, const std::optional<SourceFrame>& source, const CloudPoint& point) {
  if (!source) return out.write(std::array{point.x, point.y, point.z});
  for (const double value : placeIn(source, point)) out.write(value);
}

bool isColoured(const Cloud& cloud) {
  return !cloud.slabs.empty() && !cloud.slabs.front().colours.empty();
}

}  // namespace

void writePcd(const Path& file, const Cloud& cloud, const std::optional<SourceFrame>& source) {
  const bool coloured = isColoured(cloud);
  const std::string count = std::to_string(cloud.size());
  const std::string header =
      std::string("# .PCD v0.7 - Point Cloud Data file format\nVERSION 0.7\nFIELDS x y z ") +
      (coloured ? "rgb " : "") + "deviation\nSIZE " + (source ? "8 8 8" : "4 4 4") +
      (coloured ? " 4 4\nTYPE F F F F F\nCOUNT 1 1 1 1 1" : " 4\nTYPE F F F F\nCOUNT 1 1 1 1") + "\nWIDTH " +
      count + "\nHEIGHT 1\nVIEWPOINT 0 0 0 1 0 0 0\nPOINTS " + count + "\nDATA binary\n";
  writeRecords(file, header, cloud, [&](ByteWriter& out, const CloudPoint& point, const Rgb& colour) {
    writePosition(out, source, point);
    // PCL keeps the three bytes in the bits of a float.
    if (coloured) out.write(std::array<std::uint8_t, 4>{colour[2], colour[1], colour[0], 0});
    out.write(point.deviation);
  });
}

void writePly(const Path& file, const Cloud& cloud, const std::optional<SourceFrame>& source) {
  const bool coloured = isColoured(cloud);
  std::string header =
      "ply\nformat binary_little_endian 1.0\nelement vertex " + std::to_string(cloud.size()) + "\n";
  for (const char* axis : {"x\n", "y\n", "z\n"})
    header += std::string(source ? "property double " : "property float ") + axis;
  if (coloured) header += "property uchar red\nproperty uchar green\nproperty uchar blue\n";
  writeRecords(file, header + "property float deviation\nend_header\n", cloud,
               [&](ByteWriter& out, const CloudPoint& point, const Rgb& colour) {
                 writePosition(out, source, point);
                 if (coloured) out.write(colour);
                 out.write(point.deviation);
               });
}

void writeLas(const Path& file, const Cloud& cloud, const std::optional<SourceFrame>& source) {
  constexpr std::uint16_t kHeaderBytes = 227;
  const bool coloured = isColoured(cloud);
  Eigen::AlignedBox3d bounds;
  for (const Slab& slab : cloud.slabs) {
    for (const CloudPoint& point : slab.points) bounds.extend(placeIn(source, point));
  }
  const double step = std::pow(10, std::floor(std::log10(1.001e-4 / (source ? source->metres_per_unit : 1))));
  const Vector3 offset = bounds.min().array().floor();
  const auto steps_to = [&](const Vector3& place) {
    return Vector3(((place - offset) / step).array().round());
  };
  const auto count = static_cast<std::uint32_t>(cloud.size());
  ByteWriter numbers;
  numbers.write(kHeaderBytes);
  numbers.write(std::array<std::uint32_t, 2>{kHeaderBytes, 0});
  numbers.write(std::array<std::uint8_t, 3>{static_cast<std::uint8_t>(coloured ? 2 : 0),
                                            static_cast<std::uint8_t>(coloured ? 26 : 20), 0});
  numbers.write(std::array<std::uint32_t, 6>{count, count});
  numbers.write(std::array{step, step, step, offset.x(), offset.y(), offset.z()});
  for (const int axis : {0, 1, 2}) {
    for (const Vector3& corner : {bounds.max(), bounds.min()})
      numbers.write(offset[axis] + step * steps_to(corner)[axis]);
  }
  std::string header(94, '\0');
  header.replace(0, 4, "LASF").replace(24, 7, "\1\2OTHER").replace(58, 9, "Plumbline");
  std::ranges::copy(numbers.release(), std::back_inserter(header));
  writeRecords(file, header, cloud, [&](ByteWriter& out, const CloudPoint& point, const Rgb& colour) {
    for (const double steps : steps_to(placeIn(source, point))) out.write(static_cast<std::int32_t>(steps));
    // No intensity, and the first return of one.
    out.write(std::array<std::uint8_t, 8>{0, 0, 0b001001});
    for (std::size_t channel = 0; coloured && channel < 3; ++channel)
      out.write(static_cast<std::uint16_t>(257 * colour.at(channel)));
  });
}

}  // namespace plumbline
