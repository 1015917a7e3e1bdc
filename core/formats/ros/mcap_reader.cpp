#include <array>
#include <map>
#include <optional>

#include "core/base/progress.h"
#include "core/base/time.h"
#include "core/formats/binary_file.h"
#include "core/formats/checksums.h"
#include "core/formats/decompress.h"
#include "core/formats/ros/bag_message.h"
#include "core/formats/ros/mcap_records.h"
#include "core/formats/ros/ros2_bags.h"

namespace plumbline {
namespace {

constexpr std::uint64_t kLargestMcapRecord = 1U << 30U;

class McapReader {
 public:
  explicit McapReader(const MessageReceiver& receive) : receive_(receive) {}

  Warnings read(const Path& path, const Progress& progress) {
    BinaryFile file(path);
    file.read(kMcapMagic.size());
    bool ended = false;
    while (!ended && file.remaining() >= 9) {
      progress.report(file.position(), file.size());
      const auto op = file.read<McapOp>();
      const auto length = file.read<std::uint64_t>();
      if (length > std::min(file.remaining(), kLargestMcapRecord)) break;
      ended = op == McapOp::kDataEnd || op == McapOp::kFooter;
      handle(op, file.read(length), true);
    }
    if (messages_ == 0 && (!ended || damaged_ > 0))
      throw Error(Text::tr("the file is cut short or damaged, and holds no whole chunk"));
    Warnings warnings;
    if (!ended)
      warnings.push_back(Text::tr("The bag was cut short, as by a power failure. Every whole chunk was read "
                                  "(%1 messages); whatever followed is lost.")
                             .arg(messages_));
    if (damaged_ > 0)
      warnings.push_back(Text::tr("Damaged chunks or records skipped in the bag: %1.").arg(damaged_));
    return warnings;
  }

 private:
  struct Channel {
    std::string topic;
    std::string type;
    Serialisation serialisation = Serialisation::kOther;
  };

  void handle(McapOp op, ByteView record, bool outermost) {
    std::optional<BagMessage> message;
    Bytes chunk;
    std::vector<std::pair<McapOp, ByteView>> inner;
    try {
      ByteReader in(record);
      if (op == McapOp::kSchema || op == McapOp::kChannel) declare(op, in);
      if (op == McapOp::kMessage) message.emplace(messageIn(in));
      if (op == McapOp::kChunk && outermost) chunk = unpackChunk(in);
      for (ByteReader records(chunk); records.remaining() > 0;)
        inner.push_back({records.read<McapOp>(), records.take(records.read<std::uint64_t>())});
    } catch (const Error&) {
      ++damaged_;
    }
    // Outside the try block, so that the receiver's own failures are not taken for damage.
    for (const auto& [inner_op, bytes] : inner) handle(inner_op, bytes, false);
    if (!message) return;
    ++messages_;
    receive_(*message);
  }

  void declare(McapOp op, ByteReader& in) {
    const auto id = in.read<std::uint16_t>();
    if (op == McapOp::kSchema) {
      types_[id] = in.string();
      return;
    }
    const std::string& type = types_[in.read<std::uint16_t>()];
    channels_[id] = {in.string(), type, serialisationNamed(in.string())};
  }

  BagMessage messageIn(ByteReader& in) const {
    const auto channel = channels_.find(in.read<std::uint16_t>());
    in.read<std::uint32_t>();
    const auto [logged, published] = in.read<std::array<std::uint64_t, 2>>();
    if (channel == channels_.end() || logged >> 62U != 0) throw Error(Text::tr("the header is damaged"));
    return {channel->second.topic, channel->second.type,
            timeFromNanoseconds(static_cast<std::int64_t>(logged)), in.take(in.remaining()),
            channel->second.serialisation};
  }

  static Bytes unpackChunk(ByteReader& in) {
    const auto [start, end, size] = in.read<std::array<std::uint64_t, 3>>();
    const auto checksum = in.read<std::uint32_t>();
    const std::string method = in.string();
    const ByteView packed = in.take(in.read<std::uint64_t>());
    Bytes plain = decompress(method.empty() ? "none" : method, {packed.begin(), packed.end()}, size);
    if (checksum != 0 && checksum != crc32(plain)) throw Error(Text::tr("a compressed block is damaged"));
    return plain;
  }

  const MessageReceiver& receive_;
  std::map<std::uint16_t, std::string> types_;
  std::map<std::uint16_t, Channel> channels_;
  std::size_t messages_ = 0;
  std::size_t damaged_ = 0;
};

}  // namespace

Warnings readMcap(const Path& file, const MessageReceiver& receive, const Progress& progress) {
  return namingFile(file, [&] { return McapReader(receive).read(file, progress); });
}

}  // namespace plumbline
