#include "core/formats/ros/ros1_bag.h"

#include <array>
#include <deque>
#include <future>
#include <map>
#include <optional>
#include <string_view>

#include "core/formats/binary_file.h"
#include "core/formats/decompress.h"
#include "core/formats/ros/bag_message.h"

namespace plumbline {
namespace {

constexpr std::string_view kMagic = "#ROSBAG V2.0\n";
constexpr std::uint32_t kLargestHeader = 1U << 20U;
constexpr std::uint32_t kLargestChunk = 1U << 30U;
constexpr std::size_t kChunksInFlight = 4;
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
    record.data = file.read(length, kLargestChunk);
    return record;
  } catch (const Error&) {
    return std::nullopt;
  }
}

class BagReader {
 public:
  BagReader(const Path& file, const std::function<void(const BagMessage&)>& receive)
      : path_(file), file_(file), receive_(receive) {}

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

    Warnings warnings;
    if (!indexed) {
      warnings.push_back(Text::tr("The bag was cut short, as by a power failure. Every whole chunk was read "
                                  "(%1 messages); whatever followed is lost.")
                             .arg(messages_));
    } else if (readable < end) {
      warnings.push_back(Text::tr("The bag is damaged from byte %1 of %2. Only what comes before was read.")
                             .arg(readable)
                             .arg(end));
    }
    if (damaged_ > 0) {
      warnings.push_back(Text::tr("Damaged chunks or records skipped in the bag: %1.").arg(damaged_));
    }
    return warnings;
  }

 private:
  struct Connection {
    std::string topic;
    std::string type;
  };

  std::uint64_t readBagHeader() {
    const Bytes start = file_.read(std::min<std::uint64_t>(kMagic.size(), file_.size()), kMagic.size());
    if (const std::string magic(start.begin(), start.end()); magic != kMagic) {
      throw Error(path_, Text::tr("is not a ROS bag of format 2.0. Convert an older bag with “rosbag fix”"));
    }
    if (const std::optional<Record> record = nextRecord(file_); record && record->op() == Op::kBagHeader) {
      return namingFile(path_, [&] { return record->fields().value<std::uint64_t>("index_pos"); });
    }
    throw Error(path_, Text::tr("the bag's header is cut short or damaged"));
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
    } catch (const Error&) {
      ++damaged_;
      return;
    }
    if (!canDecompress(method) && messages_ == 0 && chunks_.empty()) {
      throw Error(path_, Text::tr("uses the unknown compression “%1”").arg(method));
    }
    if (size > kLargestChunk) {
      ++damaged_;
      return;
    }
    chunks_.push_back(std::async(std::launch::async, decompress, method, std::move(record.data), size));
    // Large chunks are not worth the memory of running ahead.
    finishChunks(size > (32U << 20U) ? 0 : kChunksInFlight - 1);
  }

  void finishChunks(std::size_t leave) {
    for (; chunks_.size() > leave; chunks_.pop_front()) {
      Bytes chunk;
      std::vector<std::pair<ByteView, ByteView>> records;
      try {
        chunk = chunks_.front().get();
        for (ByteReader reader(chunk); reader.remaining() > 0;) {
          const ByteView header = reader.block();
          records.emplace_back(header, reader.block());
        }
      } catch (const Error&) {
        ++damaged_;
      }
      for (const auto& [header, data] : records) handleInner(Fields(header), data);
    }
  }

  void handleInner(const Fields& fields, ByteView data) {
    const Connection* connection = nullptr;
    Time received;
    try {
      const auto id = fields.value<std::uint32_t>("conn");
      if (fields.value<Op>("op") == Op::kConnection) {
        connections_.try_emplace(id, Connection{fields.text("topic"), Fields(data).text("type")});
        return;
      }
      const auto [seconds, nanoseconds] = fields.value<std::array<std::uint32_t, 2>>("time");
      received = Time(std::chrono::seconds(seconds) + Duration(nanoseconds));
      if (const auto found = connections_.find(id); found != connections_.end()) connection = &found->second;
    } catch (const Error&) {
      connection = nullptr;
    }
    // Outside the try block, so that the receiver's own failures (a full disk) are not taken for damage.
    if (connection == nullptr) {
      ++damaged_;
      return;
    }
    ++messages_;
    receive_({connection->topic, connection->type, received, data});
  }

  Path path_;
  BinaryFile file_;
  const std::function<void(const BagMessage&)>& receive_;
  std::map<std::uint32_t, Connection> connections_;
  std::deque<std::future<Bytes>> chunks_;
  std::size_t messages_ = 0;
  std::size_t damaged_ = 0;
};

}  // namespace

Warnings readRos1Bag(const Path& file, const std::function<void(const BagMessage&)>& receive,
                     const Progress& progress) {
  return BagReader(file, receive).read(progress);
}

}  // namespace plumbline
