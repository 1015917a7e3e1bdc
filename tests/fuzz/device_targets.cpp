#include <stdexcept>

#include "devices/emulation/emulated_rig.h"
#include "devices/hoist/hoist_driver.h"
#include "devices/hoist/hoist_emulator.h"
#include "devices/hokuyo/hokuyo_driver.h"
#include "devices/hokuyo/hokuyo_emulator.h"
#include "devices/links/tcp_address.h"
#include "devices/rplidar/rplidar_driver.h"
#include "devices/rplidar/rplidar_emulator.h"
#include "devices/teraranger/teraranger_driver.h"
#include "devices/teraranger/teraranger_emulator.h"
#include "devices/xsens/xsens_driver.h"
#include "devices/xsens/xsens_emulator.h"
#include "tests/fuzz/target.h"

// A device's input is a series of bursts, each a control byte, a size byte and that many bytes. The control
// byte's low seven bits give the pause before the burst. Its high bit has the burst sealed with the right
// checksum, which the fuzzer would seldom find by itself.

namespace plumbline::wire_fuzzing {
namespace {

using Seal = Bytes (*)(Bytes);

void forEachBurst(std::string_view input, Seal seal,
                  const std::function<void(const Bytes&, int pause)>& take) {
  while (input.size() >= 2) {
    const auto control = static_cast<std::uint8_t>(input[0]);
    const Bytes burst = bytesOfText(input.substr(2, static_cast<std::uint8_t>(input[1])));
    input.remove_prefix(2 + burst.size());
    take(control >= 128 && burst.size() >= 2 ? seal(burst) : burst, control % 128);
  }
}

Bytes sealCapsule(Bytes capsule) {
  const unsigned check = rplidar::xorOf(ByteView(capsule).subspan(2));
  capsule[0] = 0xA0U | (check & 15U);
  capsule[1] = 0x50U | check >> 4U;
  return capsule;
}

Bytes sealScipLine(Bytes line) {
  line.push_back(scip::checkOf(std::string(line.begin(), line.end())));
  line.push_back('\n');
  return line;
}

Bytes sealXsensMessage(Bytes message) {
  return xsens::encode({static_cast<xsens::Id>(message[0]), {message.begin() + 1, message.end()}});
}

Bytes sealRange(Bytes frame) {
  frame.push_back(teraranger::crc8(frame));
  return frame;
}

Bytes sealGrblLine(Bytes line) {
  appendBytes(line, bytesOfText("\r\n"));
  return line;
}

Bytes sealRequests(Bytes request) {
  Bytes both = rplidar::encode(static_cast<rplidar::Command>(request[0]), ByteView(request).subspan(1));
  appendBytes(both, sealXsensMessage(std::move(request)));
  return both;
}

void insist(bool holds, const char* what) {
  if (!holds) throw std::logic_error(what);
}

void insistSound(const Measurement& measurement, Time now) {
  insist(timeOf(measurement) < now + std::chrono::milliseconds(100), "a measurement from the future");
  if (const auto* scan = std::get_if<LaserScan>(&measurement)) {
    insist(std::ranges::all_of(scan->ranges, [](float range) { return range >= 0; }), "a negative range");
    insist(scan->angles.empty() || scan->angles.size() == scan->ranges.size(), "beams without angles");
    insist(std::isfinite(scan->angle_min + scan->angle_max + scan->scan_time_s), "a scan without a shape");
  } else if (const auto* imu = std::get_if<ImuSample>(&measurement)) {
    insist(imu->specific_force.allFinite() && imu->angular_velocity.allFinite() &&
               imu->world_from_imu.value_or(Rotation::Identity()).coeffs().allFinite(),
           "an IMU sample that is no number");
  } else if (const auto* hoist = std::get_if<JointSample>(&measurement)) {
    insist(std::isfinite(hoist->joints.at(0).position), "a hoist position that is no number");
  }
}

/// Plays the input to one driver, and refuses it unless it gives a measurement.
class Playback : private Link {
 public:
  Driver::Context context() {
    return {*this, 115'200, [this](const Measurement& measurement) {
              insistSound(measurement, now_);
              delivered_ = true;
            }};
  }

