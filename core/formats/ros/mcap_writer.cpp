#include "core/formats/ros/mcap_writer.h"

#include <algorithm>

#include "core/formats/checksums.h"
#include "core/formats/decompress.h"
#include "core/formats/ros/mcap_records.h"
#include "core/formats/ros/ros2_encoding.h"
#include "core/foundation/base/builtin.h"
#include "core/foundation/sensors/measurements.h"
#include "core/foundation/sensors/stream.h"

namespace plumbline {
namespace {

constexpr std::size_t kChunkBytes = 1U << 20U;

/// Strings get their length before them; Bytes go in as they are.
Bytes packFields(const auto&... values) {
  Bytes bytes;
  const auto put = [&]<class T>(const T& value) {
    const auto append = [&](ByteView more) { std::ranges::copy(more, std::back_inserter(bytes)); };
    if constexpr (std::same_as<T, std::string>) {
      append(std::bit_cast<std::array<std::uint8_t, 4>>(static_cast<std::uint32_t>(value.size())));
      append(bytesOf(std::span<const char>(value)));
    } else if constexpr (std::same_as<T, Bytes>) {
      append(value);
    } else {
      append(bytesOf(std::span(&value, 1)));
    }
  };
  (put(values), ...);
  return bytes;
}

void appendRecord(Bytes& target, McapOp op, const Bytes& content) {
  const Bytes head = packFields(op, content.size());
  for (const Bytes* part : {&head, &content}) target.insert(target.end(), part->begin(), part->end());
}

Bytes recordOf(McapOp op, const Bytes& content) {
  Bytes record;
  appendRecord(record, op, content);
  return record;
}

Bytes withLength(const Bytes& bytes) {
  return packFields(static_cast<std::uint32_t>(bytes.size()), bytes);
}

std::string topicFor(const StreamInfo& stream, const Measurement& measurement) {
  if (const auto* transforms = std::get_if<TransformSet>(&measurement))
    return transforms->is_static ? "/tf_static" : "/tf";
  return stream.name.starts_with('/') ? stream.name : "/" + stream.name;
}

}  // namespace

McapWriter::McapWriter(std::ostream& out) : out_(out) {
  emit({kMcapMagic.begin(), kMcapMagic.end()});
  emit(recordOf(McapOp::kHeader, packFields(std::string("ros2"), "Plumbline " + programVersion())));
}

void McapWriter::emit(const Bytes& bytes) {
  out_.write(reinterpret_cast<const char*>(bytes.data()), std::ssize(bytes));
  position_ += bytes.size();
}

McapWriter::Channel& McapWriter::channelFor(const std::string& topic, const std::string& type) {
  const auto [entry, is_new] =
      channels_.try_emplace({topic, type}, Channel{static_cast<std::uint16_t>(channels_.size() + 1)});
  if (!is_new) return entry->second;
  const std::uint16_t id = entry->second.id;
  for (Bytes* target : {&schemas_, &chunk_})
    appendRecord(*target, McapOp::kSchema,
                 packFields(id, type, std::string("ros2msg"), ros2Definition(type)));
  const Bytes metadata = withLength(packFields(std::string("offered_qos_profiles"), std::string()));
  for (Bytes* target : {&declarations_, &chunk_})
    appendRecord(*target, McapOp::kChannel, packFields(id, id, topic, std::string("cdr"), metadata));
  return entry->second;
}

void McapWriter::add(const StreamInfo& stream, const Measurement& measurement) {
  const auto [type, cdr] = encodeRos2Message(measurement, stream.frame);
  Channel& channel = channelFor(topicFor(stream, measurement), type);
  const auto time = static_cast<std::uint64_t>(toNanoseconds(timeOf(measurement)));
  channel.in_chunk.push_back({time, chunk_.size()});
  appendRecord(chunk_, McapOp::kMessage,
               packFields(channel.id, static_cast<std::uint32_t>(channel.messages++), time, time, cdr));
  if (chunk_.size() >= kChunkBytes) finishChunk();
}

void McapWriter::finishChunk() {
  if (chunk_.empty()) return;
  std::array<std::uint64_t, 2> times{UINT64_MAX, 0};
  for (const auto& [key, channel] : channels_) {
    for (const auto& [time, offset] : channel.in_chunk)
      times = {std::min(times[0], time), std::max(times[1], time)};
  }
  const std::uint64_t start = position_;
  const Bytes packed = packZstd(chunk_);
  emit(recordOf(McapOp::kChunk,
                packFields(times, chunk_.size(), crc32(chunk_), std::string("zstd"), packed.size(), packed)));
  const std::uint64_t end = position_;
  Bytes offsets;
  for (auto& [key, channel] : channels_) {
    if (channel.in_chunk.empty()) continue;
    offsets = packFields(offsets, channel.id, position_);
    std::ranges::sort(channel.in_chunk);
    const ByteView entries = bytesOf(std::span<const std::array<std::uint64_t, 2>>(channel.in_chunk));
    emit(recordOf(McapOp::kMessageIndex,
                  packFields(channel.id, withLength({entries.begin(), entries.end()}))));
    channel.in_chunk.clear();
  }
  appendRecord(chunk_indexes_, McapOp::kChunkIndex,
               packFields(times, start, end - start, withLength(offsets), position_ - end,
                          std::string("zstd"), packed.size(), chunk_.size()));
  times_ = {std::min(times_[0], times[0]), std::max(times_[1], times[1])};
  ++chunks_;
  chunk_.clear();
}

void McapWriter::finish() {
  finishChunk();
  emit(recordOf(McapOp::kDataEnd, packFields(0U)));
  const std::uint64_t summary = position_;
  std::uint64_t messages = 0;
  Bytes counts;
  for (const auto& [key, channel] : channels_) {
    messages += channel.messages;
    counts = packFields(counts, channel.id, channel.messages);
  }
  for (const Bytes* records : {&schemas_, &declarations_, &chunk_indexes_}) emit(*records);
  emit(recordOf(McapOp::kStatistics,
                packFields(messages, static_cast<std::uint16_t>(channels_.size()),
                           static_cast<std::uint32_t>(channels_.size()), 0U, 0U, chunks_,
                           std::min(times_[0], times_[1]), times_[1], withLength(counts))));
  emit(recordOf(McapOp::kFooter, packFields(summary, std::uint64_t{0}, 0U)));
  emit({kMcapMagic.begin(), kMcapMagic.end()});
}

}  // namespace plumbline
