#include "core/formats/ros/ros1_bag.h"

#include <array>
#include <deque>
#include <future>
#include <map>
#include <optional>
#include <string_view>
#include <thread>

#include "core/formats/binary_file.h"
#include "core/formats/decompress.h"
#include "core/formats/limits.h"
#include "core/formats/ros/bag_message.h"
#include "core/formats/ros/bag_tally.h"

namespace plumbline {
namespace {

constexpr std::string_view kMagic = "#ROSBAG V2.0\n";
/// Chunks are unpacked ahead, two for each core, up to this much.
constexpr std::size_t kMostBytesAhead = 96U << 20U;
constexpr std::size_t kIndexEntryBytes = 12;

enum class Op : std::uint8_t { kMessage = 2, kBagHeader = 3, kIndex = 4, kChunk = 5, kConnection = 7 };

/// The name=value fields of a record header. They point into the bytes they were read from.
class Fields {
 public:
  explicit Fields(ByteView bytes) : bytes_(bytes) {}

  [[nodiscard]] ByteView bytes(std::string_view name) const {
    for (ByteReader reader(bytes_); reader.remaining() > 0;) {
      const ByteView field = reader.block();
      if (field.size() > name.size() && field[name.size()] == '=' &&
          std::equal(name.begin(), name.end(), field.begin())) {
        return field.subspan(name.size() + 1);
      }
    }
    throw Error(Text::tr("a record lacks its “%1” field").arg(std::string(name)));
  }

  template <class T>
  [[nodiscard]] T value(std::string_view name) const {
    return ByteReader(bytes(name)).read<T>();
  }

  [[nodiscard]] std::string text(std::string_view name) const {
    const ByteView field = bytes(name);
    checkNameLength(field.size());
    return {field.begin(), field.end()};
  }

 private:
  ByteView bytes_;
};

struct Record {
  Bytes header;
  Bytes data;

  [[nodiscard]] Fields fields() const { return Fields(header); }
  [[nodiscard]] Op op() const { return fields().value<Op>("op"); }
};

/// Nothing if the file ends, or stops making sense, here.
std::optional<Record> nextRecord(BinaryFile& file) {
  try {
    Record record{file.read(file.read<std::uint32_t>(), kLargestHeader), {}};
    std::uint64_t length = file.read<std::uint32_t>();
    // Early recorders declared 20 bytes for each 12-byte index entry.
    if (record.op() == Op::kIndex) length = kIndexEntryBytes * record.fields().value<std::uint32_t>("count");
    record.data = file.read(length, kLargestRecord);
    return record;
  } catch (const Error&) {
    return std::nullopt;
  }
}

class BagReader {
 public:
  BagReader(const Path& file, const MessageReceiver& receive) : file_(file), tally_(receive, file_.size()) {}

  Warnings read(const Progress& progress) {
    const std::uint64_t index_position = readBagHeader();
    const bool indexed = index_position >= file_.position() && index_position <= file_.size();
    if (indexed) readConnectionsOfIndex(index_position);

    const std::uint64_t end = indexed ? index_position : file_.size();
    std::uint64_t readable = file_.position();
    while (readable < end) {
      progress.report(readable, end);
      std::optional<Record> record = nextRecord(file_);
      if (!record) break;
      handle(std::move(*record));
      readable = file_.position();
    }
    finishChunks(0);

    Warnings warnings = tally_.warnings(!indexed);
    if (indexed && readable < end) {
      warnings.push_back(Text::tr("The bag is damaged from byte %1 of %2. Only what comes before was read.")
                             .arg(readable)
                             .arg(end));
    }
    return warnings;
  }

 private:
  std::uint64_t readBagHeader() {
    const Bytes start = file_.read(std::min<std::uint64_t>(kMagic.size(), file_.size()), kMagic.size());
    if (const std::string magic(start.begin(), start.end()); magic != kMagic) {
      throw Error(Text::tr("is not a ROS bag of format 2.0. Convert an older bag with “rosbag fix”"));
    }
    if (const std::optional<Record> record = nextRecord(file_); record && record->op() == Op::kBagHeader) {
      return record->fields().value<std::uint64_t>("index_pos");
    }
    throw Error(Text::tr("the bag's header is cut short or damaged"));
  }

