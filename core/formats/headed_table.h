#pragma once

#include <string>
#include <vector>

#include "core/foundation/base/files.h"

namespace plumbline {

struct HeadedRow {
  std::size_t line = 0;
  std::vector<std::string> cells;  ///< one for each heading that was asked for; empty where it is missing
};

/// Reads the columns under `headings`, which are in lower case, from a small table of words and numbers. They
/// may stand in any order among others, and "length (mm)" passes for "mm". Cells come in lower case.
std::vector<HeadedRow> readHeadedTable(const Path& file, const std::vector<std::string>& headings,
                                       std::size_t most_rows);

}  // namespace plumbline
