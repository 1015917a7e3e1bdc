#pragma once

#include <map>

#include "core/engine/capture/capture_status.h"
#include "core/engine/capture/scan_plan.h"
#include "core/foundation/sensors/rig_profile.h"
#include "core/storage/session/recorder.h"

namespace plumbline {

/// The session of a capture: a stream for each device, and warnings that mark every gap and stop.
class CaptureLog {
 public:
  /// The file appears whole, so it opens however soon the program dies.
  CaptureLog(const ScanPlan& plan, const DeviceSetup& setup, const RigProfile& rig, Time start);

  /// `device` is an index into the setup.
  void add(std::size_t device, Measurement measurement);
  /// Call at every step with the devices that should be streaming.
  void noteSilence(std::size_t device, Time now);
  void note(const Text& event, Time now);
  void warn(const Text& warning);
  /// Marks the capture as ended in good order. False if not everything reached the disk.
  bool close();

  [[nodiscard]] std::optional<Text> trouble() const { return recorder_.trouble(); }

 private:
  struct Stream {
    Text name;
    Time last;
    std::optional<std::size_t> open_gap{};  ///< its place among the warnings
  };

  void publish();

  Time start_;
  std::vector<Stream> streams_;
  Warnings warnings_;
  bool closed_ = false;
  Recorder recorder_;
};

}  // namespace plumbline
