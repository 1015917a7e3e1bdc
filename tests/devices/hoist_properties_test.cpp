#include "tests/support/check.h"
#include "tests/support/hoist_world.h"

namespace plumbline {
namespace {

using namespace std::chrono_literals;

/// The worst seen, in metres, and the seed that showed it.
struct Worst {
  double value = 0;
  std::uint64_t seed = 0;

  void note(double seen, std::uint64_t by) {
    if (seen > value) *this = {seen, by};
  }
};

struct Tally {
  Worst after_hazard;
  Worst unpermitted;
  Worst over_stuck_rig;
  Worst wrong_way;
  Worst above_start;
  Worst above_start_after_slip;
  Worst resets_in_motion;
  double travelled = 0;
  int hazards_in_motion = 0;
};

/// One random sequence of faults and operator's actions. It keeps its own account of what is permitted, from
/// what it has done to the world, and watches only the drum.
class Sequence {
 public:
  Sequence(std::uint64_t seed, Tally& tally)
      : seed_(seed),
        tally_(tally),
        random_(seed),
        world_(seed, random_.uniform(3, 60)),
        top_(world_.height()) {
    for (const Fault quirk : {Fault::kSlowReplies, Fault::kInches, Fault::kNoLimits})
      world_.controller.setFault(quirk, random_.chance(0.2));
    world_.controller.setFault(Fault::kReversed, random_.chance(0.08));
    if (seed % 3 != 0) world_.controller.setFault(seed % 3 == 1 ? Fault::kFluidNc : Fault::kGrblHal, true);
    world_.plan.speed = random_.chance(0.5) ? 0.3 : random_.uniform(0.02, 0.5);
    world_.plan.photos = random_.chance(0.4) ? PhotoMode::kStop : PhotoMode::kMoving;
    world_.plan.return_pass = random_.chance(0.5);
    if (random_.chance(0.3)) world_.plan.longest_descent = random_.uniform(1, 5);
  }

  void play() {
    pass(10);
    permit();
    world_.startScan();
    for (int event = 0; event < 12; ++event) {
      pass(random_.chance(0.3) ? random_.uniform(0, 0.5) : random_.uniform(0, 8));
      if (random_.chance(0.45)) {
        disturb();
      } else {
        operate();
      }
    }
    pass(6);
    tally_.resets_in_motion.note(world_.controller.resetsInMotion(), seed_);
  }

 private:
  void pass(double seconds, const std::function<void()>& meanwhile = {}) {
    for (const Time until = world_.now() + fromSeconds(seconds); world_.now() < until;) {
      if (meanwhile) meanwhile();
      const double wound = world_.controller.wound();
      const double height = world_.height();
      world_.step();
      observe(world_.controller.wound() - wound, world_.height() - height);
    }
  }

  void observe(double wound, double risen) {
    tally_.travelled += std::abs(wound);
    at_rest_for_ = wound == 0 ? at_rest_for_ + RigSimulator::kTick : Duration();
    if (forbidden_) tally_.after_hazard.note(since_hazard_ += std::abs(wound), seed_);
    if (stopped_) tally_.unpermitted.note(since_stop_ += std::abs(wound), seed_);
    stopped_ = stopped_ || (forbidden_ && at_rest_for_ > 1s && world_.now() - forbidden_at_ > 1s);
    slack_ = world_.controller.has(Fault::kSlip) ? slack_ - wound : 0;
    tally_.over_stuck_rig.note(slack_, seed_);
    if (world_.controller.has(Fault::kReversed))
      return tally_.wrong_way.note(std::abs(world_.height() - top_), seed_);
    if (raised_by_hand_) top_ = std::max(top_, world_.height());
    has_slipped_ = has_slipped_ || slack_ > 0;
    if (risen > 0)
      (has_slipped_ ? tally_.above_start_after_slip : tally_.above_start).note(world_.height() - top_, seed_);
  }

  void permit() {
    forbidden_ = stopped_ = false;
    since_hazard_ = since_stop_ = 0;
  }

