

#include "core/engine/preparation/camera_streams.h"
#include "core/estimation/point_clouds/thinning.h"
#include "core/estimation/registration/surface_matcher.h"
#include "core/formats/picture_codec.h"
#include "core/formats/tum.h"
#include "core/rooms/depth/depth_filters.h"
#include "core/storage/session/recording_file.h"
#include "tests/benchmarks/benchmark.h"
#include "tests/benchmarks/pcl_icp.h"
#include "tests/support/outside_cameras.h"
#include "tests/support/workspace.h"

namespace plumbline {
namespace {

constexpr double kDepthSpacing = 0.03;

std::vector<TimedPoints> depthCloudsOf(const Path& folder) {
  const Recording recording = loadRecording(folder, WithImages::kYes);
  const FrameStore store = FrameStore::of(recording);
  const std::vector<CameraStream> cameras = describedCamerasOf(recording, store, unknownRig());
  DepthFilter filter(cameras[0].lens.value());
  std::vector<TimedPoints> clouds;
  for (const FrameRecord& frame : cameras[0].frames)
    clouds.push_back(
        {frame.time, thinnedToCubes(filter.pointsOf(decodeValues(std::get<Image>(store.load(frame))), {}),
                                    kDepthSpacing)});
  return clouds;
}

Pose ourMatchInSpace(const std::vector<Vector3>& source, const std::vector<Vector3>& target,
                     const Pose& guess) {
  return SurfaceMatcher(target, kDepthSpacing)
      .match(source, guess, IcpMetric::kPointToPlane, 0.25)
      .target_from_source;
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
  const IcpRun pcl = matchInTurn(clouds, pclMatchInSpace);
  printIcpRun("PCL's point-to-plane ICP on 50 depth frames", pcl);
  const IcpRun ours = matchInTurn(clouds, ourMatchInSpace);
  printIcpRun("our surface matcher on the same", ours);
  printFigure("  speed", pcl.seconds / ours.seconds, "x PCL's");
}

}  // namespace plumbline
