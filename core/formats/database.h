#pragma once

#include <memory>
#include <string>
#include <string_view>
#include <variant>

#include "core/foundation/base/bytes.h"
#include "core/foundation/base/files.h"

struct sqlite3;
struct sqlite3_stmt;

namespace plumbline {

enum class Access : std::uint8_t {
  kRead,
  kWrite,
  kRescue,  ///< reads, and bears with a file that is cut short
};

/// What an Error is when recovering the session may help.
struct DamagedSession : Error {
  explicit DamagedSession(const Path& file) : Error(file, Text::tr("the session is damaged")) {}
};

/// A value in a row. Text and bytes belong to whoever made the cell.
using Cell = std::variant<std::int64_t, std::string_view, ByteView>;

class Statement;

/// An SQLite connection whose failures are Errors that name the file.
class Database {
 public:
  /// `shown_as` is the name in messages, for a file that is built under a temporary one.
  Database(const Path& file, Access access, Path shown_as);

  void execute(const char* sql) const;
  [[nodiscard]] Statement prepare(const char* sql) const;
  [[nodiscard]] std::int64_t integer(const char* sql) const;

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
    (bindOne(++index, values, true), ...);
    return *this;
  }

  /// The cells must last until the statement has been stepped.
  Statement& bindCells(std::span<const Cell> cells);

  /// True while there is a row to read.
  bool step();

  [[nodiscard]] std::int64_t integer(int column) const;
  [[nodiscard]] std::string text(int column) const;
  /// Valid until the next step.
  [[nodiscard]] ByteView blob(int column) const;
  /// The same.
  [[nodiscard]] Cell cell(int column) const;
  [[nodiscard]] bool isNull(int column) const;

 private:
  void reset();
  void bindOne(int index, const Cell& cell, bool copy);

  const Database* database_;
  std::unique_ptr<sqlite3_stmt, int (*)(sqlite3_stmt*)> handle_;
};

}  // namespace plumbline
