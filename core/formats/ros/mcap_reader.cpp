#include <array>
#include <map>
#include <optional>

#include "core/formats/binary_file.h"
#include "core/formats/checksums.h"
#include "core/formats/decompress.h"
#include "core/formats/limits.h"
#include "core/formats/ros/bag_message.h"
#include "core/formats/ros/bag_tally.h"
#include "core/formats/ros/mcap_records.h"
#include "core/formats/ros/ros2_bags.h"
#include "core/foundation/base/progress.h"
#include "core/foundation/base/time.h"

namespace plumbline {
namespace {

class McapReader {
 public:
  McapReader(const Path& path, const MessageReceiver& receive) : file_(path), tally_(receive, file_.size()) {}

  Warnings read(const Progress& progress) {
    if (const Bytes magic = file_.read(kMcapMagic.size());
        std::string(magic.begin(), magic.end()) != kMcapMagic)
      throw Error(Text::tr("the header is damaged"));
    bool ended = false;
    while (!ended && file_.remaining() >= 9) {
      progress.report(file_.position(), file_.size());
      const auto op = file_.read<McapOp>();
      const auto length = file_.read<std::uint64_t>();
      // No record has the code 0. It is how space that was never written reads.
      if (op == McapOp{} || length > file_.remaining()) break;
      ended = op == McapOp::kDataEnd || op == McapOp::kFooter;
      const bool wanted = op >= McapOp::kSchema && op <= McapOp::kChunk;
      if (wanted && length <= kLargestRecord) {
        handle(op, file_.read(length), true);
        continue;
      }
      if (wanted) tally_.noteDamage(tooLarge(Text::tr("a record"), kLargestRecord).text());
      file_.seek(file_.position() + length);
    }
    Warnings warnings = tally_.warnings(!ended);
    if (tally_.messages() == 0 && !ended)
      throw Error(Text::tr("the file is cut short or damaged, and holds no whole chunk"));
    return warnings;
  }

 private:
  void handle(McapOp op, ByteView record, bool outermost) {
    std::optional<BagMessage> message;
    Bytes chunk;
    std::vector<std::pair<McapOp, ByteView>> inner;
    try {
      ByteReader in(record);
      if (op == McapOp::kSchema || op == McapOp::kChannel) declare(op, in);
      if (op == McapOp::kMessage) readMessage(in, message);
      if (op == McapOp::kChunk && outermost) chunk = unpackChunk(in);
      for (ByteReader records(chunk); records.remaining() > 0;) {
        if (inner.size() == kMostRecordsInChunk)
          throw tooMany(Text::tr("records in a chunk"), kMostRecordsInChunk);
        inner.push_back({records.read<McapOp>(), records.take(records.read<std::uint64_t>())});
      }
    } catch (const Error& error) {
      tally_.noteDamage(error.text());
    }
    // Outside the try block, so that the receiver's own failures are not taken for damage.
    for (const auto& [inner_op, bytes] : inner) handle(inner_op, bytes, false);
    if (message) tally_.deliver(*message);
  }

  static std::string nameIn(ByteReader& in) {
    const ByteView name = in.block();
    checkNameLength(name.size());
    return {name.begin(), name.end()};
  }

  void declare(McapOp op, ByteReader& in) {
    const auto id = in.read<std::uint16_t>();
    if (op == McapOp::kSchema) {
      // A channel's schema 0 means that it has none.
      if (id != 0) types_[id] = nameIn(in);
      return;
    }
    const std::string& type = types_[in.read<std::uint16_t>()];
    channels_[id] = {nameIn(in), type, serialisationNamed(nameIn(in))};
  }

  void readMessage(ByteReader& in, std::optional<BagMessage>& message) {
    const auto channel = channels_.find(in.read<std::uint16_t>());
    in.read<std::uint32_t>();
    const auto [logged, published] = in.read<std::array<std::uint64_t, 2>>();
    if (channel == channels_.end()) return tally_.noteUndeclaredTopic();
    if (logged >> 62U != 0) throw Error(Text::tr("the header is damaged"));
    message.emplace(channel->second.message(timeFromNanoseconds(static_cast<std::int64_t>(logged)),
                                            in.take(in.remaining())));
  }

  Bytes unpackChunk(ByteReader& in) {
    const auto [start, end, size] = in.read<std::array<std::uint64_t, 3>>();
    const auto checksum = in.read<std::uint32_t>();
    const std::string method = nameIn(in);
    const ByteView packed = in.take(in.read<std::uint64_t>());
    if (!method.empty()) tally_.allowUnpacking(size);
    Bytes plain = decompress(method.empty() ? "none" : method, {packed.begin(), packed.end()}, size);
    if (checksum != 0 && checksum != crc32(plain)) throw Error(Text::tr("a compressed block is damaged"));
    return plain;
  }

  BinaryFile file_;
  BagTally tally_;
  std::map<std::uint16_t, std::string> types_;
  std::map<std::uint16_t, BagTopic> channels_;
};

}  // namespace

Warnings readMcap(const Path& file, const MessageReceiver& receive, const Progress& progress) {
  return namingFile(file, [&] { return McapReader(file, receive).read(progress); });
}

}  // namespace plumbline
