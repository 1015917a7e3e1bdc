#include <algorithm>
#include <map>

#include "core/formats/database.h"
#include "core/formats/limits.h"
#include "core/formats/ros/bag_message.h"
#include "core/formats/ros/bag_tally.h"
#include "core/formats/ros/ros2_bags.h"
#include "core/foundation/base/progress.h"
#include "core/foundation/base/time.h"

namespace plumbline {
namespace {

/// A virtual table or a computed column would run whatever the file's author wrote.
void refuseComputedData(const Database& database) {
  constexpr int kHiddenColumn = 6;
  bool computed =
      database.integer("SELECT count(*) FROM sqlite_master WHERE type = 'table' AND NOT rootpage > 0") > 0;
  for (const char* sql : {"PRAGMA table_xinfo(topics)", "PRAGMA table_xinfo(messages)"}) {
    if (computed) break;
    for (Statement column = database.prepare(sql); column.step();)
      computed = computed || column.integer(kHiddenColumn) != 0;
  }
  if (computed) throw Error(Text::tr("the database computes its data, which no ROS 2 recording does"));
}

std::map<std::int64_t, BagTopic> topicsIn(const Database& database) {
  std::map<std::int64_t, BagTopic> topics;
  Statement row = database.prepare("SELECT id, name, type, serialization_format FROM topics");
  for (std::size_t count = 1; row.step(); ++count) {
    if (count > kMostTopics) throw tooMany(Text::tr("topics"), kMostTopics);
    for (const int column : {1, 2, 3}) checkNameLength(row.blob(column).size());
    topics.try_emplace(row.integer(0), BagTopic{row.text(1), row.text(2), serialisationNamed(row.text(3))});
  }
  return topics;
}

/// Damage ends the rows, and those before it are kept.
bool stepOverSoundRows(Statement& row, BagTally& tally) try {
  return row.step();
} catch (const DamagedSession&) {
  tally.noteDamage(Text::tr("the database is damaged, and the messages after that place are lost"));
  return false;
}

Warnings readDatabaseMessages(const Path& file, const MessageReceiver& receive, const Progress& progress) {
  const Database database(file, Access::kRead, file);
  refuseComputedData(database);
  const std::map<std::int64_t, BagTopic> topics = topicsIn(database);
  const std::uint64_t size = file_size(file);
  BagTally tally(receive, size);
  // In the table's own order, which is that of arrival, so that nothing needs sorting.
  Statement row = database.prepare("SELECT topic_id, timestamp, data FROM messages NOT INDEXED");
  for (std::uint64_t done = 0; stepOverSoundRows(row, tally);) {
    progress.report(std::min(done, size), size);
    const ByteView data = row.blob(2);
    // Rows can share their pages or a column's default, and so add up to far more than the file.
    constexpr std::uint64_t kBytesForRow = 32;
    done += kBytesForRow + data.size();
    checkExpansion(done, size);
    const auto topic = topics.find(row.integer(0));
    if (topic == topics.end()) {
      tally.noteUndeclaredTopic();
      continue;
    }
    const auto nanoseconds = std::clamp<std::int64_t>(row.integer(1), 0, std::int64_t{1} << 62U);
    tally.deliver(topic->second.message(timeFromNanoseconds(nanoseconds), data));
  }
  return tally.warnings(false);
}

}  // namespace

Warnings readRos2Database(const Path& file, const MessageReceiver& receive, const Progress& progress) {
  return namingFile(file, [&] { return readDatabaseMessages(file, receive, progress); });
}

}  // namespace plumbline
