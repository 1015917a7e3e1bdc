#include "core/formats/number_table.h"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <deque>
#include <optional>
#include <span>
#include <string_view>

#include "core/formats/cells.h"
#include "core/formats/limits.h"
#include "core/formats/spreadsheet_error.h"
#include "core/foundation/base/error.h"

namespace plumbline {
namespace {

constexpr std::size_t kLinesToFindSeparator = 200;
constexpr double kLargestNumber = 1e19;  // above any time in nanoseconds, and safe to square

std::span<const std::string> numberCells(const Cells& cells, const RowShape& shape) {
  const auto rest = std::span(cells).subspan(shape.named && !cells.empty() ? 1 : 0);
  return rest.first(std::min(rest.size(), shape.numbers));
}

std::size_t numbersIn(const Cells& cells, const RowShape& shape) {
  return std::ranges::count_if(numberCells(cells, shape),
                               [](const std::string& cell) { return numberIn(cell).has_value(); });
}

/// How many lines are whole rows, and how many cells are numbers.
std::pair<std::size_t, std::size_t> fitOf(const std::deque<std::string>& lines, char separator,
                                          const RowShape& shape) {
  std::size_t whole_rows = 0;
  std::size_t all_numbers = 0;
  for (const std::string& line : lines) {
    const std::size_t numbers = numbersIn(splitCells(line, separator), shape);
    whole_rows += numbers == shape.numbers ? 1 : 0;
    all_numbers += numbers;
  }
  return {whole_rows, all_numbers};
}

char separatorOf(const std::deque<std::string>& lines, const RowShape& shape) {
  return std::ranges::max(kCellSeparators, {},
                          [&](char separator) { return fitOf(lines, separator, shape); });
}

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
  const auto over_numbers = shape.more_numbers && !joined.empty()
                                ? std::span<const std::string>(joined).subspan(shape.named ? 1 : 0)
                                : numberCells(joined, shape);
  Cells headings(over_numbers.begin(), over_numbers.end());
  for (std::string& heading : headings) heading = lowerCased(heading);
  return headings;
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

std::optional<double> numberIn(std::string_view cell) {
  std::string with_point;
  if (const std::size_t comma = cell.find(','); comma != std::string_view::npos) {
    (with_point = cell)[comma] = '.';
    cell = with_point;
  }
  double value = 0;
  const auto read = std::from_chars(cell.begin() + (cell.starts_with('+') && !cell.starts_with("+-") ? 1 : 0),
                                    cell.end(), value);
  if (read.ec != std::errc() || read.ptr != cell.end() || !(std::abs(value) < kLargestNumber))
    return std::nullopt;
  return value;
}

TableReader::TableReader(const Path& file, const RowShape& shape)
    : lines_(file), shape_(shape), table_{Cells(shape.numbers), {}} {
  while (ahead_.size() < kLinesToFindSeparator && lines_.next()) ahead_.emplace_back(lines_.line());
  separator_ = separatorOf(ahead_, shape_);
  if (shape.maybe_named) {
    const RowShape named{true, shape.numbers};
    const char separator = separatorOf(ahead_, named);
    const auto [rows, numbers] = fitOf(ahead_, separator_, shape_);
    if (fitOf(ahead_, separator, named) > std::pair(2 * rows, numbers))
      std::tie(shape_.named, separator_) = std::pair(true, separator);
  }
  if (!advance())
    throw Error(file, Text::tr("holds no row of %1 numbers. Write them without thousands separators or units")
                          .arg(shape.numbers));
}

const NumberRow* TableReader::next() {
  return std::exchange(first_is_due_, false) || advance() ? &row_ : nullptr;
}

bool TableReader::advance() {
  for (bool found = false; !found;) {
    if (ahead_.empty() && !lines_.next()) return false;
    ++row_.line;
    const std::string_view line = ahead_.empty() ? lines_.line() : ahead_.front();
    found = namingFile(lines_.file(), [&] { return readPlainRow(line) || readRow(line); });
    if (!ahead_.empty()) ahead_.pop_front();
  }
  return in_rows_ = true;
}

/// The quick way for the millions of tidy rows in a point cloud. It declines whatever needs thought.
bool TableReader::readPlainRow(std::string_view line) {
  if (shape_.named || decimal_mark_ != '.') return false;
  row_.numbers.clear();
  for (const char* at = line.begin(); at != line.end();) {
    const auto [end, failure] = std::from_chars(at, line.end(), row_.numbers.emplace_back());
    if (failure != std::errc() || (end != line.end() && *end != separator_) ||
        !(std::abs(row_.numbers.back()) < kLargestNumber))
      return false;
    at = end == line.end() ? end : end + 1;
  }
  return row_.numbers.size() == shape_.numbers ||
         (shape_.more_numbers && row_.numbers.size() > shape_.numbers);
}

bool TableReader::readRow(std::string_view line) {
  const Cells cells = splitCells(line, separator_);
  if (cells.empty()) return false;
  const std::size_t numbers = numbersIn(cells, shape_);
  const bool comment = cells.front().starts_with('#') && !isSpreadsheetError(cells.front()) &&
                       !(shape_.named && numbers == shape_.numbers);
  // A first row with a slip in it must not pass for a title.
  if (comment || (!in_rows_ && 2 * numbers < shape_.numbers)) {
    if (Cells headings = headingsIn(cells, shape_); !in_rows_ && headings.size() >= shape_.numbers)
      table_.headings = std::move(headings);
    return false;
  }
  row_.name = shape_.named ? cells.front() : "";
  row_.numbers.clear();
  for (const std::string& cell : numberCells(cells, shape_)) addNumber(cell);
  std::size_t next = shape_.numbers + (shape_.named ? 1 : 0);
  if (cells.size() < next || (!shape_.more_numbers && cells.size() > next && numberIn(cells[next])))
    throw Error(Text::tr("line %1 should hold %2 numbers").arg(row_.line).arg(shape_.numbers));
  for (; next < cells.size() && numberIn(cells[next]); ++next) addNumber(cells[next]);
  return true;
}

/// Holds the whole table to one decimal mark.
void TableReader::addNumber(std::string_view cell) {
  const std::optional<double> value = numberIn(cell);
  if (!value) throw Error(Text::tr("line %1: “%2” is not a number").arg(row_.line).arg(std::string(cell)));
  if (const std::size_t at = cell.find_first_of(".,"); at != std::string::npos) {
    if (decimal_mark_ != 0 && decimal_mark_ != cell[at]) {
      throw Error(Text::tr("line %1: “%2” has another decimal mark than the numbers before it")
                      .arg(row_.line)
                      .arg(std::string(cell)));
    }
    decimal_mark_ = cell[at];
  }
  row_.numbers.push_back(*value);
}

NumberTable readNumberTable(const Path& file, const RowShape& shape) {
  TableReader reader(file, shape);
  if (file_size(file) > kLargestTable)
    throw Error(file, Text::tr("is larger than %1 MB, the limit for a table").arg(kLargestTable / kMegabyte));
  NumberTable table = reader.table();
  while (const NumberRow* row = reader.next()) {
    if (table.rows.size() == kMostTableRows)
      throw Error(file, tooMany(Text::tr("rows"), kMostTableRows).text());
    table.rows.push_back(*row);
  }
  return table;
}

}  // namespace plumbline
