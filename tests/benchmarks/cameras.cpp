#include "core/engine/pipelines/space_mapping.h"
#include "tests/benchmarks/benchmark.h"
#include "tests/support/outside_cameras.h"
#include "tests/support/walks.h"
#include "tests/support/workspace.h"

namespace plumbline {
namespace {
double framesPerSecond(MappedWalk& walk, const std::string& rig) {
  const Stopwatch watch;
  walk.map(rig);
  return static_cast<double>(walk.room.result.quality.scans) / watch.seconds();
}

void benchmarkBoom() {
  for (const SiteKind motion : {SiteKind::kJerk, SiteKind::kFreeMotion, SiteKind::kLargeTurns}) {
    MappedWalk walk(walkThrough(motion, "boom"));
    printFigure("simulated boom at 640x480, " + nameOf(motion), framesPerSecond(walk, "boom"),
                "frames a second", "at least 30");
    printFigure("  position", toMillimetres(walk.poseErrors().first), "mm RMS", "at most 30");
    printFigure("  attitude", walk.poseErrors().second / kDegree, "degrees RMS", "at most 1");
    printFigure("  scale, from a start 30 % wrong", 100 * (walk.scaleFoundFrom(1.3) - 1), "%", "within 2");
    printFigure("  points within 0.1 m", 100 * walk.shareOnSurfaces(0.1), "%", "at least 90");
  }
}

void benchmarkStereo() {
  WalkScenario scenario = walkThrough(SiteKind::kFloor, "stereo");
  scenario.site.route.resize(3);
  MappedWalk walk(scenario);
  printFigure("simulated stereo camera at 640x480", framesPerSecond(walk, "stereo"), "frames a second",
              "at least 30");
  printFigure("  position", toMillimetres(walk.poseErrors().first), "mm RMS");
}

void benchmarkMine() {
  MappedWalk walk(walkThrough(SiteKind::kMine, "depth"));
  printFigure("simulated mine at 176x144", framesPerSecond(walk, "depth"), "frames a second", "at least 30");
  printFigure("  end error with the IMU", toMillimetres(walk.endError()), "mm", "under 150");
  for (const IcpMetric metric : {IcpMetric::kPointToPlane, IcpMetric::kPointToPoint}) {
    InspectionSettings settings;
    settings.method = Method::kBaseline;
    settings.icp = metric;
    walk.map("depth", settings);
    printFigure("  end error, " + nameOf(metric) + " ICP alone", toMillimetres(walk.endError()), "mm");
  }
}

void benchmarkRealCameras() {
  if (!exists(outsideData("real"))) return;
  const RecoveredCalibration found = recoverOnEuroc(1.3);
  printFigure("EuRoC V1_02, error of scale", 100 * found.scale_error, "%", "within 2");
  printFigure("  of gyro bias", 1e3 * found.gyro_bias_error, "mrad/s", "at most 3");
  const Scratch out;
  costOf({"map", outsideData("real/vo/euroc_v101_stereo"), "--out", out / "stereo"});
  printFigure("EuRoC V1_01 at rest", toMillimetres(farthestFromStart(out / "stereo/trajectory.tum")),
              "mm from the start", "at most 10");
  costOf({"map", outsideData("real/depth/tsdf_fusion_50frames"), "--out", out / "depth"});
  printFigure("50 real depth frames", toMillimetres(depthFramesError(out / "depth/trajectory.tum")), "mm ATE",
              "at most 20");
}
}  // namespace

void benchmarkCameras() {
  benchmarkBoom();
  benchmarkStereo();
  benchmarkMine();
  benchmarkRealCameras();
}

}  // namespace plumbline
