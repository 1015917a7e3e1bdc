#pragma once

#include <atomic>
#include <map>
#include <mutex>
#include <set>

#include "devices/camera/camera.h"
#include "devices/emulation/emulator.h"

namespace plumbline {

/// Every device of the rig, in one simulated shaft. The hoist's emulator moves it, or else a hand winch.
class EmulatedRig : private MeasurementSink {
 public:
  EmulatedRig(const Scenario& scenario, Time start);

  /// Advances the world. Call tick() on each emulator that is in use afterwards.
  void advance();
  void setHandSpeed(double upwards) { hand_speed_ = upwards; }

  [[nodiscard]] Time now() const { return now_; }
  [[nodiscard]] Emulator& device(DeviceModel model) { return *devices_.at(model); }
  [[nodiscard]] RigSimulator& simulator() { return simulator_; }
  void setCameraFault(Fault fault, bool on);
  /// Any thread may use the camera.
  std::unique_ptr<Camera> openCamera(const std::string& frame);

 private:
  class EmulatedCamera;

  StreamId addStream(const StreamInfo& /*info*/) override { return {}; }
  void add(StreamId stream, Measurement measurement) override;

  std::map<DeviceModel, std::unique_ptr<Emulator>> devices_;
  RigSimulator simulator_;
  RigProfile profile_;
  int photo_width_;
  double start_height_;
  double hand_speed_ = 0;
  double hand_lifted_ = 0;
  double last_speed_ = 0;
  std::atomic<Time> now_;

  std::mutex camera_mutex_;
  TimedPose world_from_base_;
  std::set<Fault> camera_faults_;
  int open_cameras_ = 0;
  std::optional<CameraModel> camera_model_;
};

}  // namespace plumbline
