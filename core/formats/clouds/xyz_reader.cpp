#include <algorithm>
#include <array>
#include <optional>
#include <span>
#include <string_view>

#include "core/formats/clouds/cloud_readers.h"
#include "core/formats/clouds/point_collector.h"
#include "core/formats/number_table.h"
#include "core/foundation/base/error.h"
#include "core/foundation/base/progress.h"
#include "core/foundation/geometry/pose.h"

namespace plumbline {
namespace {

using Columns = std::array<std::size_t, 3>;
using Names = std::array<std::vector<std::string_view>, 3>;

/// "//x" and "x (mm)" are both x.
std::string_view firstWordOf(std::string_view heading) {
  constexpr std::string_view kLetters = "abcdefghijklmnopqrstuvwxyz";
  heading.remove_prefix(std::min(heading.size(), heading.find_first_of(kLetters)));
  return heading.substr(0, heading.find_first_not_of(kLetters));
}

std::optional<Columns> columnsNamed(const NumberTable& table, const Names& names, std::size_t count) {
  Columns columns{};
  for (std::size_t i = 0; i < names.size(); ++i) {
    const auto found = std::ranges::find_first_of(table.headings, names.at(i), {}, firstWordOf);
    columns.at(i) = found - table.headings.begin();
    if (found == table.headings.end() || columns.at(i) >= count) return std::nullopt;
  }
  return columns;
}

/// Surveyors' tables often begin each row with a running number.
bool startsWithPointNumbers(const std::vector<NumberRow>& rows) {
  for (std::size_t i = 0; i < rows.size(); ++i) {
    if (rows[i].numbers.size() < 4 ||
        rows[i].numbers[0] != std::round(rows[0].numbers[0]) + static_cast<double>(i))
      return false;
  }
  return rows.size() > 1;
}

/// With no headings, three whole bytes straight after the position, or after an intensity, are a colour.
std::optional<Columns> guessedColour(const std::vector<NumberRow>& rows, std::size_t after) {
  const std::size_t count = rows.front().numbers.size();
  if (count != after + 3 && count != after + 4) return std::nullopt;
  for (const NumberRow& row : rows) {
    for (const double value : std::span(row.numbers).last(3)) {
      if (value < 0 || value > 255 || value != std::round(value)) return std::nullopt;
    }
  }
  return Columns{count - 3, count - 2, count - 1};
}

double unitOf(const NumberTable& table, const Columns& position) {
  if (std::ranges::max(position) >= table.headings.size()) return 1;
  const double unit = table.metresPerUnit(position[0]);
  if (table.metresPerUnit(position[1]) != unit || table.metresPerUnit(position[2]) != unit)
    throw Error(Text::tr("the headings of x, y and z must name the same unit"));
  return unit;
}

}  // namespace

void readXyz(const Path& path, PointCollector& collector, const Progress& progress) {
  TableReader reader(path, {.numbers = 3, .more_numbers = true, .maybe_named = true});
  std::vector<NumberRow> first_rows;
  for (const NumberRow* row = nullptr; first_rows.size() < 50 && (row = reader.next()) != nullptr;)
    first_rows.push_back(*row);
  const std::size_t count = first_rows.front().numbers.size();
  const NumberTable& table = reader.table();
  const std::size_t first = startsWithPointNumbers(first_rows) ? 1 : 0;
  const Columns position = columnsNamed(table,
                                        {{{"x", "e", "east", "easting"},
                                          {"y", "n", "north", "northing"},
                                          {"z", "h", "height", "elevation"}}},
                                        count)
                               .value_or(Columns{first, first + 1, first + 2});
  std::optional<Columns> colour = columnsNamed(table, {{{"r", "red"}, {"g", "green"}, {"b", "blue"}}}, count);
  if (!colour && table.headings.front().empty()) colour = guessedColour(first_rows, first + 3);
  if (const double unit = unitOf(table, position); unit != 1) collector.metres_per_unit = unit;

  const auto add = [&](const NumberRow& row) {
    if (row.numbers.size() != count)
      throw Error(Text::tr("line %1 should hold %2 numbers").arg(row.line).arg(count));
    const auto triple = [&](const Columns& at) {
      return Vector3(row.numbers[at[0]], row.numbers[at[1]], row.numbers[at[2]]);
    };
    collector.add(triple(position), colour ? std::optional(colourFrom(triple(*colour))) : std::nullopt);
    if (row.line % PointCollector::kBlockPoints == 0) progress.report(reader.fractionRead());
  };
  std::ranges::for_each(first_rows, add);
  while (const NumberRow* row = reader.next()) add(*row);
}

}  // namespace plumbline
