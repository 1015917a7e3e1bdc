#pragma once

#include "core/accuracy/calibration/photographs.h"
#include "core/foundation/sensors/rig_profile.h"

namespace plumbline {

/// The side of a printed marker's black square.
constexpr double kMarkerSize = 0.048;

/// AprilTag `number` of the family 36h11, a pixel to a cell, with a white rim of one cell.
cv::Mat markerPicture(int number);

/// first_from_lidar for each lidar. Lidar n carries marker n flat on its top, with the marker's right along
/// its x axis.
std::vector<Pose> placeByMarkers(const std::vector<NamedPhoto>& photos, const SensorProfile& camera,
                                 const std::vector<const SensorProfile*>& lidars);

}  // namespace plumbline
