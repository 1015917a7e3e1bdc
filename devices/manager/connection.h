#pragma once

#include "devices/hoist/hoist_driver.h"
#include "devices/manager/rig_access.h"

namespace plumbline {

/// Keeps one device delivering: opens its link, runs its driver, and starts afresh whenever either fails.
class Connection {
 public:
  /// `hoist_address` is empty if there is none.
  Connection(RigAccess& access, const Device& device, std::string hoist_address,
             std::function<void(Measurement)> emit);
  Connection(const Connection&) = delete;
  Connection& operator=(const Connection&) = delete;

  void step(Time now);
  /// Puts the device to rest, and connects no more.
  void stop();

  [[nodiscard]] const DeviceStatus& status() const { return status_; }
  /// Runs `command` on the hoist, if this is one and it is connected.
  void commandHoist(const std::function<void(grbl::HoistDriver&)>& command);
  [[nodiscard]] grbl::HoistMemory& hoistMemory() { return hoist_memory_; }

 private:
  void guarded(const std::function<void()>& work);
  void open();
  void listen(ByteView bytes);
  void startDriver();
  void drive(ByteView bytes);
  [[nodiscard]] int baud() const;

  RigAccess& access_;
  std::string hoist_address_;
  std::function<void(Measurement)> emit_;
  DeviceStatus status_;
  grbl::HoistMemory hoist_memory_;
  std::unique_ptr<Link> link_;
  std::unique_ptr<Link> failed_link_;
  std::unique_ptr<Driver> driver_;
  bool stopped_ = false;
  bool has_delivered_ = false;
  bool met_hoist_ = false;
  std::size_t baud_choice_ = 0;
  std::string heard_;
  std::int64_t earlier_drops_ = 0;
  Time now_;
  std::optional<Time> failed_at_;
  Time opened_;
  Time last_measurement_;
  Time rate_since_;
  int rate_count_ = 0;
};

}  // namespace plumbline
