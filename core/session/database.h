#pragma once

#include <memory>
#include <string>

#include "core/base/bytes.h"
#include "core/base/files.h"

struct sqlite3;
struct sqlite3_stmt;

namespace plumbline {

enum class Access : std::uint8_t { kRead, kWrite };

class Statement;

/// An SQLite connection whose failures are Errors that name the file.
class Database {
 public:
  /// `shown_as` is the name in messages, for a file that is built under a temporary one.
  Database(const Path& file, Access access, Path shown_as);

  void execute(const char* sql) const;
  [[nodiscard]] Statement prepare(const char* sql) const;
  [[nodiscard]] std::int64_t integer(const char* sql) const;
  void copyTo(const Database& target) const;
  /// Does nothing if SQLite has rolled back by itself.
  void rollBack() const;

  [[nodiscard]] const Path& name() const { return name_; }

  /// Throws unless `status` is one of SQLite's codes for success.
  void check(int status) const;

 private:
  Path name_;
  std::unique_ptr<sqlite3, int (*)(sqlite3*)> handle_;
};

/// Values reach SQL only as bound parameters. A statement must not outlive its database.
class Statement {
 public:
  Statement(const Database& database, sqlite3_stmt* handle);

  template <class... Values>
  Statement& bind(const Values&... values) {
    reset();
    int index = 0;
    (bindOne(++index, values), ...);
    return *this;
  }

  /// True while there is a row to read.
  bool step();

  [[nodiscard]] std::int64_t integer(int column) const;
  [[nodiscard]] std::string text(int column) const;
  /// Valid until the next step.
  [[nodiscard]] ByteView blob(int column) const;

 private:
  void reset();
  void bindOne(int index, std::int64_t value);
  void bindOne(int index, const std::string& value);
  void bindOne(int index, ByteView value);

  const Database* database_;
  std::unique_ptr<sqlite3_stmt, int (*)(sqlite3_stmt*)> handle_;
};

}  // namespace plumbline
