#pragma once

#include <algorithm>
#include <array>
#include <string_view>

#include "core/formats/database.h"

// A session's tables, whose every row ends in a checksum of its other cells.

namespace plumbline {

constexpr int kSessionFormatVersion = 3;
constexpr std::int64_t kMostSessionStreams = 10'000;

enum class SessionTable : std::uint8_t { kStreams, kMeasurements, kEntries, kSlabs, kTiles, kFindings };

constexpr auto namesOf(SessionTable /*unused*/) {
  return std::array{"streams", "measurements", "entries", "slabs", "tiles", "findings"};
}

/// Refuses a database that is no session of a known format. For writing, an empty one gets the tables and
/// an older one is migrated.
void prepareTables(const Database& database, Access access);

/// Reads a table's columns in the order in which they are declared.
class RowReader : public Statement {
 public:
  /// `clauses` follow the table's name in the query.
  RowReader(const Database& database, SessionTable table, std::string_view clauses = {});

  /// Like step(), but throws if the row does not match its checksum.
  bool next();

  [[nodiscard]] bool isIntact() const;
  [[nodiscard]] std::vector<Cell> cells() const;
  [[nodiscard]] std::int64_t rowId() const { return integer(columns_ + 1); }

 private:
  Path file_;
  int columns_;
};

/// A stored count, within bounds that sums of counts cannot overflow from.
inline std::int64_t countOf(const RowReader& row, int column) {
  return std::clamp<std::int64_t>(row.integer(column), 0, std::int64_t{1} << 40U);
}

/// Adds rows, or replaces those with the same key.
class RowWriter {
 public:
  RowWriter(const Database& database, SessionTable table);

  void add(std::vector<Cell> cells);

 private:
  Statement insert_;
};

}  // namespace plumbline
