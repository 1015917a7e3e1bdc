#include "tests/benchmarks/pcl_icp.h"

#include <iostream>
#include <optional>
#include <sstream>
#include <vector>

#include "core/foundation/geometry/pose.h"
#include "tests/benchmarks/benchmark.h"
#include "tests/support/workspace.h"

namespace plumbline {
namespace {

/// The program prints a line of words before each cloud's pose.
IcpRun runPclProgram(const std::vector<TimedPoints>& clouds, int iterations) {
  const Scratch folder;
  std::vector<std::string> arguments{"-C", folder.path(), "pcl_icp", "-i", std::to_string(iterations)};
  for (const TimedPoints& cloud : clouds) {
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

}  // namespace

std::optional<IcpRun> pclIcp(const std::vector<TimedPoints>& clouds) {
  constexpr int kItsDefaultIterations = 50;
  IcpRun run = runPclProgram(clouds, kItsDefaultIterations);
  if (run.path.size() < clouds.size()) {
    std::cout << "pcl_icp did not run. tests/benchmarks/run.sh installs it.\n";
    return std::nullopt;
  }
  run.seconds -= runPclProgram(clouds, 1).seconds;
  return run;
}

}  // namespace plumbline
