#include "core/rooms/cart/cart_path.h"

#include <algorithm>

#include "core/rooms/cart/loop_closing.h"

namespace plumbline {
namespace {
/// Nothing while the wheels are silent.
std::optional<PlanPose> odometryAt(const Trajectory& odometry, Time time) {
  constexpr Duration kLongestSilence = std::chrono::milliseconds(500);
  const auto next = std::ranges::lower_bound(odometry, time - kLongestSilence, {}, &TimedPose::time);
  if (next == odometry.end() || next->time > time + kLongestSilence) return std::nullopt;
  return PlanPose::of(poseAt(odometry, time));
}
}  // namespace

SpacePath estimateCartPath(const SpaceLog& log, const CartOptions& options, const Progress& progress) {
  if (!options.match_scans && log.odometry_from_base.empty())
    throw Error(Text::tr("the baseline method needs wheel odometry"));
  const LidarLog& lidar = log.lidars.front();
  CartTracker tracker(lidar.base_from_lidar, options);
  const Progress following = progress.stage(Text::tr("Following the rig"), 0, 0.6);
  for (std::size_t i = 0; i < lidar.sweeps.size(); ++i) {
    following.report(i, lidar.sweeps.size());
    tracker.add(lidar.sweeps[i], odometryAt(log.odometry_from_base, lidar.sweeps[i].start));
  }
  if (tracker.keyframes().empty()) throw Error(Text::tr("no scan holds enough returns to map"));

  ClosedPath closed;
  if (options.match_scans) {
    closed = closeLoops(tracker.keyframes(), progress.stage(Text::tr("Closing loops"), 0.6, 1));
  } else {
    for (const Keyframe& keyframe : tracker.keyframes()) closed.map_from_keyframe.push_back(keyframe.tracked);
  }
  SpacePath path;
  for (Time last = tracker.scans().front().time; const TrackedScan& scan : tracker.scans()) {
    path.world_from_base.push_back(
        {scan.time, (closed.map_from_keyframe[scan.keyframe] * scan.keyframe_from_base).inSpace()});
    if (scan.lost || scan.sliding) path.addUnsure(last, scan.time);
    last = scan.time;
  }
  path.map.line_match_rate = tracker.lineMatchRate();
  path.map.loop_links = static_cast<std::int64_t>(closed.loop_links);
  return path;
}

}  // namespace plumbline
