#include "core/formats/number_table.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <optional>
#include <span>

#include "core/base/error.h"
#include "core/formats/text_file.h"

namespace plumbline {
namespace {

using Cells = std::vector<std::string>;

constexpr std::size_t kLinesToFindSeparator = 200;
constexpr std::size_t kLongestLine = 10'000;
constexpr double kLargestNumber = 1e19;  // above any time in nanoseconds, and safe to square

std::vector<std::string_view> linesOf(std::string_view text) {
  std::vector<std::string_view> lines;
  while (!text.empty()) {
    const std::size_t end = std::min(text.find_first_of("\r\n"), text.size());
    if (end > kLongestLine) throw Error(Text::tr("line %1 is too long for a table").arg(lines.size() + 1));
    lines.push_back(text.substr(0, end));
    text.remove_prefix(std::min(text.size(), end + (text.substr(end).starts_with("\r\n") ? 2 : 1)));
  }
  return lines;
}

/// Also replaces the no-break spaces and minus signs of typeset text.
std::string tidied(std::string cell) {
  for (const auto& [typeset, plain] : {std::pair<std::string_view, char>("\u00A0", ' '), {"\u2212", '-'}}) {
    for (std::size_t at = 0; (at = cell.find(typeset, at)) != std::string::npos;)
      cell.replace(at, typeset.size(), 1, plain);
  }
  cell.erase(cell.find_last_not_of(" \t") + 1);
  return cell.erase(0, cell.find_first_not_of(" \t"));
}

/// Empty cells at the end are dropped. A space stands for any run of blanks.
Cells split(std::string_view line, char separator) {
  Cells cells(1);
  bool quoted = false;
  for (std::size_t i = 0; i < line.size(); ++i) {
    const char letter = line[i];
    if (quoted && line.substr(i).starts_with("\"\"")) {
      cells.back() += line[++i];
    } else if (letter == '"' && (quoted || tidied(cells.back()).empty())) {
      quoted = !quoted;
    } else if (quoted || (letter != separator && (separator != ' ' || letter != '\t'))) {
      cells.back() += letter;
    } else if (separator != ' ' || !cells.back().empty()) {
      cells.emplace_back();
    }
  }
  for (std::string& cell : cells) cell = tidied(std::move(cell));
  while (!cells.empty() && cells.back().empty()) cells.pop_back();
  return cells;
}

std::optional<double> numberIn(std::string cell) {
  std::ranges::replace(cell, ',', '.');
  const char* const end = cell.data() + cell.size();
  double value = 0;
  const auto read = std::from_chars(cell.data() + (cell.starts_with('+') ? 1 : 0), end, value);
  if (read.ec != std::errc() || read.ptr != end || !(std::abs(value) < kLargestNumber)) return std::nullopt;
  return value;
}

std::span<const std::string> numberCells(const Cells& cells, const RowShape& shape) {
  const auto rest = std::span(cells).subspan(shape.named && !cells.empty() ? 1 : 0);
  return rest.first(std::min(rest.size(), shape.numbers));
}

std::size_t numbersIn(const Cells& cells, const RowShape& shape) {
  return std::ranges::count_if(numberCells(cells, shape),
                               [](const std::string& cell) { return numberIn(cell).has_value(); });
}

/// The separator under which most lines are whole rows or, failing that, most cells are numbers.
char separatorOf(std::span<const std::string_view> lines, const RowShape& shape) {
  const auto score = [&](char separator) {
    std::size_t whole_rows = 0;
    std::size_t all_numbers = 0;
    for (const std::string_view line : lines.first(std::min(lines.size(), kLinesToFindSeparator))) {
      const std::size_t numbers = numbersIn(split(line, separator), shape);
      whole_rows += numbers == shape.numbers ? 1 : 0;
      all_numbers += numbers;
    }
    return std::pair(whole_rows, all_numbers);
  };
  return std::ranges::max(std::array{'\t', ';', '|', ',', ' '}, {}, score);
}

/// Reads the rows of one table, and holds them all to one decimal mark.
class RowReader {
 public:
  explicit RowReader(const RowShape& shape) : shape_(shape) {}

