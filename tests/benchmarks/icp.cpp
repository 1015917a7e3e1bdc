

#include "core/engine/preparation/camera_streams.h"
#include "core/formats/picture_codec.h"
#include "core/formats/tum.h"
#include "core/rooms/depth/depth_filters.h"
#include "core/rooms/depth/depth_odometry.h"
#include "core/storage/session/recording_file.h"
#include "tests/benchmarks/benchmark.h"
#include "tests/benchmarks/pcl_icp.h"
#include "tests/support/outside_cameras.h"
#include "tests/support/workspace.h"

namespace plumbline {
namespace {

/// Filtered and thinned to 3 cm, so that both programs get the same points.
std::vector<TimedPoints> depthCloudsOf(const Path& folder) {
  const Recording recording = loadRecording(folder, WithImages::kYes);
  const FrameStore store = FrameStore::of(recording);
  const std::vector<CameraStream> cameras = describedCamerasOf(recording, store, unknownRig());
  DepthFilter filter(cameras[0].lens.value());
  std::vector<TimedPoints> clouds;
  for (const FrameRecord& frame : cameras[0].frames)
    clouds.push_back(
        {frame.time,
         thinnedInSpace(filter.pointsOf(decodeValues(std::get<Image>(store.load(frame))), {}), 0.03)});
  return clouds;
}

IcpRun ourIcp(const std::vector<TimedPoints>& clouds, IcpMetric metric) {
  const Stopwatch watch;
  DepthOdometry odometry({}, nullptr, metric);
  IcpRun run;
  for (const TimedPoints& cloud : clouds)
    run.path.push_back({cloud.time, odometry.add(cloud.time, cloud.points).world_from_camera});
  run.seconds = watch.seconds();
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
  const std::vector<TimedPoints> clouds = depthCloudsOf(folder);
  const std::optional<IcpRun> pcl = pclIcp(clouds);
  if (!pcl) return;
  printIcpRun("PCL's point-to-point ICP", *pcl);
  for (const IcpMetric metric : {IcpMetric::kPointToPlane, IcpMetric::kPointToPoint}) {
    const IcpRun run = ourIcp(clouds, metric);
    printIcpRun("our " + nameOf(metric) + " ICP", run);
    printFigure("  speed", pcl->seconds / run.seconds, "x PCL's", "at least 3");
  }
}

}  // namespace plumbline
