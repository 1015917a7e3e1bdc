#include "devices/drivers/driver.h"

#include <utility>

namespace plumbline {

void Driver::step(ByteView bytes, Time now) {
  now_ = now;
  if (!std::exchange(started_, true)) start();
  // Bytes come first, so that a stall of the host is not blamed on the device.
  receive(bytes);
  if (tries_left_ == 0 || now < deadline_) return;
  if (tries_left_ > 1) {
    ask(request_, patience_, tries_left_ - 1);
  } else {
    tries_left_ = 0;
    timeOut();
  }
}

void Driver::ask(Bytes request, Duration patience, int tries) {
  request_ = std::move(request);
  patience_ = patience;
  tries_left_ = tries;
  deadline_ = now_ + patience;
  if (!request_.empty()) send(request_);
}

}  // namespace plumbline
