#pragma once

#include <vector>

#include "core/foundation/sensors/measurements.h"
#include "core/foundation/sensors/stream.h"

namespace plumbline {

/// Where an importer, a simulator or a device puts its measurements.
class MeasurementSink {
 public:
  virtual ~MeasurementSink() = default;

  /// Ids count up from 0. `info.count` is kept only for kOther streams; the rest count what is added.
  virtual StreamId addStream(const StreamInfo& info) = 0;
  virtual void add(StreamId stream, Measurement measurement) = 0;
};

struct RecordedStream {
  StreamInfo info;
  std::vector<Measurement> measurements;
};

/// Measurements in memory, in order of arrival.
class Recording : public MeasurementSink {
 public:
  StreamId addStream(const StreamInfo& info) override {
    streams.push_back({info, {}});
    if (info.kind != StreamKind::kOther) streams.back().info.count = 0;
    return static_cast<StreamId>(streams.size() - 1);
  }

  void add(StreamId stream, Measurement measurement) override {
    RecordedStream& target = streams.at(static_cast<std::size_t>(stream));
    target.measurements.push_back(std::move(measurement));
    ++target.info.count;
  }

  std::vector<RecordedStream> streams;
};

}  // namespace plumbline
