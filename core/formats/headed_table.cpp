#include "core/formats/headed_table.h"

#include <algorithm>

#include "core/formats/cells.h"
#include "core/formats/limits.h"
#include "core/formats/line_reader.h"
#include "core/formats/number_table.h"
#include "core/formats/spreadsheet_error.h"

namespace plumbline {
namespace {

struct HeadingLine {
  char separator = ',';
  std::size_t cells = 0;
  std::vector<std::size_t> columns{};
};

/// Any kind of blank counts as a space, unless it is the separator.
Cells lowerCaseCells(std::string_view line, char separator) {
  std::string plain = lowerCased(untypeset(line));
  if (separator != '\t') std::ranges::replace(plain, '\t', ' ');
  return splitCells(plain, separator);
}

bool isRemark(std::string_view line, char separator) {
  return line.starts_with('#') && !isSpreadsheetError(line.substr(0, line.find(separator)));
}

std::vector<std::size_t> columnsUnder(const std::vector<std::string>& cells, const std::string& heading) {
  std::vector<std::size_t> exact;
  std::vector<std::size_t> as_unit;
  for (std::size_t i = 0; i < cells.size(); ++i) {
    const std::string& cell = cells[i];
    if (cell == heading) exact.push_back(i);
    if (cell.ends_with("(" + heading + ")") || cell.ends_with("[" + heading + "]") ||
        cell.ends_with("_" + heading))
      as_unit.push_back(i);
  }
  return exact.empty() ? as_unit : exact;
}

/// Whatever stands above the headings is a title.
HeadingLine findHeadings(LineReader& lines, const std::vector<std::string>& headings) {
  while (lines.next()) {
    for (const char separator : kCellSeparators) {
      const std::vector<std::string> cells = lowerCaseCells(lines.line(), separator);
      if (std::ranges::any_of(headings,
                              [&](const std::string& one) { return columnsUnder(cells, one).empty(); }))
        continue;
      // Between blanks, other words would make it a sentence, or shift the columns.
      if (separator == ' ' && cells.size() > headings.size()) continue;
      HeadingLine found{separator, cells.size()};
      for (const std::string& heading : headings) {
        const std::vector<std::size_t> columns = columnsUnder(cells, heading);
        if (columns.size() > 1)
          throw Error(lines.file(),
                      Text::tr("line %1: “%2” is listed twice").arg(lines.lineNumber()).arg(heading));
        found.columns.push_back(columns.front());
      }
      return found;
    }
  }
  std::vector<Text> names;
  names.reserve(headings.size());
  for (const std::string& heading : headings) names.push_back(Text::verbatim(heading));
  throw Error(lines.file(), Text::tr("has no line with the headings %1").arg(listOf(names)));
}

}  // namespace

std::vector<HeadedRow> readHeadedTable(const Path& file, const std::vector<std::string>& headings,
                                       std::size_t most_rows) {
  LineReader lines(file);
  const HeadingLine layout = findHeadings(lines, headings);
  std::vector<HeadedRow> rows;
  while (lines.next()) {
    const std::vector<std::string> cells = lowerCaseCells(lines.line(), layout.separator);
    if (cells.empty() || isRemark(lines.line(), layout.separator)) continue;
    // As when a decimal comma splits a number in two.
    if (cells.size() > layout.cells && numberIn(cells[layout.cells]))
      throw Error(file, Text::tr("line %1 has more cells than there are headings").arg(lines.lineNumber()));
    if (rows.size() == most_rows) throw Error(file, tooMany(Text::tr("rows"), most_rows).text());
    HeadedRow& row = rows.emplace_back(lines.lineNumber());
    for (const std::size_t column : layout.columns)
      row.cells.push_back(column < cells.size() ? cells[column] : "");
  }
  return rows;
}

}  // namespace plumbline
