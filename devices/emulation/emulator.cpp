#include "devices/emulation/emulator.h"

#include "devices/drivers/byte_order.h"

namespace plumbline {

void Emulator::setFault(Fault fault, bool on) {
  if (!on) faults_.erase(fault);
  if (on && faults_.insert(fault).second) faultBegan(fault);
}

void Emulator::open(int baud) {
  host_baud_ = baud;
  opened_ = now();
  wire_.clear();
  opened();
}

void Emulator::receive(ByteView bytes) {
  if (heard_.size() > 4096) heard_.clear();
  appendBytes(heard_, bytes);
  if (has(Fault::kSilent) || atOtherBaud()) return;
  for (const std::uint8_t byte : bytes) hear(byte);
}

void Emulator::send(ByteView bytes, Duration delay) {
  delayed_.emplace_back(now() + delay, Bytes(bytes.begin(), bytes.end()));
}

Bytes Emulator::tick() {
  work();
  for (; !delayed_.empty() && delayed_.front().first <= now(); delayed_.pop_front()) {
    const Bytes& bytes = delayed_.front().second;
    if (wire_.size() < 8192) wire_.insert(wire_.end(), bytes.begin(), bytes.end());
  }
  allowance_ += baud() * toSeconds(RigSimulator::kTick) / 10;
  Bytes sent;
  for (; allowance_ >= 1 && !wire_.empty(); --allowance_, wire_.pop_front()) {
    const bool garbled = atOtherBaud() || (has(Fault::kNoise) && random_.chance(2e-4));
    sent.push_back(garbled ? random_.below(256) : wire_.front());
  }
  if (wire_.empty()) allowance_ = 0;
  return has(Fault::kSilent) ? Bytes() : sent;
}

}  // namespace plumbline
