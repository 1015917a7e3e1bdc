#include "core/formats/dxf_lines.h"

#include <algorithm>
#include <fstream>
#include <map>
#include <span>

#include "core/base/error.h"
#include "core/base/units.h"
#include "core/formats/number_table.h"

namespace plumbline {
namespace {
constexpr std::size_t kMostDxfLines = 2'000'000;
constexpr int kDeepestBlock = 16;

/// A group with code 0, and those up to the next.
struct DxfRecord {
  std::string type;
  std::vector<std::pair<int, std::string>> groups{};
  std::size_t line = 0;

  [[nodiscard]] std::string text(int code) const {
    const auto found = std::ranges::find(groups, code, &std::pair<int, std::string>::first);
    return found == groups.end() ? "" : found->second;
  }
  [[nodiscard]] double numberFrom(const std::string& word) const {
    const std::optional<double> value = numberIn(word);
    if (!value || !(std::abs(*value) < 1e15))
      throw Error(Text::tr("the entity at line %1 has “%2” where a number belongs").arg(line).arg(word));
    return *value;
  }
  [[nodiscard]] double number(int code, double absent = 0) const {
    return text(code).empty() ? absent : numberFrom(text(code));
  }
  [[nodiscard]] Vector2 point(int code) const { return {number(code), number(code + 10)}; }
  [[nodiscard]] bool isClosed() const { return std::fmod(number(70), 2) == 1; }
  /// CAD programs mirror an entity by turning its plane over.
  [[nodiscard]] Eigen::Affine2d plane() const {
    return Eigen::Affine2d(Eigen::Scaling(number(230, 1) < 0 ? -1.0 : 1.0, 1.0));
  }
};

std::string withoutBlanks(const std::string& line) {
  const std::size_t first = line.find_first_not_of(" \t\r\xEF\xBB\xBF");
  return first == std::string::npos ? "" : line.substr(first, line.find_last_not_of(" \t\r") + 1 - first);
}

std::vector<DxfRecord> recordsIn(const Path& file) {
  std::ifstream stream = openForReading(file);
  std::vector<DxfRecord> records;
  std::size_t line = 1;
  // Bytes, not text: old drawings use code pages, and only their numbers matter here.
  for (std::string code_text, value; std::getline(stream, code_text) && std::getline(stream, value);
       line += 2) {
    const double code = numberIn(withoutBlanks(code_text)).value_or(-1);
    if (!(code >= 0 && code < 1100))
      throw Error(line == 1 ? Text::tr("this is not a text DXF. Save the drawing as ASCII DXF")
                            : Text::tr("line %1 is not a DXF group code").arg(line));
    if (code == 0 || code == 9) {
      records.push_back({withoutBlanks(value), {}, line});
      if (records.back().type == "EOF") return records;
    } else if (!records.empty()) {
      records.back().groups.emplace_back(static_cast<int>(code), withoutBlanks(value));
    }
  }
  throw Error(Text::tr("the drawing is cut off"));
}

struct DxfVertex {
  Vector2 place;
  bool starts_arc = false;
};

class DxfFlattener {
 public:
  explicit DxfFlattener(std::span<const DxfRecord> records) {
    for (auto record = records.begin(); record != records.end(); ++record) {
      if (record->type == "BLOCK") blocks_[record->text(2)] = {record, records.end()};
    }
  }

  /// Up to the end of the block or the section.
  void add(std::span<const DxfRecord> records, const Eigen::Affine2d& world_from_here, int depth) {
    for (auto record = records.begin() + 1;
         record != records.end() && record->type != "ENDBLK" && record->type != "ENDSEC"; ++record) {
      if (++visited_ > 10 * kMostDxfLines || lines.size() > kMostDxfLines || depth > kDeepestBlock)
        throw Error(Text::tr("the drawing is too large"));
      if (record->text(67) == "1") continue;
      if (record->type == "LINE")
        lines.push_back({world_from_here * record->point(10), world_from_here * record->point(11)});
      if (record->type.ends_with("POLYLINE"))
        addPolyline(verticesOf({record, records.end()}), record->isClosed(),
                    world_from_here * record->plane());
      if (record->type != "INSERT" || !blocks_.contains(record->text(2))) continue;
      const std::span<const DxfRecord> block = blocks_[record->text(2)];
      add(block,
          world_from_here * record->plane() * Eigen::Translation2d(record->point(10)) *
              Eigen::Rotation2Dd(record->number(50) * kDegree) *
              Eigen::Scaling(record->number(41, 1), record->number(42, 1)) *
              Eigen::Translation2d(-block.front().point(10)),
          depth + 1);
    }
  }

  std::vector<PlanLine> lines;

 private:
  static std::vector<DxfVertex> verticesOf(std::span<const DxfRecord> records) {
    std::vector<DxfVertex> vertices;
    const DxfRecord& head = records.front();
    for (const DxfRecord& vertex : records.subspan(1)) {
      if (vertex.type != "VERTEX") break;
      vertices.push_back({vertex.point(10), vertex.number(42) != 0});
    }
    if (head.type == "POLYLINE") return vertices;
    for (const auto& [code, word] : head.groups) {
      if (code == 10) vertices.push_back({{head.numberFrom(word), 0}});
      if (code == 20 && !vertices.empty()) vertices.back().place.y() = head.numberFrom(word);
      if (code == 42 && !vertices.empty()) vertices.back().starts_arc = head.numberFrom(word) != 0;
    }
    return vertices;
  }

  void addPolyline(const std::vector<DxfVertex>& vertices, bool closed,
                   const Eigen::Affine2d& world_from_here) {
    for (std::size_t i = 0; i + (closed ? 0 : 1) < vertices.size(); ++i) {
      if (!vertices[i].starts_arc)
        lines.push_back({world_from_here * vertices[i].place,
                         world_from_here * vertices[(i + 1) % vertices.size()].place});
    }
  }

  std::map<std::string, std::span<const DxfRecord>> blocks_;
  std::size_t visited_ = 0;
};
}  // namespace

DxfLines readDxfLines(const Path& file) {
  return namingFile(file, [&] {
    const std::vector<DxfRecord> records = recordsIn(file);
    DxfFlattener flattener(records);
    DxfLines drawing;
    for (auto record = records.begin(); record != records.end(); ++record) {
      static const std::map<std::string, double> units{{"1", 0.0254}, {"2", 0.3048}, {"4", 0.001},
                                                       {"5", 0.01},   {"6", 1},      {"14", 0.1}};
      if (record->type == "$INSUNITS" && units.contains(record->text(70)))
        drawing.metres_per_unit = units.at(record->text(70));
      if (record->type == "SECTION" && record->text(2) == "ENTITIES")
        flattener.add({record, records.end()}, Eigen::Affine2d::Identity(), 0);
    }
    drawing.lines = std::move(flattener.lines);
    std::erase_if(drawing.lines, [](const PlanLine& line) {
      return !(line[0] - line[1]).allFinite() || line[0] == line[1];
    });
    if (drawing.lines.empty()) throw Error(Text::tr("the drawing holds no straight lines"));
    return drawing;
  });
}

}  // namespace plumbline
