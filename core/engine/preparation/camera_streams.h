#pragma once

#include "core/engine/preparation/sensor_places.h"
#include "core/foundation/sensors/frame_store.h"
#include "core/foundation/sensors/imu_log.h"
#include "core/foundation/sensors/lens.h"
#include "core/survey/inspection/settings.h"

namespace plumbline {

enum class FrameKind : std::uint8_t { kVideo, kDepth, kAmplitude, kPoints };

/// A stream of frames that come often enough to follow a rig by.
struct CameraStream {
  const RecordedStream* stream = nullptr;
  FrameKind kind = FrameKind::kVideo;
  std::vector<FrameRecord> frames;
  std::optional<Lens> lens{};  ///< for the size of its pictures
  std::optional<Pose> base_from_camera{};
};

/// Cameras that take photographs are not among them.
std::vector<CameraStream> cameraStreamsOf(const Recording& recording, const FrameStore& store);
/// Gives each its lens and its place, where the recording or the profile has them.
void describeCameras(std::vector<CameraStream>& cameras, const Recording& recording, const FrameStore& store,
                     const SensorPlaces& places);

/// Both of those, with the first camera's frame as the base where nothing names one.
std::vector<CameraStream> describedCamerasOf(const Recording& recording, const FrameStore& store,
                                             const RigProfile& rig);

/// The first video camera that has a lens and a place, and another that looks the same way from beside it.
std::vector<const CameraStream*> videoCamerasOf(const std::vector<CameraStream>& cameras);

struct NamedImu : ImuLog {
  std::string name;
};

/// The IMUs that can be used, the user's choice or the profile's first. The others get a warning.
std::vector<NamedImu> imusOf(const Recording& recording, const RigProfile& rig,
                             const InspectionSettings& settings, const SensorPlaces& places,
                             Warnings& warnings);

}  // namespace plumbline
