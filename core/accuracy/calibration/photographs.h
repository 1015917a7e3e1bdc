#pragma once

#include <opencv2/core/mat.hpp>

#include "core/foundation/base/files.h"
#include "core/foundation/sensors/lens.h"
#include "core/foundation/sensors/rig_profile.h"

namespace plumbline {

struct NamedPhoto {
  std::string name;
  Image image;
};

/// From a picture file, a folder of them, or the camera in `frame` of a recording. Never none.
std::vector<NamedPhoto> loadPhotographs(const Path& input, const std::string& frame);

/// Names a damaged photograph in its Error.
cv::Mat pictureOf(const NamedPhoto& photo);
cv::Mat greyOf(const cv::Mat& picture);
/// The camera's lens at the picture's size. Throws an Error if it has none that fits.
Lens lensFor(const SensorProfile& camera, const cv::Mat& picture);

/// camera_from_target, from where the camera sees at least four points of a flat target. It is OpenCV's SQPnP
/// (Terzakis and Lourakis, 2020).
std::optional<Pose> locateFlatTarget(const std::vector<Vector2>& on_target,
                                     const std::vector<Vector3>& directions);

}  // namespace plumbline
