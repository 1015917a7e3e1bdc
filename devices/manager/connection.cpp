#include "devices/manager/connection.h"

#include <utility>

#include "devices/hokuyo/hokuyo_driver.h"
#include "devices/rplidar/rplidar_driver.h"
#include "devices/teraranger/teraranger_driver.h"
#include "devices/xsens/xsens_driver.h"

namespace plumbline {
namespace {

using namespace std::chrono_literals;

constexpr Duration kRetryStep = 500ms;
/// Closing a port discards what it has not sent yet, and a failing driver's last words stop the hoist or
/// reboot a lidar.
constexpr Duration kLastWords = 100ms;
constexpr Duration kLongestSilence = 2s;
/// A GRBL board restarts when its port opens, and names itself within this time.
constexpr Duration kHoistBoot = 2200ms;

std::vector<int> baudsOf(DeviceModel model) {
  if (model == DeviceModel::kRplidar) return {115'200, 256'000, 460'800, 1'000'000};
  if (model == DeviceModel::kXsens) return {115'200, 921'600, 460'800, 230'400};
  if (model == DeviceModel::kHokuyo) return {115'200, 19'200};
  return {115'200};
}

bool isSamePort(const std::string& a, const std::string& b) {
  std::error_code ignored;
  const Path real = std::filesystem::canonical(a, ignored);
  return a == b || (!real.empty() && real == std::filesystem::canonical(b, ignored));
}

Error hoistPortError() {
  return Error(Text::tr("This port is the hoist's, so nothing was sent to it. Assign the ports again."));
}

}  // namespace

Connection::Connection(RigAccess& access, const Device& device, std::string hoist_address,
                       std::function<void(Measurement)> emit)
    : access_(access),
      hoist_address_(std::move(hoist_address)),
      emit_(std::move(emit)),
      status_{device, Health::kDoubtful, Text::tr("Connecting…")} {}

void Connection::step(Time now) {
  now_ = now;
  if (now - rate_since_ >= 2s)
    status_.rate_hz = std::exchange(rate_count_, 0) / toSeconds(now - std::exchange(rate_since_, now));
  if (failed_at_ && now - *failed_at_ >= kLastWords) failed_link_.reset();
  const bool too_soon = (failed_at_ && now - *failed_at_ < kRetryStep) || now < hoist_memory_.at_rest_by;
  if (!link_ && (stopped_ || met_hoist_ || too_soon)) return;
  guarded([&] {
    if (!link_) open();
    const Bytes bytes = link_->read();
    if (driver_) {
      drive(bytes);
    } else {
      listen(bytes);
    }
  });
}

void Connection::stop() {
  stopped_ = true;
  guarded([&] {
    if (driver_) driver_->stop();
  });
}

void Connection::commandHoist(const std::function<void(grbl::HoistDriver&)>& command) {
  if (auto* hoist = dynamic_cast<grbl::HoistDriver*>(driver_.get())) guarded([&] { command(*hoist); });
}

void Connection::guarded(const std::function<void()>& work) {
  try {
    work();
  } catch (const Error& error) {
    if (driver_ && driver_->identity().empty() && !has_delivered_) ++baud_choice_;
    // The first speed is the usual one, so what went wrong there is the more telling.
    const bool probing =
        driver_ && !has_delivered_ && (baud_choice_ - 1) % baudsOf(status_.device.model).size() != 0;
    if (!probing) status_.detail = error.text();
    status_.health = Health::kBad;
    earlier_drops_ = status_.drops;
    driver_.reset();
    failed_link_ = std::move(link_);
    failed_at_ = now_;
  }
}

int Connection::baud() const {
  const std::vector<int> bauds = baudsOf(status_.device.model);
  return bauds[baud_choice_ % bauds.size()];
}

void Connection::open() {
  const Device& device = status_.device;
  const bool is_hoist = device.model == DeviceModel::kHoist;
  if (!is_hoist && isSamePort(device.address, hoist_address_)) throw hoistPortError();
  try {
    link_ = access_.connect(device, baud());
  } catch (const Error& error) {
    if (device.model != DeviceModel::kXsens || has_delivered_) throw;
    throw Error(
        Text::tr(
            "%1 If the IMU's development board shows no port, add its id 2639:0300 to the ftdi_sio driver.")
            .arg(error.text()));
  }
  opened_ = now_;
  heard_.clear();
  if (is_hoist || (device.model == DeviceModel::kHokuyo && isTcpAddress(device.address))) startDriver();
}

/// A sensor's requests hold bytes that move or reset GRBL, so the port is only listened to at first.
void Connection::listen(ByteView bytes) {
  heard_.append(bytes.begin(), bytes.end());
  if (heard_.find("Grbl") != std::string::npos || heard_.find("[MSG:") != std::string::npos) {
    // Opening its port again would reset it again.
    met_hoist_ = true;
    throw hoistPortError();
  }
  const bool is_binary =
      std::ranges::count_if(heard_, [](char c) { return static_cast<std::uint8_t>(c) > 127; }) > 64;
  if ((is_binary || now_ - opened_ > kHoistBoot) && !stopped_) startDriver();
}

void Connection::startDriver() {
  Driver::Context context{*link_, baud(), [this](Measurement measurement) {
                            std::visit([&](auto& sample) { sample.time += status_.device.time_offset; },
                                       measurement);
                            last_measurement_ = now_;
                            ++rate_count_;
                            emit_(std::move(measurement));
                          }};
  switch (status_.device.model) {
    case DeviceModel::kRplidar:
      driver_ = std::make_unique<rplidar::LidarDriver>(context);
      break;
    case DeviceModel::kHokuyo:
      driver_ = std::make_unique<scip::LidarDriver>(context);
      break;
    case DeviceModel::kXsens:
      driver_ = std::make_unique<xsens::ImuDriver>(context);
      break;
    case DeviceModel::kTeraRanger:
      driver_ = std::make_unique<teraranger::RangeDriver>(context);
      break;
    default:
      driver_ = std::make_unique<grbl::HoistDriver>(context, status_.device.reversed, hoist_memory_);
  }
}

void Connection::drive(ByteView bytes) {
  driver_->step(bytes, now_);
  if (driver_->identity().empty() || stopped_) return;
  if (const std::optional<Text> complaint = driver_->complaint()) {
    status_.health = Health::kBad;
    status_.detail = *complaint;
    return;
  }
  // Reopening the hoist's port would release its motor.
  if (now_ - last_measurement_ > kLongestSilence && status_.device.model != DeviceModel::kHoist)
    throw Error(Text::tr("The device fell silent. Unplug it and plug it in again."));
  status_.drops = earlier_drops_ + driver_->drops();
  if (status_.health == Health::kGood) return;
  if (std::exchange(has_delivered_, true)) ++status_.reconnections;
  status_.health = Health::kGood;
  status_.detail = Text::verbatim(driver_->identity());
}

}  // namespace plumbline
