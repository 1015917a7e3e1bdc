#include "core/engine/live/live_engine.h"

#include <stdexcept>
#include <utility>

#include "core/foundation/sensors/rig_profile.h"

namespace plumbline {
namespace {

std::unique_ptr<LiveTracker> liveTrackerOf(const RigProfile& rig) {
  switch (rig.kind) {
    case RigKind::kShaft:
      return makeLiveShaft(rig);
    case RigKind::kBackpack:
      return makeLiveBackpack(rig);
    case RigKind::kCart:
      return makeLiveCart(rig);
    case RigKind::kBoom:
    case RigKind::kStereo:
    case RigKind::kDepth:
      break;
  }
  throw std::logic_error("a rig that has drivers needs a live tracker");
}

}  // namespace

LiveEngine::LiveEngine(const RigProfile& rig) : LiveEngine([rig] { return liveTrackerOf(rig); }) {}

LiveEngine::LiveEngine(TrackerMaker make_tracker)
    : make_tracker_(std::move(make_tracker)),
      tracker_(make_tracker_()),
      thread_([this](const std::stop_token& stop) { run(stop); }) {}

void LiveEngine::add(Measurement measurement, std::size_t lidar) {
  constexpr std::size_t kLongestQueue = 4000;
  const std::lock_guard lock(mutex_);
  if (queue_.size() >= kLongestQueue) queue_.pop_front();
  queue_.emplace_back(std::move(measurement), lidar);
  changed_.notify_all();
}

std::shared_ptr<const LiveSnapshot> LiveEngine::snapshot() const {
  const std::lock_guard lock(mutex_);
  return published_;
}

void LiveEngine::waitUntilIdle() {
  std::unique_lock lock(mutex_);
  changed_.wait(lock, [&] { return queue_.empty() && !working_; });
}

std::optional<std::string> LiveEngine::takeFailure() {
  const std::lock_guard lock(mutex_);
  return std::exchange(failure_, std::nullopt);
}

std::shared_ptr<const LiveSnapshot> LiveEngine::track(const Measurement& measurement, std::size_t lidar) try {
  if (!tracker_) tracker_ = make_tracker_();
  return tracker_->add(measurement, lidar) ? std::make_shared<const LiveSnapshot>(tracker_->draft())
                                           : published_;
} catch (const std::exception& failure) {
  tracker_.reset();
  const std::lock_guard lock(mutex_);
  failure_ = failure.what();
  return nullptr;
}

void LiveEngine::run(const std::stop_token& stop) {
  std::unique_lock lock(mutex_);
  while (changed_.wait(lock, stop, [&] { return !queue_.empty(); }) && !stop.stop_requested()) {
    const auto [measurement, lidar] = std::move(queue_.front());
    queue_.pop_front();
    working_ = true;
    lock.unlock();
    std::shared_ptr<const LiveSnapshot> fresh = track(measurement, lidar);
    lock.lock();
    published_ = std::move(fresh);
    working_ = false;
    changed_.notify_all();
  }
}

}  // namespace plumbline
