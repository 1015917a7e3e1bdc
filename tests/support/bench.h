#pragma once

#include <opencv2/core/mat.hpp>

#include "core/foundation/base/files.h"
#include "core/foundation/sensors/lens.h"
#include "core/foundation/sensors/recording.h"
#include "core/simulation/box_world.h"

namespace plumbline {

/// A level lidar and two slanted ones, and a camera with an ordinary lens.
extern const char* const kThreeLidarRig;

RecordedStream& addStream(Recording& recording, StreamKind kind, const std::string& frame);
void saveAsSession(const Recording& recording, const Path& file);

/// Scans for 1.5 s at each of the poses, one after the other.
void scanFrom(const std::vector<Pose>& world_from_lidar, const BoxWorld& world, PlanarLidar lidar,
              RecordedStream& stream);

/// What a lens sees, given the grey in each direction. Each pixel is the mean of nine rays.
cv::Mat render(const Lens& lens, const std::function<double(const Vector3&)>& grey_towards);
/// Where a ray from the origin meets the plane z = 0 of a target, if it does.
std::optional<Vector2> hitOnTarget(const Pose& target_from_camera, const Vector3& direction);
void saveJpeg(const cv::Mat& picture, const Path& file);

}  // namespace plumbline
