#include "devices/procedure/capture.h"

#include <utility>

#include "devices/procedure/preflight.h"

namespace plumbline {
namespace {

using namespace std::chrono_literals;

/// A window that hangs stops repeating its jog, and the hoist stops with it.
constexpr Duration kJogLife = 300ms;
constexpr double kJogSpeed = 0.1;

bool isCamera(const Device& device) {
  return device.model == DeviceModel::kCamera;
}

DeviceSetup withCamerasLast(DeviceSetup setup) {
  checkSetup(setup);
  std::ranges::stable_partition(setup, std::not_fn(isCamera));
  return setup;
}

}  // namespace

Capture::Capture(RigAccess& access, DeviceSetup setup, ScanPlan plan)
    : access_(access),
      setup_(withCamerasLast(std::move(setup))),
      plan_(std::move(plan)),
      rig_(parseRigProfile(plan_.settings.rig_yaml)),
      now_(access.now()),
      engine_(rig_),
      safety_(rig_.radius_m),
      photographer_(access, {std::ranges::find_if(setup_, isCamera), setup_.end()}, rig_),
      photos_(std::ranges::count_if(setup_, isCamera)) {
  const auto hoist = std::ranges::find(setup_, DeviceModel::kHoist, &Device::model);
  if (rig_.kind >= RigKind::kBoom)
    throw Error(
        Text::tr("the rig “%1” has no drivers. Record it with its own software, and import the recording")
            .arg(rig_.name));
  if (mapsSpace() && hoist != setup_.end())
    throw Error(Text::tr("the rig “%1” is carried or rolled, and takes no hoist").arg(rig_.name));
  for (std::size_t i = 0; i < setup_.size() - photos_.size(); ++i) {
    connections_.push_back(std::make_unique<Connection>(
        access, setup_[i], hoist == setup_.end() ? "" : hoist->address,
        [this, i](Measurement measurement) { take(i, std::move(measurement)); }));
    if (setup_[i].model == DeviceModel::kHoist) hoist_link_ = connections_.back().get();
  }
}

Capture::~Capture() {
  finish();
  for (const Time until = now_ + 5s; now_ < until && (log_ || (hoist_ && hoist_->moving));) step();
  if (log_) closeSession();
  for (const auto& connection : connections_) connection->stop();
  for (const Time until = now_ + 80ms; now_ < until;) step();
}

void Capture::step() {
  access_.awaitStep();
  now_ = access_.now();
  for (const auto& connection : connections_) connection->step(now_);
  live_ = engine_.snapshot();
  if (hoist_link_ != nullptr) {
    hoist_ = HoistStatus{.position = hoist_link_->hoistMemory().position};
    hoist_link_->commandHoist([&](const grbl::HoistDriver& hoist) { hoist_ = hoist.status(); });
    if (const auto incident = std::exchange(hoist_link_->hoistMemory().incident, {})) raiseAlarm(*incident);
  }
  safety_.noteHoist(hoist_ ? &*hoist_ : nullptr);
  steer();
  collectPhotos();
  runChecks();
  for (std::size_t i = 0; log_ && i < connections_.size(); ++i) log_->noteSilence(i, now_);
  const bool over = finishing_ || (procedure_ && procedure_->phase() == Phase::kFinished);
  if (log_ && over && !(hoist_ && hoist_->moving) && !photographer_.busy()) closeSession();
}

void Capture::take(std::size_t device, Measurement measurement) {
  if (log_) log_->add(device, measurement);
  if (const std::string& frame = setup_[device].frame; !frame.empty()) {
    const std::vector<const SensorProfile*> lidars = rig_.lidars();
    const std::size_t lidar = std::ranges::find(lidars, frame, &SensorProfile::frame) - lidars.begin();
    // Only the first lidar watches the walls.
    if (lidar > 0) return engine_.add(std::move(measurement), lidar);
  }
  safety_.note(measurement, now_);
  if (const auto* imu = std::get_if<ImuSample>(&measurement); imu != nullptr && phase() == Phase::kResting)
    imu_at_rest_.push_back(*imu);
  engine_.add(std::move(measurement));
}

void Capture::steer() {
  ScanProcedure::Orders orders;
  double speed = plan_.speed;
  Direction direction = jog_direction_;
  const bool scanning = log_ && !finishing_ && phase() != Phase::kPaused;
  if (scanning) {
    orders = procedure_->step({now_, hoist_, live_ ? live_->height : std::nullopt,
                               safety_.expectedFloorRange(), live_ ? live_->swing : 0, photographer_.busy()});
    direction = procedure_->direction();
  } else if (hoist_ && now_ < jog_until_) {
    orders.hoist_target = hoist_->position + static_cast<int>(direction);
    speed = kJogSpeed;
  }
  if (orders.shoot && !photos_.empty()) photographer_.shoot();
  if (scanning && !hoist_) alarm_ = mapsSpace() ? log_->trouble() : hazard(direction);
  if (!hoist_) return;

  if (scanning && log_->trouble()) raiseAlarm(*log_->trouble());
  if (orders.hoist_target) {
    if (const std::optional<Text> reason = hazard(direction)) {
      raiseAlarm(*reason);
      orders.hoist_target.reset();
    }
  }
  hoist_link_->commandHoist([&](grbl::HoistDriver& hoist) {
    orders.hoist_target ? hoist.moveTowards(*orders.hoist_target, speed) : hoist.stop();
  });
}

std::optional<Text> Capture::hazard(Direction direction) const {
  if (log_ && log_->trouble()) return log_->trouble();
  if (hoist_ && !hoist_->ready)
    return hoist_->locked ? Text::tr("The hoist is locked by an alarm.")
                          : Text::tr("The link to the hoist is down.");
  return safety_.hazard(direction, plan_, live_.get(), now_);
}

void Capture::raiseAlarm(const Text& reason) {
  if (log_ && phase() != Phase::kPaused) log_->note(Text::tr("The scan was paused. %1").arg(reason), now_);
  halt();
  alarm_ = reason;
}

void Capture::collectPhotos() {
  for (const Photographer::Photo& photo : photographer_.takePhotos()) {
    const std::size_t device = connections_.size() + photo.camera;
    if (log_ && photo.wanted && photo.image) log_->add(device, *photo.image);
    // A camera that stays away is noted once.
    if (log_ && photo.wanted && !photo.image && photos_[photo.camera])
      log_->note(Text::tr("Camera %1 stopped giving photographs.").arg(setup_[device].frame), now_);
    photos_[photo.camera] = photo.image;
  }
  if (phase() == Phase::kIdle && !photos_.empty() && now_ - last_camera_test_ > 3s) {
    last_camera_test_ = now_;
    photographer_.test();
  }
}

void Capture::runChecks() {
  if (!imu_at_rest_.empty() && phase() != Phase::kResting) {
    checks_.push_back(checkImuAtRest(std::exchange(imu_at_rest_, {}), rig_));
    if (log_ && checks_.back().health != Health::kGood) log_->warn(checks_.back().text);
  }
  if (phase() != Phase::kIdle || now_ - last_checks_ < 250ms) return;
  last_checks_ = now_;
  checks_ = preflightChecks(devices(), rig_, plan_);
  if (hoist_link_ == nullptr || checks_.front().health == Health::kBad) return;
  if (const std::optional<Text> reason = hazard(Direction::kDown)) checks_.push_back({Health::kBad, *reason});
  hoist_link_->commandHoist([&](const grbl::HoistDriver& hoist) {
    for (const Text& doubt : hoist.doubts()) checks_.push_back({Health::kDoubtful, doubt});
  });
}

void Capture::setPlan(ScanPlan plan) {
  if (phase() != Phase::kIdle) return;
  plan.settings.rig_yaml = plan_.settings.rig_yaml;
  plan_ = std::move(plan);
  last_checks_ = {};
  runChecks();
}

void Capture::start() {
  if (!status().canStart() || (hoist_ && hoist_->moving)) return;
  plan_.settings.purpose = mapsSpace() ? Purpose::kSpace : Purpose::kShaft;
  try {
    log_.emplace(plan_, setup_, rig_, now_);
  } catch (const Error& error) {
    alarm_ = error.text();
    return;
  }
  if (access_.isSimulated()) log_->warn(simulationWarning(plan_.settings.purpose));
  if (photos_.empty()) plan_.photos = PhotoMode::kNone;
  procedure_.emplace(plan_, now_);
  alarm_.reset();
}

void Capture::halt() {
  if (log_) procedure_->pause();
  jog_blocked_ = jog_blocked_ || now_ < jog_until_;
  jog_until_ = {};
  if (hoist_link_ != nullptr) hoist_link_->commandHoist(&grbl::HoistDriver::stop);
}

void Capture::resume() {
  if (phase() != Phase::kPaused || finishing_) return;
  alarm_ = hoist_ ? hazard(procedure_->direction()) : std::nullopt;
  if (!alarm_) procedure_->resume(now_);
}

void Capture::finish() {
  halt();
  finishing_ = log_.has_value();
}

void Capture::jog(Direction direction) {
  if (jog_blocked_ || (log_ && phase() != Phase::kPaused)) return;
  if (now_ >= jog_until_) alarm_.reset();
  jog_direction_ = direction;
  jog_until_ = now_ + kJogLife;
}

void Capture::releaseJog() {
  jog_until_ = {};
  jog_blocked_ = false;
}

void Capture::unlockHoist() {
  if (hoist_link_ != nullptr) hoist_link_->commandHoist(&grbl::HoistDriver::unlock);
}

void Capture::waitForHelpers() {
  engine_.waitUntilIdle();
  photographer_.waitUntilIdle();
}

void Capture::closeSession() {
  alarm_.reset();
  if (!log_->close())
    alarm_ = Text::tr(
        "The end of the recording could not be written. The session holds what came before the disk filled.");
  log_.reset();
  finished_ = true;
}

Phase Capture::phase() const {
  if (!log_) return finished_ ? Phase::kFinished : Phase::kIdle;
  // The scan counts as finished only when its session is closed.
  return procedure_->phase() == Phase::kFinished ? Phase::kPaused : procedure_->phase();
}

std::vector<DeviceStatus> Capture::devices() const {
  std::vector<DeviceStatus> all;
  for (const auto& connection : connections_) all.push_back(connection->status());
  std::ranges::copy(photographer_.statuses(), std::back_inserter(all));
  return all;
}

CaptureStatus Capture::status() const {
  CaptureStatus status{now_,
                       phase(),
                       {},
                       alarm_,
                       devices(),
                       checks_,
                       hoist_,
                       safety_.floorRange(),
                       live_,
                       photos_,
                       procedure_ ? procedure_->stations() : 0};
  if (log_) {
    status.message = procedure_->message();
  } else if (finished_) {
    status.message = Text::tr("The scan is finished.");
  } else {
    status.message = status.canStart() ? Text::tr("Ready to start") : Text::tr("Checking the rig");
  }
  return status;
}

}  // namespace plumbline
