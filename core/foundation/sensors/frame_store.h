#pragma once

#include <algorithm>
#include <functional>

#include "core/foundation/sensors/recording.h"

namespace plumbline {

struct FrameRecord {
  std::int64_t id = 0;
  StreamId stream{};
  Time time;
};

/// A recording's images and point clouds, which are too large to hold at once.
struct FrameStore {
  std::vector<FrameRecord> records;
  std::function<Measurement(const FrameRecord&)> load;

  /// The recording must outlive the store.
  static FrameStore of(const Recording& recording) {
    FrameStore store{
        {}, [&recording](const FrameRecord& record) {
          return recording.streams[static_cast<std::size_t>(record.stream)].measurements[record.id];
        }};
    for (std::size_t id = 0; id < recording.streams.size(); ++id) {
      const auto& [info, measurements] = recording.streams[id];
      if (info.kind != StreamKind::kImage && info.kind != StreamKind::kPoints) continue;
      for (std::int64_t i = 0; i < std::ssize(measurements); ++i)
        store.records.push_back({i, static_cast<StreamId>(id), timeOf(measurements[i])});
    }
    return store;
  }

  /// In order of time, with one for each stamp.
  [[nodiscard]] std::vector<FrameRecord> framesOf(StreamId stream) const {
    std::vector<FrameRecord> frames;
    std::ranges::copy_if(records, std::back_inserter(frames),
                         [&](const FrameRecord& record) { return record.stream == stream; });
    std::ranges::stable_sort(frames, {}, &FrameRecord::time);
    frames.erase(std::ranges::unique(frames, {}, &FrameRecord::time).begin(), frames.end());
    return frames;
  }
};

/// Null unless one of `frames` was taken with the frame at `time`.
inline const FrameRecord* frameWith(const std::vector<FrameRecord>& frames, Time time) {
  constexpr Duration kTogether = std::chrono::milliseconds(3);
  const auto found = std::ranges::lower_bound(frames, time - kTogether, {}, &FrameRecord::time);
  return found != frames.end() && found->time <= time + kTogether ? &*found : nullptr;
}

}  // namespace plumbline
