#pragma once

#include <string_view>

namespace plumbline {

/// Whether a cell that starts with '#' is a failed formula, and so no remark.
inline bool isSpreadsheetError(std::string_view cell) {
  return cell == "#N/A" || cell == "#NV" ||
         (cell.find(' ') == std::string_view::npos && (cell.ends_with('!') || cell.ends_with('?')));
}

}  // namespace plumbline
