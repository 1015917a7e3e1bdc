#include "core/estimation/point_clouds/cloud_registration.h"

#include <pcl/common/io.h>
#include <pcl/registration/icp.h>
#include <pcl/registration/transformation_estimation_point_to_plane.h>

#include <numeric>

#include "core/estimation/point_clouds/pcl_cloud.h"

namespace plumbline {
namespace {

/// The parameters are a shift and a heading, then two tilts and a change of scale where those are free.
class RestrictedWarp : public pcl::registration::WarpPointRigid<pcl::PointNormal, pcl::PointNormal> {
 public:
  explicit RestrictedWarp(Freedom freedom)
      : WarpPointRigid(4 + (freedom.tilt ? 2 : 0) + (freedom.scale ? 1 : 0)), freedom_(freedom) {}

  void setParam(const VectorX& parameters) override {
    Vector3 turn(0, 0, parameters[3]);
    if (freedom_.tilt) turn.head<2>() = Vector2(parameters[4], parameters[5]);
    const float scale = freedom_.scale ? 1 + parameters[getDimension() - 1] : 1;
    transform_matrix_.setIdentity();
    transform_matrix_.topLeftCorner<3, 3>() =
        scale * rotationFromVector(turn).toRotationMatrix().cast<float>();
    transform_matrix_.topRightCorner<3, 1>() = Eigen::Vector3f(parameters[0], parameters[1], parameters[2]);
  }

 private:
  Freedom freedom_;
};

}  // namespace

std::optional<Eigen::Affine3d> registerByPcl(std::span<const Vector3> source,
                                             std::span<const LocalSurface> target, Freedom freedom,
                                             double reach) {
  constexpr int kIterations = 6;
  if (source.empty() || target.empty()) return std::nullopt;
  const Vector3 origin =
      std::accumulate(source.begin(), source.end(), Vector3(Vector3::Zero())) / source.size();
  // PCL 1.13 compiles only with one type of point on both sides.
  const auto points = std::make_shared<pcl::PointCloud<pcl::PointNormal>>();
  pcl::copyPointCloud(*pclCloudOf(source, origin), *points);
  const auto planes = std::make_shared<pcl::PointCloud<pcl::PointNormal>>(target.size(), 1);
  for (std::size_t i = 0; i < target.size(); ++i) {
    (*planes)[i].getVector3fMap() = (target[i].centre - origin).cast<float>();
    (*planes)[i].getNormalVector3fMap() = target[i].normal.cast<float>();
  }

  const auto estimation = std::make_shared<
      pcl::registration::TransformationEstimationPointToPlane<pcl::PointNormal, pcl::PointNormal>>();
  estimation->setWarpFunction(std::make_shared<RestrictedWarp>(freedom));
  pcl::IterativeClosestPoint<pcl::PointNormal, pcl::PointNormal> icp;
  icp.setTransformationEstimation(estimation);
  icp.setMaxCorrespondenceDistance(reach);
  icp.setMaximumIterations(kIterations);
  icp.setInputSource(points);
  icp.setInputTarget(planes);
  pcl::PointCloud<pcl::PointNormal> moved;
  icp.align(moved);
  if (!icp.hasConverged() || !icp.getFinalTransformation().allFinite()) return std::nullopt;
  return Eigen::Translation3d(origin) * Eigen::Affine3d(icp.getFinalTransformation().cast<double>()) *
         Eigen::Translation3d(-origin);
}

}  // namespace plumbline
