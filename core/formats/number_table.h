#pragma once

#include <deque>
#include <optional>
#include <string_view>
#include <vector>

#include "core/formats/line_reader.h"
#include "core/foundation/base/files.h"

namespace plumbline {

/// What every row of a table must hold.
struct RowShape {
  bool named = false;  ///< starts with a name
  std::size_t numbers = 0;
  bool more_numbers = false;  ///< may follow. Remarks may always follow.
  bool maybe_named = false;   ///< starts with a name if most rows do
};

struct NumberRow {
  std::size_t line = 0;
  std::string name;
  std::vector<double> numbers;
};

struct NumberTable {
  std::vector<std::string> headings;  ///< one for each number, in lower case; empty where there is none
  std::vector<NumberRow> rows;        ///< at least one

  /// The size of the unit that a heading names, as in "x (mm)". Without one it is the metre.
  [[nodiscard]] double metresPerUnit(std::size_t column) const;
};

/// The one reader for tables that people type or save from a spreadsheet, a row at a time. Throws an Error
/// that names the file and the line for whatever it cannot read with certainty.
class TableReader {
 public:
  TableReader(const Path& file, const RowShape& shape);

  /// Without its rows.
  [[nodiscard]] const NumberTable& table() const { return table_; }
  /// Null at the end. Valid until the next call.
  const NumberRow* next();
  [[nodiscard]] double fractionRead() const { return lines_.fractionRead(); }

 private:
  bool advance();
  bool readPlainRow(std::string_view line);
  bool readRow(std::string_view line);
  void addNumber(std::string_view cell);

  LineReader lines_;
  RowShape shape_;
  std::deque<std::string> ahead_;
  char separator_ = ' ';
  char decimal_mark_ = 0;
  NumberTable table_;
  NumberRow row_;
  bool in_rows_ = false;
  bool first_is_due_ = true;
};

NumberTable readNumberTable(const Path& file, const RowShape& shape);

/// With either decimal mark.
std::optional<double> numberIn(std::string_view cell);

}  // namespace plumbline
