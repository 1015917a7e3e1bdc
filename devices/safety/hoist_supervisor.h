#pragma once

#include "devices/manager/connection.h"
#include "devices/safety/motion_permit.h"
#include "devices/safety/safety_watch.h"
#include "devices/safety/travel_watch.h"

namespace plumbline {

/// The only way to move the hoist. It moves while the permit stands, and every hazard withdraws the permit.
class HoistSupervisor {
 public:
  struct Situation {
    Time now;
    const LiveSnapshot* live = nullptr;
    Direction scan_direction = Direction::kDown;
    bool awaits_calm = false;       ///< the scan has not set off yet, and waits for the swing itself
    std::optional<Text> trouble{};  ///< anything else that forbids motion
  };

  HoistSupervisor(Connection& link, const SafetyWatch& surroundings, const ScanPlan& plan)
      : link_(link), surroundings_(surroundings), plan_(plan) {}

  /// Call after the SafetyWatch has noted it.
  void note(const Measurement& measurement);
  /// Call these two at every step. Returns what has just stopped the hoist, if anything has.
  std::optional<Text> watch(const Situation& situation);
  /// `scan_target` is heeded only while a scan is permitted.
  void drive(std::optional<double> scan_target);

  [[nodiscard]] MotionPermit& permit() { return permit_; }
  [[nodiscard]] Move move() const { return permit_.move(); }
  void unlock();
  /// From now on, only Raise winds above this place.
  void setHome();

  [[nodiscard]] const HoistStatus& hoist() const { return hoist_; }
  [[nodiscard]] double home() const { return home_ - (travel_.slipped() - slipped_before_); }
  [[nodiscard]] std::optional<Text> hazard(Move move, const Situation& situation) const;
  /// Why the hoist is being moved slowly.
  [[nodiscard]] std::optional<Text> caution() const;
  [[nodiscard]] std::vector<Text> doubts() const;

 private:
  [[nodiscard]] std::optional<Text> controllerHazard(Move move, Direction direction) const;
  /// Since the permit was given. A person who knows of it may go on.
  [[nodiscard]] bool hasJustLostFloor(const Situation& situation) const;

  Connection& link_;
  const SafetyWatch& surroundings_;
  const ScanPlan& plan_;
  MotionPermit permit_;
  TravelWatch travel_;
  HoistStatus hoist_;
  Time now_;
  Time last_floor_;
  Time proof_demanded_;
  std::size_t ranges_ = 0;
  double home_ = 0;
  double slipped_before_ = 0;
  double deepest_in_limit_ = 0;
};

}  // namespace plumbline
