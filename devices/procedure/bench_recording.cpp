#include "devices/procedure/bench_recording.h"

#include "core/accuracy/calibration/bench_plan.h"
#include "core/accuracy/calibration/calibration_kind.h"
#include "devices/camera/photographer.h"
#include "devices/manager/connection.h"
#include "devices/procedure/capture_log.h"

namespace plumbline {
namespace {

using namespace std::chrono_literals;

constexpr Duration kPatience = 20s;
constexpr Duration kPhotoStep = 3s;

std::vector<StreamKind> kindsNeededFor(CalibrationKind kind) {
  using enum CalibrationKind;
  if (kind == kTimeOffset) return {StreamKind::kLidar, StreamKind::kImu};
  if (kind == kCameraLidar) return {StreamKind::kLidar, StreamKind::kImage};
  return {kind == kLidarLidar ? StreamKind::kLidar : guideTo(kind).sensor};
}

/// A camera comes last.
DeviceSetup devicesNeeded(const DeviceSetup& setup, const BenchPlan& plan, const RigProfile& rig) {
  DeviceSetup needed;
  for (const StreamKind kind : kindsNeededFor(plan.kind)) {
    const SensorProfile* sensor = rig.find(kind, plan.sensor);
    const std::size_t before = needed.size();
    std::ranges::copy_if(setup, std::back_inserter(needed), [&](const Device& device) {
      return sensor != nullptr && kindOf(device.model) == kind &&
             (kind != StreamKind::kImage || device.frame == sensor->frame);
    });
    if (needed.size() == before) throw Error(Text::tr("No port is assigned to the %1.").arg(labelOf(kind)));
  }
  return needed;
}

class Bench {
 public:
  Bench(RigAccess& access, const DeviceSetup& setup, const BenchPlan& plan)
      : access_(access),
        plan_(plan),
        rig_(plan.rig.profile),
        devices_(devicesNeeded(setup, plan, rig_)),
        photographer_(access,
                      {std::ranges::find(devices_, DeviceModel::kCamera, &Device::model), devices_.end()},
                      rig_) {
    const auto hoist = std::ranges::find(setup, DeviceModel::kHoist, &Device::model);
    for (std::size_t i = 0; i < devices_.size() && devices_[i].model != DeviceModel::kCamera; ++i) {
      connections_.push_back(std::make_unique<Connection>(access, devices_[i],
                                                          hoist == setup.end() ? "" : hoist->address,
                                                          [this, i](Measurement measurement) {
                                                            if (log_) log_->add(i, std::move(measurement));
                                                          }));
    }
  }
  Bench(const Bench&) = delete;
  Bench& operator=(const Bench&) = delete;
  ~Bench() {
    log_.reset();
    for (const auto& connection : connections_) connection->stop();
    for (const Time until = access_.now() + 80ms; access_.now() < until;) stepDevices();
  }

  void awaitDevices(const Progress& progress) {
    const Time until = access_.now() + kPatience;
    for (std::optional<DeviceStatus> late; (late = lateDevice()); step()) {
      progress.throwIfCancelled();
      if (access_.now() > until)
        throw Error(Text::tr("%1: %2").arg(labelOf(late->device.model)).arg(late->detail));
    }
  }

  void record(const Progress& progress) {
    ScanPlan scan;
    scan.session = plan_.session;
    scan.settings.rig = plan_.rig;
    const Time start = access_.now();
    log_.emplace(scan, devices_, rig_, start);
    try {
      for (; access_.now() - start < plan_.length && !log_->trouble(); step())
        progress.report(toSeconds(access_.now() - start) / toSeconds(plan_.length));
    } catch (const Cancelled&) {
      log_->note(Text::tr("The recording was stopped early."), access_.now());
    }
    if (!log_->close()) throw Error(plan_.session, log_->trouble().value_or(Text()));
  }

 private:
  [[nodiscard]] std::optional<DeviceStatus> lateDevice() const {
    std::vector<DeviceStatus> all = photographer_.statuses();
    for (const auto& connection : connections_) all.push_back(connection->status());
    std::erase_if(all, [](const DeviceStatus& status) { return status.health == Health::kGood; });
    return all.empty() ? std::nullopt : std::optional(all.front());
  }

  void stepDevices() {
    access_.awaitStep();
    for (const auto& connection : connections_) connection->step(access_.now());
  }

  void step() {
    stepDevices();
    if (access_.now() >= next_photo_ && !photographer_.busy()) {
      next_photo_ = access_.now() + kPhotoStep;
      photographer_.shoot();
    }
    if (access_.isSimulated()) photographer_.waitUntilIdle();
    for (const Photographer::Photo& photo : photographer_.takePhotos()) {
      if (photo.image && log_) log_->add(connections_.size(), *photo.image);
      if (photo.image && plan_.show_photo) plan_.show_photo(*photo.image);
    }
  }

  RigAccess& access_;
  const BenchPlan& plan_;
  RigProfile rig_;
  DeviceSetup devices_;
  Photographer photographer_;
  std::vector<std::unique_ptr<Connection>> connections_;
  std::optional<CaptureLog> log_;
  Time next_photo_;
};

}  // namespace

void recordOnBench(RigAccess& access, const DeviceSetup& setup, const BenchPlan& plan,
                   const Progress& progress) {
  checkSetup(setup);
  guardExistingSession(plan.session, Overwrite::kNo);
  Bench bench(access, setup, plan);
  bench.awaitDevices(progress.stage(Text::tr("Connecting…"), 0, 0));
  bench.record(progress.stage(Text::tr("Recording now"), 0, 1));
}

}  // namespace plumbline
