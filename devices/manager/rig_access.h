#pragma once

#include "devices/camera/camera.h"
#include "devices/links/link.h"

namespace plumbline {

/// The way to a rig's devices, and the one monotonic clock that all their stamps are put on.
class RigAccess {
 public:
  virtual ~RigAccess() = default;

  /// This and openCamera may be called from any thread.
  [[nodiscard]] virtual Time now() const = 0;
  virtual std::unique_ptr<Camera> openCamera(const Device& device,
                                             const std::optional<CameraInfo>& calibration) = 0;

  /// Returns when it is time to look at the devices again.
  virtual void awaitStep() = 0;
  virtual std::unique_ptr<Link> connect(const Device& device, int baud) = 0;
  [[nodiscard]] virtual bool isSimulated() const { return false; }
};

/// Serial ports, pseudo-terminals, TCP and V4L2. Its clock starts at the time of day and never jumps.
std::unique_ptr<RigAccess> makeRealRig();

}  // namespace plumbline
