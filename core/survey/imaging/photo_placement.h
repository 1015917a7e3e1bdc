#pragma once

#include "core/foundation/geometry/trajectory.h"
#include "core/foundation/sensors/recording.h"
#include "core/foundation/sensors/rig_profile.h"
#include "core/survey/imaging/album.h"

namespace plumbline {

struct PhotoRecord {
  PhotoId id{};
  StreamId stream{};
  Time time;
};

/// Gives each photograph its pose and its station. Lenses and transforms come from the recording, else from
/// the rig profile. Of a video, or of a rig at rest, only a photograph every few decimetres is kept.
Album placePhotos(const std::vector<PhotoRecord>& records, const Recording& recording, const RigProfile& rig,
                  const Trajectory& shaft_from_base, Warnings& warnings);

/// The usable calibration that the recording holds for this camera.
std::optional<CameraInfo> recordedLens(const Recording& recording, const StreamInfo& camera);

}  // namespace plumbline
