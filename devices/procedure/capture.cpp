#include "devices/procedure/capture.h"

#include <utility>

#include "devices/procedure/preflight.h"

namespace plumbline {
namespace {

using namespace std::chrono_literals;

/// Long enough for the draught gauge to see a break, and to begin afresh.
constexpr Duration kGaugeBreak = 2s;

bool isCamera(const Device& device) {
  return device.model == DeviceModel::kCamera;
}

DeviceSetup withCamerasLast(DeviceSetup setup) {
  checkSetup(setup);
  std::ranges::stable_partition(setup, std::not_fn(isCamera));
  return setup;
}

RigProfile requireDrivers(const RigProfile& rig) {
  if (!traitsOf(rig.kind).has_drivers)
    throw Error(
        Text::tr("the rig “%1” has no drivers. Record it with its own software, and import the recording")
            .arg(rig.name));
  return rig;
}

}  // namespace

Capture::Capture(RigAccess& access, DeviceSetup setup, ScanPlan plan)
    : access_(access),
      setup_(withCamerasLast(std::move(setup))),
      plan_(std::move(plan)),
      rig_(requireDrivers(plan_.settings.rig.profile)),
      now_(access.now()),
      engine_(rig_),
      draught_gauge_([rig = rig_] { return makeDraughtGauge(rig); }),
      safety_(rig_.radius_m),
      photographer_(access, {std::ranges::find_if(setup_, isCamera), setup_.end()}, rig_),
      photos_(std::ranges::count_if(setup_, isCamera)) {
  const auto hoist = std::ranges::find(setup_, DeviceModel::kHoist, &Device::model);
  if (mapsSpace() && hoist != setup_.end())
    throw Error(Text::tr("the rig “%1” is carried or rolled, and takes no hoist").arg(rig_.name));
  for (std::size_t i = 0; i < setup_.size() - photos_.size(); ++i) {
    connections_.push_back(std::make_unique<Connection>(
        access, setup_[i], hoist == setup_.end() ? "" : hoist->address,
        [this, i](Measurement measurement) { take(i, std::move(measurement)); }));
    if (setup_[i].model == DeviceModel::kHoist)
      supervisor_ = std::make_unique<HoistSupervisor>(*connections_.back(), safety_, plan_);
  }
}

Capture::~Capture() {
  finish();
  for (const Time until = now_ + 20s; now_ < until && (log_ || hoistMoves());) step();
  if (log_) closeSession();
  for (const auto& connection : connections_) connection->stop();
  for (const Time until = now_ + 80ms; now_ < until;) step();
}

void Capture::step() {
  access_.awaitStep();
  now_ = access_.now();
  for (const auto& connection : connections_) connection->step(now_);
  live_ = engine_.snapshot();
  if (const std::optional<std::string> failure = engine_.takeFailure()) noteEngineFailure(*failure);
  if (supervisor_) superviseHoist();
  updateForecast();
  steer();
  collectPhotos();
  runChecks();
  for (std::size_t i = 0; log_ && i < connections_.size(); ++i) log_->noteSilence(i, now_);
  if (log_ && finishing_ && !hoistMoves() && !photographer_.busy()) closeSession();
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
  if (supervisor_) supervisor_->note(measurement);
  if (const auto* imu = std::get_if<ImuSample>(&measurement); imu != nullptr && phase() == Phase::kResting)
    imu_at_rest_.push_back(*imu);
  if (awaitsDescent() && now_ >= still_from_) draught_gauge_.add(measurement);
  engine_.add(std::move(measurement));
}

void Capture::updateForecast() {
  if (!awaitsDescent()) return;
  if (hoistMoves()) still_from_ = now_ + kGaugeBreak;
  const std::shared_ptr<const LiveSnapshot> gauged = draught_gauge_.snapshot();
  if (!gauged || gauged->time <= std::max(still_from_, forecast_time_)) return;
  forecast_time_ = gauged->time;
  forecast_ = forecastLean(gauged->draught, live_ ? live_->height : std::nullopt, plan_);
}

/// The recording does not depend on the live estimate, but the watch for swing does.
void Capture::noteEngineFailure(const std::string& cause) {
  const Text reason = Text::tr("The live estimate failed, and began afresh (%1).").arg(cause);
  if (hoistMayMove()) return raiseAlarm(reason);
  if (log_ && !std::exchange(engine_failure_noted_, true)) log_->note(reason, now_);
}

void Capture::superviseHoist() {
  if (const std::optional<Text> reason = supervisor_->watch(situation())) raiseAlarm(*reason);
  safety_.noteHoist(supervisor_->hoist().position);
}

void Capture::steer() {
  ScanProcedure::Orders orders;
  const bool scanning = log_ && !finishing_ && (phase() != Phase::kPaused || procedure_->isHeld());
  if (scanning) {
    orders = procedure_->step({now_, hoist(), live_ ? live_->height : std::nullopt,
                               safety_.expectedFloorRange(), live_ ? live_->swing : 0, photographer_.busy(),
                               supervisor_ ? std::optional(supervisor_->home()) : std::nullopt,
                               forecast_ && forecast_->outlook == Outlook::kPoor});
    // The inspector may walk off to close doors, so the hoist must not set off by itself.
    if (supervisor_ && procedure_->isHeld() && supervisor_->move() == Move::kScan)
      supervisor_->permit().withdraw();
    if (procedure_->phase() == Phase::kFinished) finish();
  }
  if (orders.shoot && !photos_.empty()) photographer_.shoot();
  if (supervisor_) return supervisor_->drive(orders.hoist_target);
  if (!scanning) return;
  alarm_ = log_->trouble();
  if (!alarm_ && !mapsSpace()) alarm_ = safety_.hazard(procedure_->direction(), plan_, now_);
  if (!alarm_ && !mapsSpace()) alarm_ = SafetyWatch::swingHazard(plan_, live_.get(), now_);
}

HoistSupervisor::Situation Capture::situation() const {
  if (!log_) return {now_, live_.get()};
  return {now_, live_.get(), procedure_->direction(), !procedure_->hasSetOff(), log_->trouble()};
}

std::optional<HoistStatus> Capture::hoist() const {
  return supervisor_ ? std::optional(supervisor_->hoist()) : std::nullopt;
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
  if (!supervisor_ || checks_.front().health == Health::kBad) return;
  if (const std::optional<Text> reason = supervisor_->hazard(Move::kScan, situation()))
    checks_.push_back({Health::kBad, *reason});
  for (const Text& doubt : supervisor_->doubts()) checks_.push_back({Health::kDoubtful, doubt});
}

void Capture::setPlan(ScanPlan plan) {
  if (log_) return;
  finished_ = false;
  procedure_.reset();
  plan.settings.rig = plan_.settings.rig;
  plan_ = std::move(plan);
  last_checks_ = {};
  runChecks();
}

void Capture::start() {
  if (!status().canStart() || hoistMoves() || hoistMayMove()) return;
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
  forecast_.reset();
  still_from_ = std::max(still_from_, now_);
  alarm_.reset();
  if (!supervisor_) return;
  supervisor_->setHome();
  // Making the session's file may have taken a while, with the hoist at rest.
  supervisor_->permit().grant(Move::kScan, access_.now());
}

void Capture::halt() {
  if (log_) procedure_->pause();
  if (!supervisor_) return;
  supervisor_->permit().withdraw();
  supervisor_->drive(std::nullopt);
}

void Capture::noteUnattended() {
  if (hoistMayMove())
    raiseAlarm(Text::tr("The program stopped answering, so nobody could have stopped the hoist."));
}

void Capture::resume() {
  if (phase() != Phase::kPaused || finishing_ || hoistMayMove()) return;
  alarm_ = supervisor_ ? supervisor_->hazard(Move::kScan, situation()) : std::nullopt;
  if (alarm_) return;
  procedure_->resume(now_);
  if (supervisor_) supervisor_->permit().grant(Move::kScan, now_);
}

void Capture::finish() {
  halt();
  finishing_ = log_.has_value();
}

void Capture::bringHome() {
  if (!supervisor_ || log_) return;
  alarm_.reset();
  supervisor_->permit().grant(Move::kHome, now_);
}

void Capture::jog(Direction direction) {
  if (!supervisor_) return;
  supervisor_->permit().press(direction, now_);
  if (supervisor_->permit().isHeld()) alarm_.reset();
}

void Capture::releaseJog() {
  if (supervisor_) supervisor_->permit().release();
}

void Capture::unlockHoist() {
  if (supervisor_) supervisor_->unlock();
}

void Capture::waitForHelpers() {
  engine_.waitUntilIdle();
  draught_gauge_.waitUntilIdle();
  photographer_.waitUntilIdle();
}

void Capture::closeSession() {
  alarm_.reset();
  if (!log_->close())
    alarm_ = Text::tr(
        "The end of the recording could not be written. The session holds what came before the disk filled.");
  log_.reset();
  still_from_ = now_ + kGaugeBreak;
  finishing_ = false;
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
                       hoist(),
                       safety_.floorRange(),
                       live_,
                       photos_,
                       procedure_ ? procedure_->stations() : 0};
  if (log_) {
    status.message = procedure_->message();
    status.progress = procedure_->progress();
    status.mid_shaft = procedure_->isMidShaft();
    status.forecast = forecast_;
    status.held = procedure_->isHeld();
  } else if (finished_) {
    status.message = Text::tr("The scan is finished.");
  } else {
    status.message = status.canStart() ? Text::tr("Ready to start") : Text::tr("Checking the rig");
  }
  if (!supervisor_) return status;
  status.caution = supervisor_->caution();
  status.homing = supervisor_->move() == Move::kHome;
  if (status.homing) status.message = Text::tr("Bringing the rig home");
  if (const double way = supervisor_->home() - supervisor_->hoist().position; way > 0.02)
    status.below_home = way;
  return status;
}

}  // namespace plumbline