  void play(
      std::string_view input, Seal seal, Driver& driver,
      const std::function<void(int)>& command = [](int) {}) {
    forEachBurst(input, seal, [&](const Bytes& burst, int pause) {
      now_ += std::chrono::milliseconds(10 * pause);
      driver.step(burst, now_);
      command(pause);
    });
    driver.stop();
    if (!delivered_) throw Error(Text::verbatim("no measurement"));
  }

 private:
  Bytes read() override { return {}; }
  void write(ByteView /*bytes*/) override {}

  Time now_{std::chrono::hours(1)};
  bool delivered_ = false;
};

template <class Sensor>
void playToSensor(std::string_view input, Seal seal) {
  Playback playback;
  Sensor driver(playback.context());
  playback.play(input, seal, driver);
}

void playToHoist(std::string_view input) {
  Playback playback;
  grbl::HoistMemory memory;
  grbl::HoistDriver hoist(playback.context(), false, memory);
  playback.play(input, sealGrblLine, hoist, [&](int choice) {
    memory.incident.reset();
    if (choice % 4 < 2) hoist.moveTowards(choice % 4 == 0 ? -10 : 10, 0.3);
    if (choice % 4 == 2) hoist.stop();
    if (choice % 4 == 3) hoist.unlock();
    insist(std::isfinite(hoist.status().position) && hoist.doubts().size() <= 3, "an unsound status");
  });
}

struct TickingClock : SimulationClock {
  [[nodiscard]] Time now() const override { return time; }
  Time time;
};

/// Every emulator hears the same bytes. The RPLIDAR's needs a whole shaft, which is built once and stands
/// still.
void playToEmulators(std::string_view input) {
  static EmulatedRig shaft(makeScenario(Preset::kStraight, 1, 10), Time());
  if (shaft.now() == Time()) shaft.advance();
  TickingClock clock;
  rplidar::LidarEmulator rplidar(shaft.simulator(), 1);
  scip::LidarEmulator hokuyo(clock, [](Time) { return std::vector<float>(3, 1); }, 1);
  xsens::ImuEmulator imu(clock, 1);
  teraranger::RangeEmulator rangefinder(clock, 1);
  grbl::HoistEmulator hoist(clock, 1);
  const std::array<Emulator*, 5> emulators{&rplidar, &hokuyo, &imu, &rangefinder, &hoist};
  forEachBurst(input.substr(0, 2048), sealRequests, [&](const Bytes& burst, int pause) {
    for (Emulator* emulator : emulators) emulator->receive(burst);
    imu.measure({});
    for (int tick = 0; tick <= pause % 8; ++tick) {
      clock.time += RigSimulator::kTick;
      for (Emulator* emulator : emulators) emulator->tick();
    }
    insist(std::abs(hoist.liftSpeed()) <= 0.501, "a hoist beyond its top speed");
  });
}

}  // namespace

FUZZ_TARGET(rplidar) {
  playToSensor<rplidar::LidarDriver>(input, sealCapsule);
}

FUZZ_TARGET(hokuyo) {
  playToSensor<scip::LidarDriver>(input, sealScipLine);
}

FUZZ_TARGET(xsens) {
  playToSensor<xsens::ImuDriver>(input, sealXsensMessage);
}

FUZZ_TARGET(teraranger) {
  playToSensor<teraranger::RangeDriver>(input, sealRange);
}

FUZZ_TARGET(grbl) {
  playToHoist(input);
}

FUZZ_TARGET(emulators) {
  playToEmulators(input);
}

FUZZ_TARGET(tcp_address) {
  insist(parseTcpAddress(input).port != 0, "port 0");
}

}  // namespace plumbline::wire_fuzzing
