#pragma once

#include <vector>

#include "core/base/files.h"

namespace plumbline {

/// What every row of a table must hold.
struct RowShape {
  bool named = false;  ///< starts with a name
  std::size_t numbers = 0;
  bool more_numbers = false;  ///< may follow, and are dropped. Remarks may always follow.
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

/// The one reader for tables that people type or save from a spreadsheet. Throws an Error that names the
/// file and the line for whatever it cannot read with certainty.
NumberTable readNumberTable(const Path& file, const RowShape& shape);

}  // namespace plumbline
