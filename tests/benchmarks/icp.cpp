#include <iostream>
#include <sstream>

#include "core/depth/depth_filters.h"
#include "core/depth/depth_odometry.h"
#include "core/engine/camera_streams.h"
#include "core/engine/recording_file.h"
#include "core/formats/picture_codec.h"
#include "core/formats/tum.h"
#include "tests/benchmarks/benchmark.h"
#include "tests/support/outside_cameras.h"
#include "tests/support/workspace.h"

namespace plumbline {
namespace {
struct DepthCloud {
  Time time;
  std::vector<Vector3> points;
};

struct IcpRun {
  Trajectory path;
  double seconds = 0;
};

/// Filtered and thinned to 3 cm, so that both programs get the same points.
std::vector<DepthCloud> depthCloudsOf(const Path& folder) {
  const Recording recording = loadRecording(folder, WithImages::kYes);
  const FrameStore store = FrameStore::of(recording);
  const RigProfile rig = unknownRig();
  std::vector<CameraStream> cameras = cameraStreamsOf(recording, store);
  describeCameras(cameras, recording, store, {recording, rig, *cameras.at(0).stream});
  DepthFilter filter(cameras[0].lens.value());
  std::vector<DepthCloud> clouds;
  for (const FrameRecord& frame : cameras[0].frames)
    clouds.push_back(
        {frame.time,
         thinnedInSpace(filter.pointsOf(decodeValues(std::get<Image>(store.load(frame))), {}), 0.03)});
  return clouds;
}

IcpRun ourIcp(const std::vector<DepthCloud>& clouds, IcpMetric metric) {
  const Stopwatch watch;
  DepthOdometry odometry({}, nullptr, metric);
  IcpRun run;
  for (const DepthCloud& cloud : clouds)
    run.path.push_back({cloud.time, odometry.add(cloud.time, cloud.points).world_from_camera});
  run.seconds = watch.seconds();
  return run;
}

/// PCL's program prints a line of words before each frame's pose. The path is empty without the program.
IcpRun pclIcp(const std::vector<DepthCloud>& clouds, int iterations) {
  const Scratch folder;
  std::vector<std::string> arguments{"-C", folder.path(), "pcl_icp", "-i", std::to_string(iterations)};
  for (const DepthCloud& cloud : clouds) {
    std::ostringstream text;
    text << "VERSION .7\nFIELDS x y z\nSIZE 4 4 4\nTYPE F F F\nCOUNT 1 1 1\nWIDTH " << cloud.points.size()
         << "\nHEIGHT 1\nPOINTS " << cloud.points.size() << "\nDATA ascii\n";
    for (const Vector3& point : cloud.points)
      text << point.x() << ' ' << point.y() << ' ' << point.z() << '\n';
    arguments.push_back(folder.write(std::to_string(arguments.size()) + ".pcd", text.str()));
  }
  const Stopwatch watch;
  std::istringstream output(runProgram("/usr/bin/env", arguments).out);
  IcpRun run{{}, watch.seconds()};
  for (std::string words; run.path.size() < clouds.size() && std::getline(output >> std::ws, words);) {
    Eigen::Matrix4d matrix;
    for (int i = 0; i < 16; ++i) output >> matrix(i / 4, i % 4);
    run.path.push_back({clouds[run.path.size()].time,
                        {Rotation(Eigen::Matrix3d(matrix.topLeftCorner<3, 3>())).normalized(),
                         matrix.topRightCorner<3, 1>()}});
  }
  return run;
}

void printIcpRun(const std::string& name, const IcpRun& run) {
  const Scratch folder;
  writeTum(folder / "path.tum", run.path);
  printFigure(name, 1e3 * run.seconds / static_cast<double>(run.path.size()), "ms a frame");
  printFigure("  error", toMillimetres(depthFramesError(folder / "path.tum")), "mm ATE");
}
}  // namespace

void benchmarkIcp() {
  const Path folder = outsideData("real/depth/tsdf_fusion_50frames");
  if (!exists(folder)) return;
  const std::vector<DepthCloud> clouds = depthCloudsOf(folder);
  IcpRun pcl = pclIcp(clouds, 50);
  if (pcl.path.size() < clouds.size()) {
    std::cout << "pcl_icp did not run. tests/exports/check.sh installs it.\n";
    return;
  }
  // That takes off its start and its files, and in its favour its search tree and one iteration.
  pcl.seconds -= pclIcp(clouds, 1).seconds;
  printIcpRun("PCL's point-to-point ICP", pcl);
  for (const IcpMetric metric : {IcpMetric::kPointToPlane, IcpMetric::kPointToPoint}) {
    const IcpRun run = ourIcp(clouds, metric);
    printIcpRun("our " + nameOf(metric) + " ICP", run);
    printFigure("  speed", pcl.seconds / run.seconds, "x PCL's", "at least 3");
  }
}

}  // namespace plumbline
