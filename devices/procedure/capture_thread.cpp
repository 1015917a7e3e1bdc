#include "devices/procedure/capture_thread.h"

#include <utility>

#include "devices/procedure/capture.h"

namespace plumbline {

CaptureThread::CaptureThread(std::unique_ptr<RigAccess> access, DeviceSetup setup, ScanPlan plan)
    : access_(std::move(access)),
      thread_(std::bind_front(&CaptureThread::run, this), std::move(setup), std::move(plan)) {}

void CaptureThread::post(std::function<void(Capture&)> command) {
  const std::lock_guard lock(mutex_);
  commands_.push_back(std::move(command));
}

CaptureStatus CaptureThread::status() const {
  const std::lock_guard lock(mutex_);
  return status_;
}

void CaptureThread::run(const std::stop_token& stop, DeviceSetup setup, ScanPlan plan) try {
  constexpr auto kLongestAbsence = std::chrono::milliseconds(800);
  Capture capture(*access_, std::move(setup), std::move(plan));
  for (unsigned step = 0; !stop.stop_requested(); ++step) {
    std::unique_lock lock(mutex_);
    const auto commands = std::exchange(commands_, {});
    lock.unlock();
    for (const auto& command : commands) command(capture);
    if (std::chrono::steady_clock::now() - attended_.load() > kLongestAbsence) capture.noteUnattended();
    capture.step();
    if (step % 8 != 0) continue;
    // A simulation can wait for its engine and cameras, as a real rig cannot.
    if (access_->isSimulated()) capture.waitForHelpers();
    CaptureStatus status = capture.status();
    lock.lock();
    status_ = std::move(status);
  }
} catch (const std::exception& failure) {
  const auto* error = dynamic_cast<const Error*>(&failure);
  const std::lock_guard lock(mutex_);
  status_.alarm =
      error != nullptr ? error->text() : Text::tr("Unexpected failure: %1").arg(std::string(failure.what()));
  status_.phase = status_.recording() ? Phase::kFinished : Phase::kIdle;
  status_.hoist.reset();
  status_.checks = {{Health::kBad, *status_.alarm}};
}

}  // namespace plumbline