  void forbid() {
    if (std::exchange(forbidden_, true)) return;
    forbidden_at_ = world_.now();
    tally_.hazards_in_motion += static_cast<int>(at_rest_for_ == Duration());
  }

  /// Every hazard is mended in the end, so that only the missing permission keeps the hoist still.
  void suffer(const std::function<void(bool)>& set, double least_seconds = 1.2) {
    forbid();
    set(true);
    pass(least_seconds + random_.uniform(0, 3));
    set(false);
    pass(0.3);
  }

  void disturb() {
    constexpr std::array kFaults{Fault::kUnplugged,   Fault::kSilent, Fault::kReset,
                                 Fault::kLimitSwitch, Fault::kHold,   Fault::kEmergencyStop};
    constexpr std::array kSensors{StreamKind::kLidar, StreamKind::kImu, StreamKind::kRangefinder};
    const std::size_t choice = random_.below(kFaults.size() + 9);
    if (choice < kFaults.size())
      return suffer([&](bool on) { world_.controller.setFault(kFaults.at(choice), on); });
    const StreamKind sensor = kSensors.at(random_.below(kSensors.size()));
    switch (choice - kFaults.size()) {
      case 0:
        return suffer([&](bool on) { world_.silent = on ? std::set{sensor} : std::set<StreamKind>(); }, 0.6);
      case 1:
        return suffer([&](bool on) { world_.stalled = on; }, 0.55);
      case 2:
        return suffer([&](bool on) { world_.wall_distance = on ? 0.2 : 0.8; }, 0.3);
      case 3:
        return suffer(
            [&](bool on) { world_.trouble = on ? std::optional(Text::verbatim("disk")) : std::nullopt; },
            0.1);
      case 4:
        return world_.controller.setFault(Fault::kDeaf, true);
      case 5:
        world_.floor_hidden = !world_.floor_hidden;
        return;
      case 6:
        return suffer([&](bool on) { world_.controller.setFault(Fault::kHold, on); }, 0.25);
      default:
        world_.controller.setFault(Fault::kSlip, !world_.controller.has(Fault::kSlip));
    }
  }

  void holdButton(Direction direction) {
    MotionPermit& buttons = world_.supervisor().permit();
    const bool is_free = buttons.move() == Move::kNone;
    if (is_free) permit();
    raised_by_hand_ = raised_by_hand_ || direction == Direction::kUp;
    pass(random_.chance(0.5) ? random_.uniform(0.05, 0.6) : random_.uniform(0, 6),
         [&] { buttons.press(direction, world_.now()); });
    buttons.release();
    if (is_free) forbid();
    pass(1.5);
    raised_by_hand_ = false;
  }

  void operate() {
    switch (random_.below(10)) {
      case 0:
        forbid();
        return world_.supervisor().permit().withdraw();
      case 1:
        return holdButton(Direction::kUp);
      case 2:
        return holdButton(Direction::kDown);
      case 3:
        world_.finishScan();
        permit();
        return world_.supervisor().permit().grant(Move::kHome, world_.now());
      case 4:
      case 5:
        return world_.supervisor().unlock();
      default:
        permit();
        if (world_.scanning()) {
          world_.resume();
        } else {
          world_.supervisor().permit().grant(Move::kHome, world_.now());
        }
    }
  }

