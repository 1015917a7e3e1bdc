#include "tests/benchmarks/pcl_icp.h"

#include <pcl/features/normal_3d.h>
#include <pcl/registration/correspondence_rejection_median_distance.h>
#include <pcl/registration/correspondence_rejection_one_to_one.h>
#include <pcl/registration/correspondence_rejection_trimmed.h>
#include <pcl/registration/icp.h>
#include <pcl/registration/transformation_estimation_point_to_plane.h>
#include <pcl/registration/warp_point_rigid_3d.h>

#include "tests/benchmarks/benchmark.h"

namespace plumbline {
namespace {

using OrientedCloud = pcl::PointCloud<pcl::PointNormal>;

OrientedCloud::Ptr orientedCloudOf(const std::vector<Vector3>& points) {
  auto cloud = std::make_shared<OrientedCloud>(points.size(), 1);
  for (std::size_t i = 0; i < points.size(); ++i) (*cloud)[i].getVector3fMap() = points[i].cast<float>();
  return cloud;
}

OrientedCloud::Ptr withNormals(const std::vector<Vector3>& points, const std::vector<Vector3>& surface,
                               int neighbours) {
  OrientedCloud::Ptr cloud = orientedCloudOf(points);
  pcl::NormalEstimation<pcl::PointNormal, pcl::PointNormal> estimation;
  estimation.setInputCloud(cloud);
  estimation.setSearchSurface(orientedCloudOf(surface));
  estimation.setKSearch(neighbours);
  estimation.compute(*cloud);
  return cloud;
}

Pose alignedBy(pcl::IterativeClosestPoint<pcl::PointNormal, pcl::PointNormal>& icp,
               const std::vector<Vector3>& source, const OrientedCloud::Ptr& target, const Pose& guess) {
  icp.setMaximumIterations(12);
  icp.setTransformationEpsilon(1e-7);  // a squared step
  icp.setInputSource(orientedCloudOf(source));
  icp.setInputTarget(target);
  OrientedCloud moved;
  icp.align(moved, (Eigen::Translation3d(guess.translation) * guess.rotation).matrix().cast<float>());
  const Eigen::Affine3d found(icp.getFinalTransformation().cast<double>());
  return {Rotation(found.linear()).normalized(), found.translation()};
}

}  // namespace

IcpRun matchInTurn(const std::vector<TimedPoints>& clouds, const PairMatcher& match) {
  const Stopwatch watch;
  IcpRun run{{{clouds.front().time, {}}}};
  Pose step;
  for (std::size_t i = 1; i < clouds.size(); ++i) {
    step = match(clouds[i].points, clouds[i - 1].points, step);
    run.path.push_back({clouds[i].time, run.path.back().pose * step});
  }
  run.seconds = watch.seconds();
  return run;
}

Pose pclMatchInSpace(const std::vector<Vector3>& source, const std::vector<Vector3>& target,
                     const Pose& guess) {
  pcl::IterativeClosestPointWithNormals<pcl::PointNormal, pcl::PointNormal> icp;
  icp.setMaxCorrespondenceDistance(0.25);
  icp.addCorrespondenceRejector(std::make_shared<pcl::registration::CorrespondenceRejectorOneToOne>());
  const auto far_ones = std::make_shared<pcl::registration::CorrespondenceRejectorMedianDistance>();
  far_ones->setMedianFactor(9);  // of squared distances
  icp.addCorrespondenceRejector(far_ones);
  return alignedBy(icp, source, withNormals(target, target, 24), guess);
}

Pose pclMatchInPlan(const std::vector<Vector3>& source, const std::vector<Vector3>& target,
                    const Pose& guess) {
  const auto estimation = std::make_shared<
      pcl::registration::TransformationEstimationPointToPlane<pcl::PointNormal, pcl::PointNormal>>();
  estimation->setWarpFunction(
      std::make_shared<pcl::registration::WarpPointRigid3D<pcl::PointNormal, pcl::PointNormal>>());
  pcl::IterativeClosestPoint<pcl::PointNormal, pcl::PointNormal> icp;
  icp.setTransformationEstimation(estimation);
  icp.setMaxCorrespondenceDistance(0.3);
  const auto trimming = std::make_shared<pcl::registration::CorrespondenceRejectorTrimmed>();
  trimming->setOverlapRatio(0.85F);
  icp.addCorrespondenceRejector(trimming);

  // A flat scan's normals would all be upright, so it is drawn out into a strip of wall.
  std::vector<Vector3> strip;
  for (const Vector3& point : target)
    strip.insert(strip.end(), {point + Vector3(0, 0, 0.03), point - Vector3(0, 0, 0.03)});
  return alignedBy(icp, source, withNormals(target, strip, 22), guess);
}

}  // namespace plumbline
