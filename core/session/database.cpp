#include "core/session/database.h"

#include <sqlite3.h>

namespace plumbline {

Database::Database(const Path& file, Access access, Path shown_as)
    : name_(std::move(shown_as)), handle_(nullptr, sqlite3_close_v2) {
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
  check(sqlite3_busy_timeout(handle, 2000));
  if (access == Access::kRead) execute("PRAGMA query_only = ON");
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

void Database::copyTo(const Database& target) const {
  sqlite3_backup* backup = sqlite3_backup_init(target.handle_.get(), "main", handle_.get(), "main");
  if (backup == nullptr) target.check(SQLITE_ERROR);
  const int status = sqlite3_backup_step(backup, -1);
  target.check(sqlite3_backup_finish(backup));
  check(status);
}

void Database::rollBack() const {
  sqlite3_exec(handle_.get(), "ROLLBACK", nullptr, nullptr, nullptr);
}

void Database::check(int status) const {
  if (status == SQLITE_OK || status == SQLITE_ROW || status == SQLITE_DONE) return;
  if (status == SQLITE_FULL) throw Error(name_, Text::tr("the disk is full"));
  if (status == SQLITE_CORRUPT || status == SQLITE_NOTADB)
    throw Error(name_, Text::tr("the session is damaged"));
  if (status == SQLITE_BUSY) throw Error(name_, Text::tr("another program is writing to this session"));
  throw Error(name_,
              Text::tr("the session cannot be used (%1)").arg(std::string(sqlite3_errmsg(handle_.get()))));
}

Statement::Statement(const Database& database, sqlite3_stmt* handle)
    : database_(&database), handle_(handle, sqlite3_finalize) {}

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

void Statement::reset() {
  sqlite3_reset(handle_.get());
}

void Statement::bindOne(int index, std::int64_t value) {
  database_->check(sqlite3_bind_int64(handle_.get(), index, value));
}

void Statement::bindOne(int index, const std::string& value) {
  database_->check(
      sqlite3_bind_text64(handle_.get(), index, value.data(), value.size(), SQLITE_TRANSIENT, SQLITE_UTF8));
}

void Statement::bindOne(int index, ByteView value) {
  // SQLite would store a null pointer as NULL.
  database_->check(value.empty() ? sqlite3_bind_zeroblob(handle_.get(), index, 0)
                                 : sqlite3_bind_blob64(handle_.get(), index, value.data(), value.size(),
                                                       SQLITE_TRANSIENT));
}

}  // namespace plumbline
