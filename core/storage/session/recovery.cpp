#include "core/storage/session/recovery.h"

#include <limits>

#include "core/foundation/base/names.h"
#include "core/storage/session/tables.h"

namespace plumbline {
namespace {

struct Losses {
  std::int64_t rows = 0;
  bool unreadable_pages = false;  ///< which held an unknown number of rows

  [[nodiscard]] bool any() const { return rows > 0 || unreadable_pages; }
};

/// Offers each intact row to `keep`, which may decline it. Past a broken page, it seeks ever farther on.
Losses scanTable(const Database& source, SessionTable table,
                 const std::function<bool(const RowReader&)>& keep) {
  constexpr int kTriesPerStride = 256;
  constexpr int kMostTries = 32 * kTriesPerStride;
  constexpr std::int64_t kLargestId = std::int64_t{1} << 48U;
  // Ids are all but dense, so beyond this one a seek per stride is enough.
  const auto most_rows = static_cast<std::int64_t>(file_size(source.name()) / 16);
  Losses losses;
  RowReader row(source, table, "WHERE rowid >= ? ORDER BY rowid");
  std::int64_t from = std::numeric_limits<std::int64_t>::min();
  row.bind(from);
  for (int tries = 0; tries < kMostTries;) {
    try {
      if (!row.step()) break;
      if (row.rowId() < from || row.rowId() > kLargestId) throw DamagedSession(source.name());
    } catch (const DamagedSession&) {
      losses.unreadable_pages = true;
      from = std::max<std::int64_t>(from, 0) + (std::int64_t{1} << (tries / kTriesPerStride));
      tries += from > most_rows ? kTriesPerStride : 1;
      row.bind(from);
      continue;
    }
    tries = 0;
    from = row.rowId() + 1;
    if (!row.isIntact() || !keep(row)) ++losses.rows;
  }
  return losses;
}

Text describe(SessionTable table, const Losses& losses) {
  const std::array labels{Text::tr("the list of sensors"),
                          Text::tr("the measurements"),
                          Text::tr("the settings, notes and results"),
                          Text::tr("the cloud"),
                          Text::tr("the wall pictures"),
                          Text::tr("the findings")};
  const Text& label = labels.at(static_cast<std::size_t>(table));
  return losses.unreadable_pages
             ? Text::tr("The session is damaged: part of %1 cannot be read.").arg(label)
             : Text::tr("The session is damaged: records lost from %1: %2.").arg(label).arg(losses.rows);
}

class Rescue {
 public:
  Rescue(const Path& file, const Database* target) : source_(file, Access::kRescue, file), target_(target) {
    // One transaction, so that a writer cannot come between the tables.
    source_.execute("BEGIN");
    prepareTables(source_, Access::kRescue);
  }

  SessionHealth run(const Progress& progress) {
    copyStreams();
    const std::uintmax_t size = file_size(source_.name());
    std::uintmax_t done = 0;
    copy(SessionTable::kMeasurements, [&](const RowReader& row) {
      progress.report(std::min(size, done += row.blob(3).size()), size);
      std::vector<StreamInfo>& streams = health_.contents.streams;
      const auto stream = static_cast<std::size_t>(row.integer(1));
      if (stream >= streams.size() || streams[stream].kind == StreamKind::kOther) return false;
      ++streams[stream].count;
      return true;
    });
    for (const SessionTable table : {SessionTable::kEntries, SessionTable::kSlabs, SessionTable::kTiles})
      health_.result_is_whole &= copy(table, [](const RowReader&) { return true; });
    copy(SessionTable::kFindings, [](const RowReader&) { return true; });
    return health_;
  }

 private:
  /// False if anything was lost.
  bool copy(SessionTable table, const std::function<bool(const RowReader&)>& accept) {
    std::optional<RowWriter> writer;
    if (target_ != nullptr) writer.emplace(*target_, table);
    const Losses losses = scanTable(source_, table, [&](const RowReader& row) {
      if (!accept(row)) return false;
      if (writer) writer->add(row.cells());
      return true;
    });
    if (losses.any()) health_.contents.warnings.push_back(describe(table, losses));
    return !losses.any();
  }

  /// Streams are known by their place in the list, so a lost one leaves an empty stand-in.
  void copyStreams() {
    std::vector<StreamInfo>& streams = health_.contents.streams;
    copy(SessionTable::kStreams, [&](const RowReader& row) {
      const std::optional<StreamKind> kind = parseName<StreamKind>(row.text(2));
      if (!kind || row.integer(0) < 0 || row.integer(0) >= kMostSessionStreams) return false;
      for (std::int64_t id = std::ssize(streams); id < row.integer(0); ++id) {
        streams.push_back({"?", StreamKind::kOther, {}, {}});
        if (target_ != nullptr)
          RowWriter(*target_, SessionTable::kStreams)
              .add({id, std::string_view("?"), std::string_view(nameOf(StreamKind::kOther)),
                    std::string_view(), std::string_view(), std::int64_t{0}});
      }
      streams.push_back({row.text(1), *kind, row.text(3), row.text(4), countOf(row, 5)});
      return true;
    });
  }

  Database source_;
  const Database* target_;
  SessionHealth health_;
};

}  // namespace

SessionHealth rescueRows(const Path& file, const Database* target, const Progress& progress) {
  return Rescue(file, target).run(progress);
}

}  // namespace plumbline
