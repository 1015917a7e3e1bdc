#include "core/formats/cells.h"

namespace plumbline {
namespace {

std::string tidied(std::string_view typeset) {
  std::string cell = untypeset(typeset);
  cell.erase(cell.find_last_not_of(" \t") + 1);
  return cell.erase(0, cell.find_first_not_of(" \t"));
}

}  // namespace

std::string untypeset(std::string_view typeset) {
  std::string plain;
  while (!typeset.empty()) {
    const bool space = typeset.starts_with("\u00A0");
    const bool minus = typeset.starts_with("\u2212");
    plain += space ? ' ' : minus ? '-' : typeset.front();
    typeset.remove_prefix(space ? 2 : minus ? 3 : 1);
  }
  return plain;
}

std::string lowerCased(std::string text) {
  for (char& letter : text) letter += letter >= 'A' && letter <= 'Z' ? 'a' - 'A' : 0;
  return text;
}

Cells splitCells(std::string_view line, char separator) {
  Cells cells(1);
  bool quoted = false;
  // Remembered, because looking again at every quote would take a long line's length squared.
  bool has_text = false;
  for (std::size_t i = 0; i < line.size(); ++i) {
    const char letter = line[i];
    if (letter == '"' && !quoted && !has_text) has_text = !tidied(cells.back()).empty();
    if (quoted && line.substr(i).starts_with("\"\"")) {
      cells.back() += line[++i];
    } else if (letter == '"' && (quoted || !has_text)) {
      if (!quoted) cells.back().clear();
      quoted = !quoted;
    } else if (quoted || (letter != separator && (separator != ' ' || letter != '\t'))) {
      cells.back() += letter;
    } else if (separator != ' ' || !cells.back().empty()) {
      cells.emplace_back();
      has_text = false;
    }
  }
  for (std::string& cell : cells) cell = tidied(cell);
  while (!cells.empty() && cells.back().empty()) cells.pop_back();
  return cells;
}

}  // namespace plumbline
