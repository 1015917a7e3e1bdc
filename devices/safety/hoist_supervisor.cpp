#include "devices/safety/hoist_supervisor.h"

#include <utility>

namespace plumbline {
namespace {

using namespace std::chrono_literals;

constexpr Duration kLongestStall = 500ms;
constexpr Duration kMedianAge = 80ms;
/// Fast enough for the IMU to feel the start, and slow enough to stop within 40 mm.
constexpr double kCreepingSpeed = 0.12;
constexpr double kBlindSpeed = 0.15;
/// The hoist may have overrun the switch by its braking distance.
constexpr double kLongestBackingOff = 0.5;

Direction directionOf(Move move, Direction scan_direction) {
  if (move == Move::kScan) return scan_direction;
  return move == Move::kLower ? Direction::kDown : Direction::kUp;
}

}  // namespace

void HoistSupervisor::note(const Measurement& measurement) {
  if (const auto* imu = std::get_if<ImuSample>(&measurement)) travel_.noteImu(*imu);
  if (const auto* cable = std::get_if<JointSample>(&measurement)) {
    travel_.noteUncounted(link_.hoistMemory().uncounted);
    travel_.noteCable(cable->time, -cable->joints.at(0).position);
  }
  if (!std::holds_alternative<RangeSample>(measurement) || ++ranges_ % SafetyWatch::kRangeWindow != 0) return;
  if (const std::optional<double> range = surroundings_.floorRange())
    travel_.noteFloor(timeOf(measurement) - kMedianAge, *range);
}

std::optional<Text> HoistSupervisor::watch(const Situation& situation) {
  grbl::HoistMemory& memory = link_.hoistMemory();
  hoist_ = {.moving = situation.now < memory.at_rest_by, .position = memory.position};
  link_.commandHoist([&](const grbl::HoistDriver& driver) { hoist_ = driver.status(); });
  if (!memory.at_limit || memory.last_direction == memory.into_limit) deepest_in_limit_ = hoist_.position;
  if (std::exchange(proof_demanded_, permit_.since()) != permit_.since()) travel_.demandProof();

  std::optional<Text> reason = std::exchange(memory.incident, {});
  if (move() != Move::kNone) {
    if (const Duration stall = situation.now - std::max(now_, permit_.since()); stall > kLongestStall)
      reason =
          Text::tr("The computer stalled for %1 s, and could not watch the rig.").arg(toSeconds(stall), 1);
    if (!reason) reason = hazard(move(), situation);
    if (!reason && hasJustLostFloor(situation))
      reason = Text::tr("The rangefinder has lost the pit floor. Go on only if nothing is below the rig.");
  }
  now_ = situation.now;
  if (surroundings_.seesFloor(now_)) last_floor_ = now_;
  const bool is_home = move() == Move::kHome && home() - hoist_.position < 0.01 && !hoist_.moving;
  if (reason || is_home) permit_.withdraw();
  permit_.expire(now_);
  return reason;
}

bool HoistSupervisor::hasJustLostFloor(const Situation& situation) const {
  return directionOf(move(), situation.scan_direction) == Direction::kDown && !plan_.longest_descent &&
         last_floor_ >= permit_.since() && !surroundings_.seesFloor(situation.now);
}

std::optional<Text> HoistSupervisor::hazard(Move move, const Situation& situation) const {
  const Direction direction = directionOf(move, situation.scan_direction);
  std::optional<Text> reason = situation.trouble;
  if (!reason) reason = controllerHazard(move, direction);
  if (!reason) reason = surroundings_.hazard(direction, plan_, situation.now);
  if (!reason && !(move == Move::kScan && situation.awaits_calm))
    reason = SafetyWatch::swingHazard(plan_, situation.live, situation.now);
  return reason ? reason : travel_.hazard(direction);
}

std::optional<Text> HoistSupervisor::controllerHazard(Move move, Direction direction) const {
  if (hoist_.stop_input) return Text::tr("Hold or a stop switch is pressed on the hoist's controller.");
  if (hoist_.locked) return Text::tr("The hoist is locked. Remove the cause, then unlock it.");
  if (!hoist_.ready) return Text::tr("The link to the hoist is down.");
  const bool backs_off = (move == Move::kRaise || move == Move::kLower) && hoist_.limit != direction &&
                         std::abs(hoist_.position - deepest_in_limit_) < kLongestBackingOff;
  if (hoist_.limit && !backs_off)
    return Text::tr("A limit switch is closed. Hold Raise or Lower to back off it, or check the switch.");
  return std::nullopt;
}

void HoistSupervisor::drive(std::optional<double> scan_target) {
  std::optional<double> target;
  if (move() == Move::kScan) target = scan_target;
  if (move() == Move::kHome) target = home();
  if (permit_.isHeld()) target = hoist_.position + (move() == Move::kRaise ? 1 : -1);
  if (target && move() != Move::kRaise) target = std::min(*target, std::max(home(), hoist_.position));
  if (target)
    target = std::min(std::max(*target, travel_.bound(Direction::kDown)), travel_.bound(Direction::kUp));

  double speed = permit_.isHeld() ? kCreepingSpeed : plan_.speed;
  if (!travel_.proved()) speed = std::min(speed, kCreepingSpeed);
  if (!travel_.knowsDirection()) speed = kCreepingSpeed;
  if (!surroundings_.seesFloor(now_)) speed = std::min(speed, kBlindSpeed);
  link_.commandHoist(
      [&](grbl::HoistDriver& driver) { target ? driver.moveTowards(*target, speed) : driver.stop(); });
}

void HoistSupervisor::unlock() {
  link_.commandHoist(&grbl::HoistDriver::unlock);
}

void HoistSupervisor::setHome() {
  home_ = hoist_.position;
  slipped_before_ = travel_.slipped();
}

std::optional<Text> HoistSupervisor::caution() const {
  if (move() == Move::kNone || !hoist_.moving) return std::nullopt;
  if (!surroundings_.seesFloor(now_))
    return Text::tr("Slowly: the pit floor is out of sight, so only the IMU shows that the rig follows.");
  if (!travel_.proved()) return Text::tr("Slowly, until the rig is seen to follow the hoist.");
  return std::nullopt;
}

std::vector<Text> HoistSupervisor::doubts() const {
  std::vector<Text> doubts;
  link_.commandHoist([&](const grbl::HoistDriver& driver) { doubts = driver.doubts(); });
  return doubts;
}

}  // namespace plumbline
