#include "core/storage/session/tables.h"

#include <xxhash.h>

#include <algorithm>

#include "core/foundation/base/names.h"

namespace plumbline {
namespace {

constexpr std::int64_t kApplicationId = 0x504C4D42;  // "PLMB"

/// What turns each format into the next, from an empty file on.
constexpr std::array<const char*, kSessionFormatVersion> kMigrations{
    R"sql(
  CREATE TABLE streams(
    id INTEGER PRIMARY KEY, name TEXT NOT NULL, kind TEXT NOT NULL, frame TEXT NOT NULL,
    source_type TEXT NOT NULL, not_kept INTEGER NOT NULL);
  CREATE TABLE measurements(
    id INTEGER PRIMARY KEY, stream INTEGER NOT NULL REFERENCES streams, time_ns INTEGER NOT NULL,
    data BLOB NOT NULL);
  CREATE INDEX measurements_by_stream ON measurements(stream);
  CREATE TABLE entries(name TEXT PRIMARY KEY, value BLOB NOT NULL);
  CREATE TABLE slabs(level INTEGER PRIMARY KEY, points BLOB NOT NULL, colours BLOB NOT NULL);
  CREATE TABLE tiles(wall TEXT NOT NULL, metre INTEGER NOT NULL, jpeg BLOB NOT NULL);
  CREATE TABLE findings(id INTEGER PRIMARY KEY, json TEXT NOT NULL);
)sql",
    R"sql(
  ALTER TABLE streams ADD checksum INTEGER;
  ALTER TABLE measurements ADD checksum INTEGER;
  ALTER TABLE entries ADD checksum INTEGER;
  ALTER TABLE slabs ADD checksum INTEGER;
  ALTER TABLE tiles ADD checksum INTEGER;
  ALTER TABLE findings ADD checksum INTEGER;
)sql",
    // Format 3 has more entries, and more in those that it had.
    ""};

std::string columnsOf(SessionTable table) {
  constexpr std::array kColumns{"id, name, kind, frame, source_type, not_kept",
                                "id, stream, time_ns, data",
                                "name, value",
                                "level, points, colours",
                                "wall, metre, jpeg",
                                "id, json"};
  return kColumns.at(static_cast<std::size_t>(table));
}

int columnCountOf(SessionTable table) {
  return static_cast<int>(std::ranges::count(columnsOf(table), ',')) + 1;
}

std::int64_t formatOf(const Database& database) {
  return database.integer("PRAGMA user_version");
}

void migrate(const Database& database) {
  database.execute("PRAGMA page_size = 16384; BEGIN IMMEDIATE");
  for (std::int64_t format = formatOf(database); format < kSessionFormatVersion; ++format)
    database.execute(kMigrations.at(format));
  const std::string marks = "PRAGMA application_id = " + std::to_string(kApplicationId) +
                            "; PRAGMA user_version = " + std::to_string(kSessionFormatVersion) + "; COMMIT";
  database.execute(marks.c_str());
}

void checkFormat(const Database& database) {
  if (database.integer("PRAGMA application_id") != kApplicationId)
    throw Error(database.name(), Text::tr("this database is not a Plumbline session"));
  const std::int64_t format = formatOf(database);
  if (format > kSessionFormatVersion) {
    throw Error(
        database.name(),
        Text::tr("this session has format %1, from a newer Plumbline; this one reads up to format %2. "
                 "Update Plumbline to open it")
            .arg(format)
            .arg(kSessionFormatVersion));
  }
  if (format < 1) throw DamagedSession(database.name());
  // A view or a computed column in place of ours would let the file's author choose what a query does.
  Statement stored = database.prepare(
      "SELECT count(*), sum(hidden) FROM pragma_table_xinfo(?1) WHERE (SELECT type FROM sqlite_schema WHERE "
      "name = ?1) = 'table'");
  for (std::size_t i = 0; i < namesOf(SessionTable()).size(); ++i) {
    const auto table = static_cast<SessionTable>(i);
    stored.bind(nameOf(table)).step();
    if (stored.integer(0) != columnCountOf(table) + (format > 1 ? 1 : 0) || stored.integer(1) != 0)
      throw Error(database.name(),
                  Text::tr("its table “%1” is not a Plumbline session's").arg(nameOf(table)));
  }
}

std::int64_t checksumOf(const std::vector<Cell>& cells) {
  XXH64_hash_t hash = 0;
  for (const Cell& cell : cells) {
    hash = std::visit(
        [hash](const auto& value) {
          if constexpr (requires { value.size(); }) {
            return XXH3_64bits_withSeed(value.data(), value.size(), hash);
          } else {
            return XXH3_64bits_withSeed(&value, sizeof value, hash);
          }
        },
        cell);
  }
  return static_cast<std::int64_t>(hash);
}

std::string selection(const Database& database, SessionTable table, std::string_view clauses) {
  return "SELECT " + columnsOf(table) + (formatOf(database) > 1 ? ", checksum" : ", NULL") + ", rowid FROM " +
         nameOf(table) + " " + std::string(clauses);
}

std::string insertion(SessionTable table) {
  std::string sql = "INSERT OR REPLACE INTO " + nameOf(table) + " VALUES(?";
  for (int i = 0; i < columnCountOf(table); ++i) sql += ", ?";
  return sql + ")";
}

}  // namespace

void prepareTables(const Database& database, Access access) {
  const bool writing = access == Access::kWrite;
  if (!writing || database.integer("PRAGMA page_count") > 0) checkFormat(database);
  if (writing && formatOf(database) < kSessionFormatVersion) migrate(database);
}

RowReader::RowReader(const Database& database, SessionTable table, std::string_view clauses)
    : Statement(database.prepare(selection(database, table, clauses).c_str())),
      file_(database.name()),
      columns_(columnCountOf(table)) {}

bool RowReader::next() {
  if (!step()) return false;
  if (!isIntact()) throw DamagedSession(file_);
  return true;
}

bool RowReader::isIntact() const {
  // A row from format 1 has no checksum, but it has its other cells.
  return isNull(columns_) ? !isNull(columns_ - 1) : integer(columns_) == checksumOf(cells());
}

std::vector<Cell> RowReader::cells() const {
  std::vector<Cell> cells(columns_);
  for (int i = 0; i < columns_; ++i) cells[i] = cell(i);
  return cells;
}

RowWriter::RowWriter(const Database& database, SessionTable table)
    : insert_(database.prepare(insertion(table).c_str())) {}

void RowWriter::add(std::vector<Cell> cells) {
  cells.emplace_back(checksumOf(cells));
  insert_.bindCells(cells).step();
}

}  // namespace plumbline
