#include "devices/emulation/emulated_rig.h"

#include <set>
#include <utility>

#include "core/foundation/base/builtin.h"
#include "core/survey/inspection/profile_files.h"
#include "devices/hoist/hoist_emulator.h"
#include "devices/hokuyo/hokuyo_emulator.h"
#include "devices/links/descriptor.h"
#include "devices/rplidar/rplidar_emulator.h"
#include "devices/teraranger/teraranger_emulator.h"
#include "devices/xsens/xsens_emulator.h"

namespace plumbline {
namespace {

Scenario withoutOwnScansOrPhotographs(Scenario scenario) {
  scenario.sensors.beams = scenario.sensors.photo_width = 0;
  return scenario;
}

}  // namespace

/// Like a V4L2 camera, it first hands out the frame that was waiting in its buffer.
class EmulatedRig::EmulatedCamera : public Camera {
 public:
  EmulatedCamera(EmulatedRig& rig, const SensorProfile& sensor)
      : rig_(rig), sensor_(sensor), random_(toNanoseconds(rig.now())) {
    const std::lock_guard lock(rig_.camera_mutex_);
    if (rig_.camera_faults_.contains(Fault::kUnplugged)) throw openingError(sensor.frame, ENOENT);
    ++rig_.open_cameras_;
  }

  ~EmulatedCamera() override {
    const std::lock_guard lock(rig_.camera_mutex_);
    --rig_.open_cameras_;
  }

  Frame nextFrame() override {
    std::unique_lock lock(rig_.camera_mutex_);
    const std::set<Fault> faults = rig_.camera_faults_;
    if (faults.contains(Fault::kUnplugged) ||
        (faults.contains(Fault::kNoBandwidth) && rig_.open_cameras_ > 2))
      throw unpluggedError();
    const TimedPose pose{rig_.world_from_base_.time, rig_.world_from_base_.pose * sensor_.base_from_sensor};
    lock.unlock();
    CameraInfo lens = resizedCalibration(*sensor_.calibration, rig_.photo_width_);
    if (faults.contains(Fault::kOtherModel)) lens.height = lens.width / 2;
    const auto width = static_cast<int>(lens.width);
    const auto height = static_cast<int>(lens.height);
    if (buffered_) {
      Image stale = *std::exchange(buffered_, std::nullopt);
      return {std::move(stale.data), rig_.now() - stale.time + RigSimulator::kTick, width, height};
    }
    if (!rig_.camera_model_) rig_.camera_model_.emplace(lens);
    Image image = rig_.camera_model_->photograph(rig_.simulator_.world(), pose, random_);
    if (faults.contains(Fault::kNoise) && ++frames_ % 2 == 1) {
      image.data.resize(image.data.size() / 2);
    } else {
      buffered_ = image;
    }
    return {std::move(image.data), rig_.now() - pose.time, width, height};
  }

 private:
  EmulatedRig& rig_;
  const SensorProfile& sensor_;
  Random random_;
  std::optional<Image> buffered_;
  int frames_ = 0;
};

EmulatedRig::EmulatedRig(const Scenario& scenario, Time start)
    : simulator_(withoutOwnScansOrPhotographs(scenario), start, *this),
      profile_(defaultRig().profile),
      photo_width_(std::max(64, scenario.sensors.photo_width)),
      start_height_(simulator_.motion().height()),
      now_(start),
      world_from_base_{start, simulator_.motion().worldFromBase()} {
  const std::uint64_t seed = 100 + 8 * scenario.seed;
  devices_[DeviceModel::kRplidar] = std::make_unique<rplidar::LidarEmulator>(simulator_, seed);
  devices_[DeviceModel::kHokuyo] = std::make_unique<scip::LidarEmulator>(simulator_, seed + 1);
  devices_[DeviceModel::kXsens] = std::make_unique<xsens::ImuEmulator>(simulator_, seed + 2);
  devices_[DeviceModel::kTeraRanger] = std::make_unique<teraranger::RangeEmulator>(simulator_, seed + 3);
  devices_[DeviceModel::kHoist] = std::make_unique<grbl::HoistEmulator>(simulator_, seed + 4);
}

void EmulatedRig::advance() {
  constexpr double kStep = toSeconds(RigSimulator::kTick);
  const auto& hoist = dynamic_cast<const grbl::HoistEmulator&>(device(DeviceModel::kHoist));
  hand_lifted_ += hand_speed_ * kStep;
  const double speed = hoist.liftSpeed() + hand_speed_;
  const double lag = start_height_ + hoist.lifted() + hand_lifted_ - simulator_.motion().height();
  // The simulator eases towards the speed it is given. Leading it makes the rig follow the drum closely.
  const double lead = 0.3 * std::clamp((speed - std::exchange(last_speed_, speed)) / kStep, -0.3, 0.3);
  simulator_.tick(speed + lead + lag);
  const std::lock_guard lock(camera_mutex_);
  world_from_base_ = {simulator_.now(), simulator_.motion().worldFromBase()};
  now_ = simulator_.now();
}

void EmulatedRig::add(StreamId /*stream*/, Measurement measurement) {
  if (const auto* imu = std::get_if<ImuSample>(&measurement))
    dynamic_cast<xsens::ImuEmulator&>(device(DeviceModel::kXsens)).measure(*imu);
  if (const auto* range = std::get_if<RangeSample>(&measurement))
    dynamic_cast<teraranger::RangeEmulator&>(device(DeviceModel::kTeraRanger)).measure(*range);
}

void EmulatedRig::setCameraFault(Fault fault, bool on) {
  const std::lock_guard lock(camera_mutex_);
  if (on) {
    camera_faults_.insert(fault);
  } else {
    camera_faults_.erase(fault);
  }
}

std::unique_ptr<Camera> EmulatedRig::openCamera(const std::string& frame) {
  return std::make_unique<EmulatedCamera>(*this, *profile_.find(StreamKind::kImage, frame));
}

}  // namespace plumbline
