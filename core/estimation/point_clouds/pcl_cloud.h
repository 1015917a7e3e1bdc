#pragma once

#include <pcl/console/print.h>
#include <pcl/point_cloud.h>
#include <pcl/point_types.h>

#include <mutex>
#include <span>

#include "core/foundation/geometry/pose.h"

namespace plumbline {

// PCL's headers are slow to compile, and stay in this folder's source files.

using PclCloud = pcl::PointCloud<pcl::PointXYZ>;

/// PCL's points are floats, so they count from an `origin` near them.
inline PclCloud::Ptr pclCloudOf(std::span<const Vector3> points, const Vector3& origin = Vector3::Zero()) {
  // PCL would print its own complaints. Our callers see an empty answer, and say what that means.
  static std::once_flag silenced;
  std::call_once(silenced, pcl::console::setVerbosityLevel, pcl::console::L_ALWAYS);
  auto cloud = std::make_shared<PclCloud>();
  cloud->resize(points.size());
  for (std::size_t i = 0; i < points.size(); ++i)
    (*cloud)[i].getVector3fMap() = (points[i] - origin).cast<float>();
  return cloud;
}

}  // namespace plumbline
