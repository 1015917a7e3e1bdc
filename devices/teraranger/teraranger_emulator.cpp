#include "devices/teraranger/teraranger_emulator.h"

#include "devices/teraranger/teraranger_codec.h"

namespace plumbline::teraranger {

void RangeEmulator::hear(std::uint8_t byte) {
  last_four_ = last_four_ << 8U | byte;
  if (last_four_ == bigEndian(kBinaryMode)) setFault(Fault::kTextMode, false);
}

void RangeEmulator::measure(const RangeSample& sample) {
  if (has(Fault::kLateStart) && sinceOpened() < std::chrono::milliseconds(3800)) return;
  long millimetres = std::isfinite(sample.range) ? std::lround(1000 * sample.range)
                     : sample.range > 0          ? kTooFar
                                                 : kTooClose;
  if (has(Fault::kShortReach) && millimetres > 6000) millimetres = kTooFar;
  if (has(Fault::kSensorFault) || (has(Fault::kNoMeasurement) && random().chance(0.1)))
    millimetres = kNoMeasurement;
  if (has(Fault::kTextMode)) return send(std::to_string(millimetres) + "\n");
  Bytes frame{kHeader};
  // The Evo Mini's frames hold four ranges.
  for (int i = 0; i < (has(Fault::kOtherModel) ? 4 : 1); ++i) appendBigEndian(frame, millimetres, 2);
  frame.push_back(crc8(frame));
  send(frame);
}

}  // namespace plumbline::teraranger
