#pragma once

#include <condition_variable>
#include <mutex>
#include <thread>

#include "core/engine/capture/capture_status.h"
#include "core/foundation/sensors/rig_profile.h"
#include "devices/manager/rig_access.h"

namespace plumbline {

/// Works the cameras on a thread of its own, since they make their caller wait.
class Photographer {
 public:
  struct Photo {
    std::size_t camera = 0;
    std::shared_ptr<const Image> image;  ///< null if the camera failed
    bool wanted = false;                 ///< otherwise it only shows that the camera works
  };

  Photographer(RigAccess& access, const std::vector<Device>& cameras, const RigProfile& rig);

  /// These never wait. Each asks every camera for one fresh frame.
  void shoot() { request(true); }
  void test() { request(false); }
  std::vector<Photo> takePhotos();

  [[nodiscard]] bool busy() const;
  [[nodiscard]] std::vector<DeviceStatus> statuses() const;
  void waitUntilIdle();

 private:
  struct Slot {
    DeviceStatus status;
    std::optional<CameraInfo> calibration;
    std::unique_ptr<Camera> camera;
  };

  void request(bool wanted);
  void run(const std::stop_token& stop);
  std::shared_ptr<const Image> photograph(Slot& slot);
  Image freshImage(Slot& slot);

  RigAccess& access_;
  std::vector<Slot> slots_;
  bool one_at_a_time_ = false;

  mutable std::mutex mutex_;
  std::condition_variable_any changed_;
  std::optional<bool> requested_;
  bool working_ = false;
  std::vector<Photo> photos_;
  std::vector<DeviceStatus> statuses_;
  std::jthread thread_;
};

}  // namespace plumbline
