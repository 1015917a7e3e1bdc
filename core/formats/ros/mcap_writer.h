#pragma once

#include <map>

#include "core/foundation/sensors/measurements.h"
#include "core/foundation/sensors/stream.h"

namespace plumbline {

/// Writes measurements as an indexed ROS 2 recording.
class McapWriter {
 public:
  explicit McapWriter(std::ostream& out);

  void add(const StreamInfo& stream, const Measurement& measurement);
  void finish();

 private:
  struct Channel {
    std::uint16_t id = 0;
    std::uint64_t messages = 0;
    std::vector<std::array<std::uint64_t, 2>> in_chunk{};  ///< time and offset
  };

  Channel& channelFor(const std::string& topic, const std::string& type);
  void finishChunk();
  void emit(const Bytes& bytes);

  std::ostream& out_;
  std::uint64_t position_ = 0;
  std::map<std::pair<std::string, std::string>, Channel> channels_;
  Bytes schemas_;
  Bytes declarations_;
  Bytes chunk_;
  Bytes chunk_indexes_;
  std::uint32_t chunks_ = 0;
  std::array<std::uint64_t, 2> times_{UINT64_MAX, 0};
};

}  // namespace plumbline