  std::uint64_t seed_;
  Tally& tally_;
  Random random_;
  HoistWorld world_;
  double top_;
  bool forbidden_ = true;
  bool stopped_ = true;
  bool raised_by_hand_ = false;
  bool has_slipped_ = false;
  Time forbidden_at_;
  Duration at_rest_for_{};
  double since_hazard_ = 0;
  double since_stop_ = 0;
  double slack_ = 0;
};

}  // namespace

class HoistPropertiesTest : public QObject {
  Q_OBJECT
 private Q_SLOTS:
  void noSequenceOfFaultsAndActionsBreaksALimit() {
    Tally tally;
    for (std::uint64_t seed = 1; seed <= 3000; ++seed) Sequence(seed, tally).play();
    const auto report = [](const char* what, const Worst& worst) {
      qInfo("%s: %.3f (seed %d)", what, worst.value, static_cast<int>(worst.seed));
    };
    report("after a hazard", tally.after_hazard);
    report("without permission", tally.unpermitted);
    report("over a stuck rig", tally.over_stuck_rig);
    report("the wrong way", tally.wrong_way);
    report("above the start", tally.above_start);
    report("above the start, after cable slipped", tally.above_start_after_slip);
    report("resets in motion", tally.resets_in_motion);
    qInfo("%.0f m travelled, %d hazards in motion", tally.travelled, tally.hazards_in_motion);
    VERIFY_AT_MOST(tally.after_hazard.value, 0.6);
    VERIFY_AT_MOST(tally.unpermitted.value, 0.001);
    VERIFY_AT_MOST(tally.over_stuck_rig.value, 1);
    VERIFY_AT_MOST(tally.wrong_way.value, 0.3);
    VERIFY_AT_MOST(tally.above_start.value, 0.01);
    // A short slip goes unnoticed, and is wound back in.
    VERIFY_AT_MOST(tally.above_start_after_slip.value, 0.3);
    QCOMPARE(tally.resets_in_motion.value, 0);
    // A hoist that never moved would pass all of those.
    VERIFY_AT_LEAST(tally.travelled, 3000);
    VERIFY_AT_LEAST(tally.hazards_in_motion, 2000);
  }

  void aSlipTooGentleForTheImuShowsInTheRange() {
    for (std::uint64_t seed = 1; seed <= 50; ++seed) {
      HoistWorld world(seed, 8 + static_cast<double>(seed));
      for (int tick = 0; tick < 2000; ++tick) world.step();
      world.startScan();
      double wound_when_stuck = 0;
      for (int tick = 0; tick < 8000; ++tick) {
        world.grip = std::clamp(2 - tick / 2400.0, 0.0, 1.0);
        if (world.grip > 0) wound_when_stuck = world.controller.wound();
        world.step();
      }
      VERIFY_MENTIONS(world.alarm.value_or(Text()), "does not follow");
      VERIFY_AT_MOST(wound_when_stuck - world.controller.wound(), 1);
    }
  }

  void aSoundRigIsNeverStopped() {
    for (std::uint64_t seed = 1; seed <= 300; ++seed) {
      Random random(seed);
      HoistWorld world(seed, random.uniform(3, 60));
      const double top = world.height();
      if (seed % 3 != 0) world.controller.setFault(seed % 3 == 1 ? Fault::kFluidNc : Fault::kGrblHal, true);
      world.controller.setFault(Fault::kSlowReplies, random.chance(0.3));
      world.plan.speed = seed <= 6 ? 0.02 * static_cast<double>(seed) : random.uniform(0.1, 0.5);
      world.plan.photos = random.chance(0.5) ? PhotoMode::kStop : PhotoMode::kMoving;
      world.plan.return_pass = true;
      world.grip = random.uniform(0.9, 1.1);
      // A slow scan rests on the rangefinder alone, and stops if that sees no steady floor.
      const double buffer = world.plan.speed < 0.1 ? 0 : random.uniform(0.2, 1.2);
      for (int tick = 0; tick < 2000; ++tick) world.step();
      world.startScan();
      double lowest = top;
      const Time until = world.now() + fromSeconds(3 * top / world.plan.speed + 8 * top + 30);
      while (world.now() < until && !world.alarm && (lowest > 1 || world.height() < top - 0.011)) {
        world.step();
        // From farther up, the beam is wider than a buffer.
        const bool may_meet = world.height() > 4 && world.height() < 15;
        world.buffer_height = may_meet && std::fmod(world.height(), 5) < 2.5 ? buffer : 0;
        lowest = std::min(lowest, world.height());
      }
      QVERIFY2(!world.alarm, (std::to_string(seed) + ": " + world.alarm.value_or(Text()).english()).c_str());
      VERIFY_NEAR(lowest, 0.8, 0.1);
      VERIFY_NEAR(world.height(), top, 0.012);
    }
  }
};

PLUMBLINE_TEST(HoistPropertiesTest)

}  // namespace plumbline

#include "hoist_properties_test.moc"
