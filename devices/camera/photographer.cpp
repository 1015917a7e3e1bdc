#include "devices/camera/photographer.h"

#include <utility>

#include "core/formats/picture_codec.h"

namespace plumbline {

Photographer::Photographer(RigAccess& access, const std::vector<Device>& cameras, const RigProfile& rig)
    : access_(access) {
  for (const Device& device : cameras) {
    const SensorProfile* profile = rig.find(StreamKind::kImage, device.frame);
    statuses_.push_back({device, Health::kDoubtful, Text::tr("Connecting…")});
    slots_.push_back(
        {statuses_.back(),
         profile != nullptr && profile->frame == device.frame ? profile->calibration : std::nullopt,
         nullptr});
  }
  thread_ = std::jthread([this](const std::stop_token& stop) { run(stop); });
}

void Photographer::request(bool wanted) {
  const std::lock_guard lock(mutex_);
  requested_ = wanted || requested_.value_or(false);
  changed_.notify_all();
}

std::vector<Photographer::Photo> Photographer::takePhotos() {
  const std::lock_guard lock(mutex_);
  return std::exchange(photos_, {});
}

bool Photographer::busy() const {
  const std::lock_guard lock(mutex_);
  return requested_ || working_ || !photos_.empty();
}

std::vector<DeviceStatus> Photographer::statuses() const {
  const std::lock_guard lock(mutex_);
  return statuses_;
}

void Photographer::waitUntilIdle() {
  std::unique_lock lock(mutex_);
  changed_.wait(lock, [&] { return !requested_ && !working_; });
}

void Photographer::run(const std::stop_token& stop) {
  std::unique_lock lock(mutex_);
  while (changed_.wait(lock, stop, [&] { return requested_.has_value(); }) && !stop.stop_requested()) {
    const bool wanted = *std::exchange(requested_, std::nullopt);
    working_ = true;
    for (std::size_t i = 0; i < slots_.size() && !stop.stop_requested(); ++i) {
      lock.unlock();
      std::shared_ptr<const Image> image = photograph(slots_[i]);
      lock.lock();
      statuses_[i] = slots_[i].status;
      photos_.push_back({i, std::move(image), wanted});
    }
    working_ = false;
    changed_.notify_all();
  }
}

std::shared_ptr<const Image> Photographer::photograph(Slot& slot) {
  for (bool alone = one_at_a_time_;; alone = true) {
    try {
      if (!slot.camera) slot.camera = access_.openCamera(slot.status.device, slot.calibration);
      auto image = std::make_shared<const Image>(freshImage(slot));
      // A camera that works only while the others are closed is short of USB bandwidth.
      one_at_a_time_ = alone;
      if (alone) slot.camera.reset();
      slot.status.health = Health::kGood;
      slot.status.detail = alone ? Text::tr("Short of USB bandwidth, so the cameras take turns")
                                 : Text::verbatim(slot.status.device.address);
      return image;
    } catch (const Error& error) {
      const bool opened = std::exchange(slot.camera, nullptr) != nullptr;
      if (opened && !alone &&
          std::ranges::any_of(slots_, [](const Slot& other) { return other.camera != nullptr; })) {
        for (Slot& other : slots_) other.camera.reset();
        continue;
      }
      slot.status.health = Health::kBad;
      slot.status.detail = error.text();
      return nullptr;
    }
  }
}

Image Photographer::freshImage(Slot& slot) {
  constexpr int kMostFrames = 12;
  const Time asked = access_.now();
  for (int i = 0; i < kMostFrames; ++i) {
    Camera::Frame frame = slot.camera->nextFrame();
    const Time time = access_.now() - frame.age;
    // The first frames have been waiting in the driver since the last photograph.
    if (time < asked) continue;
    slot.status.picture_width = frame.width;
    slot.status.picture_height = frame.height;
    if (isWholeJpeg(frame.jpeg))
      return jpegImage(time + slot.status.device.time_offset, std::move(frame.jpeg));
    ++slot.status.drops;
  }
  throw Error(Text::tr("The camera gives only damaged or old pictures. Check its cable."));
}

}  // namespace plumbline