  NumberRow read(const Cells& cells, std::size_t line) {
    NumberRow row{line, shape_.named ? cells.front() : "", {}};
    for (const std::string& cell : numberCells(cells, shape_)) row.numbers.push_back(number(cell, line));
    const std::size_t next = shape_.numbers + (shape_.named ? 1 : 0);
    if (cells.size() < next || (!shape_.more_numbers && cells.size() > next && numberIn(cells[next])))
      throw Error(Text::tr("line %1 should hold %2 numbers").arg(line).arg(shape_.numbers));
    return row;
  }

 private:
  double number(const std::string& cell, std::size_t line) {
    const std::optional<double> value = numberIn(cell);
    if (!value) throw Error(Text::tr("line %1: “%2” is not a number").arg(line).arg(cell));
    if (const std::size_t at = cell.find_first_of(".,"); at != std::string::npos) {
      if (decimal_mark_ != 0 && decimal_mark_ != cell[at]) {
        throw Error(Text::tr("line %1: “%2” has another decimal mark than the numbers before it")
                        .arg(line)
                        .arg(cell));
      }
      decimal_mark_ = cell[at];
    }
    return *value;
  }

  RowShape shape_;
  char decimal_mark_ = 0;
};

/// Between blanks, a unit would otherwise pass for a heading of its own.
Cells headingsIn(const Cells& cells, const RowShape& shape) {
  Cells joined;
  for (const std::string& cell : cells) {
    if (!joined.empty() && (cell.starts_with('(') || cell.starts_with('['))) {
      joined.back() += cell;
    } else if (cell != "#") {
      joined.push_back(cell);
    }
  }
  const auto over_numbers = numberCells(joined, shape);
  Cells headings(over_numbers.begin(), over_numbers.end());
  for (std::string& heading : headings) {
    for (char& letter : heading) letter += letter >= 'A' && letter <= 'Z' ? 'a' - 'A' : 0;
  }
  return headings;
}

NumberTable parse(std::string_view text, const RowShape& shape) {
  const std::vector<std::string_view> lines = linesOf(text);
  const char separator = separatorOf(lines, shape);
  NumberTable table{Cells(shape.numbers), {}};
  RowReader reader(shape);
  for (std::size_t i = 0; i < lines.size(); ++i) {
    const Cells cells = split(lines[i], separator);
    if (cells.empty()) continue;
    const std::size_t numbers = numbersIn(cells, shape);
    const bool comment = cells.front().starts_with('#') && !(shape.named && numbers == shape.numbers);
    // A first row with a slip in it must not pass for a title.
    if (!comment && (!table.rows.empty() || 2 * numbers >= shape.numbers)) {
      table.rows.push_back(reader.read(cells, i + 1));
    } else if (Cells headings = headingsIn(cells, shape);
               table.rows.empty() && headings.size() == shape.numbers) {
      table.headings = std::move(headings);
    }
  }
  if (table.rows.empty()) throw Error(Text::tr("holds no row of %1 numbers").arg(shape.numbers));
  return table;
}

}  // namespace

double NumberTable::metresPerUnit(std::size_t column) const {
  std::string_view heading = headings.at(column);
  heading = heading.substr(0, heading.find_last_not_of(")] ") + 1);
  const std::string_view unit = heading.substr(heading.find_last_of("([/_ ") + 1);
  for (const auto& [name, metres] : {std::pair("mm", 0.001),
                                     {"cm", 0.01},
                                     {"in", 0.0254},
                                     {"inches", 0.0254},
                                     {"ft", 0.3048},
                                     {"feet", 0.3048}}) {
    if (unit == name) return metres;
  }
  return 1;
}

NumberTable readNumberTable(const Path& file, const RowShape& shape) {
  const std::string text = readTextFile(file);
  return namingFile(file, [&] { return parse(text, shape); });
}

}  // namespace plumbline