  /// The index repeats the connections, which saves a topic whose first chunk is damaged.
  void readConnectionsOfIndex(std::uint64_t index_position) {
    const std::uint64_t resume = file_.position();
    file_.seek(index_position);
    for (auto record = nextRecord(file_); record && record->op() == Op::kConnection;
         record = nextRecord(file_)) {
      handleInner(record->fields(), record->data);
    }
    file_.seek(resume);
  }

  void handle(Record record) {
    if (record.op() == Op::kChunk) {
      startChunk(std::move(record));
    } else if (record.op() == Op::kConnection || record.op() == Op::kMessage) {
      // Records stand outside a chunk when the recorder died before closing an uncompressed one.
      finishChunks(0);
      handleInner(record.fields(), record.data);
    }
  }

  void startChunk(Record record) {
    if (record.data.empty()) return;
    std::string method;
    std::uint32_t size = 0;
    try {
      method = record.fields().text("compression");
      size = record.fields().value<std::uint32_t>("size");
      if (method != "none") tally_.allowUnpacking(size);
    } catch (const Error& error) {
      return tally_.noteDamage(error.text());
    }
    chunks_.push_back(std::async(std::launch::async, decompress, method, std::move(record.data), size));
    finishChunks(std::min<std::size_t>(2 * std::max(2U, std::thread::hardware_concurrency()),
                                       kMostBytesAhead / (size + std::size_t{1})));
  }

  void finishChunks(std::size_t leave) {
    for (; chunks_.size() > leave; chunks_.pop_front()) {
      Bytes chunk;
      std::vector<std::pair<ByteView, ByteView>> records;
      try {
        chunk = chunks_.front().get();
        for (ByteReader reader(chunk); reader.remaining() > 0;) {
          if (records.size() == kMostRecordsInChunk)
            throw tooMany(Text::tr("records in a chunk"), kMostRecordsInChunk);
          const ByteView header = reader.block();
          if (header.empty()) throw Error(Text::tr("the header is damaged"));
          records.emplace_back(header, reader.block());
        }
      } catch (const Error& error) {
        tally_.noteDamage(error.text());
      }
      for (const auto& [header, data] : records) handleInner(Fields(header), data);
    }
  }

  void handleInner(const Fields& fields, ByteView data) {
    std::uint32_t id = 0;
    Time received;
    try {
      const auto op = fields.value<Op>("op");
      if (op != Op::kConnection && op != Op::kMessage) throw Error(Text::tr("the header is damaged"));
      id = fields.value<std::uint32_t>("conn");
      if (op == Op::kConnection) return declare(id, fields, data);
      const auto [seconds, nanoseconds] = fields.value<std::array<std::uint32_t, 2>>("time");
      received = Time(std::chrono::seconds(seconds) + Duration(nanoseconds));
    } catch (const Error& error) {
      return tally_.noteDamage(error.text());
    }
    // Outside the try block, so that the receiver's own failures (a full disk) are not taken for damage.
    const auto connection = connections_.find(id);
    if (connection == connections_.end()) return tally_.noteUndeclaredTopic();
    tally_.deliver(connection->second.message(received, data));
  }

  void declare(std::uint32_t id, const Fields& fields, ByteView data) {
    if (connections_.contains(id)) return;
    if (connections_.size() == kMostConnections) throw tooMany(Text::tr("connections"), kMostConnections);
    connections_.emplace(id, BagTopic{fields.text("topic"), Fields(data).text("type")});
  }

  BinaryFile file_;
  BagTally tally_;
  std::map<std::uint32_t, BagTopic> connections_;
  std::deque<std::future<Bytes>> chunks_;
};

}  // namespace

Warnings readRos1Bag(const Path& file, const MessageReceiver& receive, const Progress& progress) {
  return namingFile(file, [&] { return BagReader(file, receive).read(progress); });
}

}  // namespace plumbline
