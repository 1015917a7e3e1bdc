#include "core/formats/database.h"

#include <sqlite3.h>

namespace plumbline {
namespace {

/// A journal can name a "super-journal" anywhere, which SQLite then reads and deletes. Ours never do.
void refuseForeignJournal(const Path& file) {
  constexpr std::string_view kEndsSuperJournalName = "\xD9\xD5\x05\xF9\x20\xA1\x63\xD7";
  std::error_code ignored;
  for (const char* ending : {"-journal", "-wal", "-shm"}) {
    const Path companion = weakly_canonical(file, ignored).string() + ending;
    const auto status = symlink_status(companion, ignored);
    if (!exists(status)) continue;
    std::string end(kEndsSuperJournalName.size(), ' ');
    if (is_regular_file(status))
      std::ifstream(companion, std::ios::binary)
          .seekg(-std::ssize(end), std::ios::end)
          .read(end.data(), std::ssize(end));
    if (!is_regular_file(status) || end == kEndsSuperJournalName)
      throw Error(companion, Text::tr("this journal points at another file. Delete it to open the session"));
  }
}

}  // namespace

Database::Database(const Path& file, Access access, Path shown_as)
    : name_(std::move(shown_as)), handle_(nullptr, sqlite3_close_v2) {
  refuseForeignJournal(file);
  sqlite3* handle = nullptr;
  // Even a reader must be able to undo the half-written commit that a killed capture leaves. SQLite opens a
  // write-protected file all the same.
  const int flags = SQLITE_OPEN_READWRITE | (access == Access::kWrite ? SQLITE_OPEN_CREATE : 0);
  // An absolute path can never be taken for a "file:" URI.
  const int status = sqlite3_open_v2(absolute(file).c_str(), &handle, flags, nullptr);
  handle_.reset(handle);
  check(status);
  // Sessions travel between people, so nothing in a file's schema may run.
  for (const int feature :
       {SQLITE_DBCONFIG_TRUSTED_SCHEMA, SQLITE_DBCONFIG_ENABLE_TRIGGER, SQLITE_DBCONFIG_ENABLE_VIEW}) {
    check(sqlite3_db_config(handle, feature, 0, nullptr));
  }
  check(sqlite3_drop_modules(handle, nullptr));
  sqlite3_limit(handle, SQLITE_LIMIT_ATTACHED, 0);
  check(sqlite3_busy_timeout(handle, 2000));
  execute("PRAGMA cell_size_check = ON; PRAGMA ignore_check_constraints = ON");
  if (access != Access::kWrite) execute("PRAGMA query_only = ON");
  // For all its name, this is what makes SQLite read a file that is shorter than its header says.
  if (access == Access::kRescue) execute("PRAGMA writable_schema = ON");
}

void Database::execute(const char* sql) const {
  check(sqlite3_exec(handle_.get(), sql, nullptr, nullptr, nullptr));
}

Statement Database::prepare(const char* sql) const {
  sqlite3_stmt* statement = nullptr;
  check(sqlite3_prepare_v2(handle_.get(), sql, -1, &statement, nullptr));
  return {*this, statement};
}

std::int64_t Database::integer(const char* sql) const {
  Statement statement = prepare(sql);
  return statement.step() ? statement.integer(0) : 0;
}

void Database::rollBack() const {
  sqlite3_exec(handle_.get(), "ROLLBACK", nullptr, nullptr, nullptr);
}

void Database::check(int status) const {
  if (status == SQLITE_OK || status == SQLITE_ROW || status == SQLITE_DONE) return;
  if (status == SQLITE_FULL) throw Error(name_, Text::tr("the disk is full"));
  if (status == SQLITE_CORRUPT || status == SQLITE_NOTADB) throw DamagedSession(name_);
  if (status == SQLITE_BUSY) throw Error(name_, Text::tr("another program is writing to this session"));
  throw Error(name_,
              Text::tr("the session cannot be used (%1)").arg(std::string(sqlite3_errmsg(handle_.get()))));
}

Statement::Statement(const Database& database, sqlite3_stmt* handle)
    : database_(&database), handle_(handle, sqlite3_finalize) {}

Statement& Statement::bindCells(std::span<const Cell> cells) {
  reset();
  for (int index = 0; const Cell& cell : cells) bindOne(++index, cell, false);
  return *this;
}

bool Statement::step() {
  const int status = sqlite3_step(handle_.get());
  database_->check(status);
  return status == SQLITE_ROW;
}

std::int64_t Statement::integer(int column) const {
  return sqlite3_column_int64(handle_.get(), column);
}

std::string Statement::text(int column) const {
  const ByteView bytes = blob(column);
  return {bytes.begin(), bytes.end()};
}

ByteView Statement::blob(int column) const {
  const auto* data = static_cast<const std::uint8_t*>(sqlite3_column_blob(handle_.get(), column));
  return {data, static_cast<std::size_t>(sqlite3_column_bytes(handle_.get(), column))};
}

Cell Statement::cell(int column) const {
  const int type = sqlite3_column_type(handle_.get(), column);
  if (type == SQLITE_INTEGER) return integer(column);
  const ByteView bytes = blob(column);
  if (type != SQLITE_TEXT) return bytes;
  return std::string_view(reinterpret_cast<const char*>(bytes.data()), bytes.size());
}

bool Statement::isNull(int column) const {
  return sqlite3_column_type(handle_.get(), column) == SQLITE_NULL;
}

void Statement::reset() {
  sqlite3_reset(handle_.get());
}

void Statement::bindOne(int index, const Cell& cell, bool copy) {
  const sqlite3_destructor_type keeping = copy ? SQLITE_TRANSIENT : SQLITE_STATIC;
  // SQLite would store a null pointer as NULL.
  if (const auto* text = std::get_if<std::string_view>(&cell)) {
    database_->check(sqlite3_bind_text64(handle_.get(), index, text->empty() ? "" : text->data(),
                                         text->size(), keeping, SQLITE_UTF8));
  } else if (const auto* bytes = std::get_if<ByteView>(&cell)) {
    database_->check(bytes->empty()
                         ? sqlite3_bind_zeroblob(handle_.get(), index, 0)
                         : sqlite3_bind_blob64(handle_.get(), index, bytes->data(), bytes->size(), keeping));
  } else {
    database_->check(sqlite3_bind_int64(handle_.get(), index, std::get<std::int64_t>(cell)));
  }
}

}  // namespace plumbline
