#include <algorithm>
#include <optional>

#include "core/base/progress.h"
#include "core/base/time.h"
#include "core/formats/decompress.h"
#include "core/formats/ros/bag_message.h"
#include "core/formats/ros/ros2_bags.h"
#include "core/session/database.h"

namespace plumbline {

Warnings readRos2Database(const Path& file, const MessageReceiver& receive, const Progress& progress) {
  const Database database(file, Access::kRead, file);
  const auto last = static_cast<std::size_t>(database.integer("SELECT max(id) FROM messages"));
  Statement row = database.prepare(
      "SELECT messages.id, name, type, serialization_format, timestamp, data FROM messages JOIN topics ON "
      "topic_id = topics.id ORDER BY messages.id");
  while (row.step()) {
    progress.report(row.integer(0), last);
    const Time time =
        timeFromNanoseconds(std::clamp<std::int64_t>(row.integer(4), 0, std::int64_t{1} << 62U));
    // The recorder can compress each message on its own.
    const std::optional<Bytes> unpacked = unpackIfZstd(row.blob(5));
    receive({row.text(1), row.text(2), time, unpacked ? *unpacked : row.blob(5),
             serialisationNamed(row.text(3))});
  }
  return {};
}

}  // namespace plumbline
