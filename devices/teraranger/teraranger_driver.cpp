#include "devices/teraranger/teraranger_driver.h"

namespace plumbline::teraranger {

using namespace std::chrono_literals;

void RangeDriver::start() {
  send(kEnableOutput);
  send(kBinaryMode);
  wait(1s);
}

void RangeDriver::receive(ByteView bytes) {
  heard_ = heard_ || !bytes.empty();
  const std::vector<Frame> frames = codec_.feed(bytes);
  // It has no clock. Frames that came together are spread back over the time since the last.
  const Duration spacing =
      std::min<Duration>((now() - last_arrival_) / std::max<std::int64_t>(1, std::ssize(frames)), 25ms);
  for (auto left = std::ssize(frames); const Frame& frame : frames) {
    --left;
    // It cannot say what it is, but noise hardly ever passes the CRC several times running.
    if (frame.run < (identity().empty() ? 5 : 2)) continue;
    answered();
    setIdentity("TeraRanger Evo");
    deliver(RangeSample{now() - left * spacing, frame.range, 0.5F, 60});
  }
  if (!frames.empty()) last_arrival_ = now();
}

void RangeDriver::timeOut() {
  if (++attempts_ < 3) return start();
  throw Error(
      heard_ ? Text::tr(
                   "What is on this port is not a single-point TeraRanger Evo. Check the port and the model.")
             : Text::tr("The rangefinder sends nothing. Unplug it and plug it in again."));
}

}  // namespace plumbline::teraranger
