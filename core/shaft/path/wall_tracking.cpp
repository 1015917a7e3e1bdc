#include "core/shaft/path/wall_tracking.h"

#include <algorithm>
#include <map>

#include "core/foundation/base/even_choice.h"
#include "core/foundation/base/parallel.h"
#include "core/foundation/base/statistics.h"
#include "core/foundation/base/units.h"
#include "core/foundation/geometry/cloud.h"
#include "core/foundation/sensors/sweep_placement.h"
#include "core/shaft/walls/level_series.h"
#include "core/shaft/walls/wall_section.h"

namespace plumbline {
namespace {

constexpr std::size_t kOutlineSweeps = 150;
constexpr std::size_t kOrderSweeps = 60;
/// Another beam order must make the walls straighter by this much (a logarithm), and by this many sigmas.
constexpr double kLeastOrderGain = 0.03;
constexpr double kOrderSigmas = 4;
constexpr double kFarthestFilterHeight = 1e4;
constexpr double kSteepestScanPlane = 15 * kDegree;

Outline shifted(Outline outline, const Vector2& shift) {
  for (const Wall wall : kWalls) outline[wall] += shift[normalAxis(wall)];
  return outline;
}

/// A ledge right across a wall passes for the wall, and moves the midpoint as if the rig had jumped. The size
/// shows by how much, and the rig's smooth motion shows which wall it was.
void lookPastLedges(std::vector<WallFix>& fixes, const std::vector<int>& levels, int axis) {
  constexpr double kLeastLedge = 0.02;
  constexpr double kOneSided = 0.45;
  constexpr double kLedgeSigma = 0.003;
  std::map<int, std::vector<double>> sizes_by_level;
  for (std::size_t i = 0; i < fixes.size(); ++i) sizes_by_level[levels[i]].push_back(fixes[i].size[axis]);
  LevelSeries sizes;
  for (auto& [level, values] : sizes_by_level) sizes.add(level, median(std::move(values)));
  const LevelSeries usual = sizes.runningMedian(kLedgeReach);

  double last_ledges = 0;
  double side = 0;  // -1 if it is all on the low wall, +1 if on the high
  for (std::size_t i = 4; i < fixes.size(); ++i) {
    WallFix& fix = fixes[i];
    double ledges = usual.at(levels[i]) - fix.size[axis];
    if (ledges < kLeastLedge) ledges = 0;
    if (ledges > 0 && std::abs(ledges - last_ledges) > kLeastLedge / 2) {
      // The sweep just before may already have grazed the ledge.
      const WallFix& last = fixes[i - 2];
      const double speed =
          (last.offset[axis] - fixes[i - 4].offset[axis]) / (last.seconds - fixes[i - 4].seconds);
      side = (fix.offset[axis] - last.offset[axis] - speed * (fix.seconds - last.seconds)) / (ledges / 2);
      if (std::abs(side) > kOneSided) side = std::copysign(1, side);
    }
    last_ledges = ledges;
    if (ledges == 0) continue;
    fix.offset[axis] -= side * ledges / 2;
    fix.offset_sigma[axis] = std::hypot(fix.offset_sigma[axis], kLedgeSigma);
    fix.size[axis] += ledges;
  }
}

}  // namespace

WallTracker::WallTracker(const std::vector<Sweep>& sweeps, const InertialTrack& track)
    : sweeps_(sweeps), track_(track) {
  for (std::size_t i = 0; i < sweeps.size(); ++i) {
    if (sweeps[i].beams.size() >= kFewestSweepBeams && track.covers(sweeps[i])) usable_.push_back(i);
  }
  if (usable_.size() < kFewestFixes)
    throw Error(Text::tr("fewer than 10 scans hold enough returns to measure"));

  std::vector<std::vector<Vector2>> cuts;
  std::vector<double> tilts;
  for (std::size_t i = 0; i < usable_.size(); i += usable_.size() / kOutlineSweeps + 1) {
    const Sweep& sweep = sweeps[usable_[i]];
    const Pose lidar = poseAt(track.filteredLidar(), sweep.middle());
    tilts.push_back(std::acos(std::min(1.0, std::abs((lidar.rotation * Vector3::UnitZ()).z()))));
    cuts.push_back(planAroundLidar(sweep, BeamOrder::kForward, 0));
    for (Vector2& point : cuts.back()) point += lidar.translation.head<2>();
  }
  if (const double tilt = median(tilts); tilt > kSteepestScanPlane) {
    throw Error(
        Text::tr("the lidar's plane is %1 degrees from level, so it does not cut across a shaft. If it "
                 "did, check the lidar's and the IMU's transforms")
            .arg(tilt / kDegree, 0));
  }
  const std::optional<ShaftOutline> shaft = findShaftOutline(cuts);
  if (!shaft) throw NotRectangular();
  shaft_ = *shaft;
}

/// Relative to the lidar at the middle of the sweep, in the filter's axes turned by `extra_turn`.
std::vector<Vector2> WallTracker::planAroundLidar(const Sweep& sweep, BeamOrder order,
                                                  double extra_turn) const {
  // The drifting track's velocity is in the filter's axes and its attitude is not, so they are joined first.
  const Rotation correction = aboutVertical(track_.headingCorrection().at(track_.secondsOf(sweep.middle())));
  Trajectory during;
  for (int quarter = 0; quarter <= 4; ++quarter) {
    const Time time = sweep.start + sweep.length * quarter / 4 + Duration(quarter);
    const Pose pose = poseAt(track_.driftingLidar(), time);
    during.push_back({time, {correction * pose.rotation, pose.translation}});
  }
  return planOf(placeSweep(sweep, order, during), during[2].pose.translation, extra_turn);
}

Vector2 WallTracker::filteredPlace(const Sweep& sweep) const {
  return rotated(poseAt(track_.filteredLidar(), sweep.middle()).translation.head<2>(), -shaft_.wall_angle);
}

/// The mean square distance of the wall cells from a true rectangle.
std::optional<double> WallTracker::crookedness(const Sweep& sweep, BeamOrder order) const {
  const Outline guess = shifted(shaft_.outline, -filteredPlace(sweep));
  const Section section = fitSection(planAroundLidar(sweep, order, -shaft_.wall_angle), guess);
  const std::optional<double> turn = section.turn();
  if (!turn) return std::nullopt;
  std::vector<double> residuals;
  for (const Wall wall : kWalls) {
    const std::optional<WallLine>& line = section[wall].line;
    if (!line) return std::nullopt;
    for (const WallCell& cell : section[wall].cells) {
      const double straight =
          line->position + turnPerSlope(wall) * *turn * (cell.along - guess.centre(alongAxis(wall)));
      if (cell.kind == CellKind::kWall) residuals.push_back(cell.position - straight);
    }
  }
  return square(rootMeanSquare(residuals));
}

BeamOrder WallTracker::detectBeamOrder() const {
  std::vector<std::pair<double, std::size_t>> by_motion;
  for (const std::size_t i : usable_) {
    const Pose moved = poseAt(track_.driftingLidar(), sweeps_[i].start).inverse() *
                       poseAt(track_.driftingLidar(), sweeps_[i].end());
    by_motion.emplace_back(moved.translation.head<2>().norm() + vectorFromRotation(moved.rotation).norm(), i);
  }
  std::sort(by_motion.begin(), by_motion.end(), std::greater());
  // The livelier half, spread out so that turning in both directions is among them.
  const std::size_t lively = by_motion.size() / 2;

  BeamOrder best = BeamOrder::kForward;
  double best_gain = 0;
  for (const BeamOrder other : {BeamOrder::kReverse, BeamOrder::kInstant}) {
    if (other == BeamOrder::kInstant && sweeps_[usable_.front()].timing_stated) continue;
    std::vector<double> gains;
    for (std::size_t i = 0; i < lively; i += lively / kOrderSweeps + 1) {
      const Sweep& sweep = sweeps_[by_motion[i].second];
      const auto as_stated = crookedness(sweep, BeamOrder::kForward);
      const auto otherwise = crookedness(sweep, other);
      if (as_stated && otherwise) gains.push_back(std::log(*as_stated / *otherwise));
    }
    const double gain = mean(gains);
    const double scatter = std::sqrt(std::max(0.0, square(rootMeanSquare(gains)) - square(gain)));
    if (gain > std::max(best_gain, kLeastOrderGain) &&
        gain * std::sqrt(gains.size()) > kOrderSigmas * scatter) {
      best = other;
      best_gain = gain;
    }
  }
  return best;
}

std::vector<SweepOnWalls> WallTracker::sampleOnWalls(BeamOrder order) const {
  const std::vector<std::size_t> chosen = evenChoice(usable_, kOutlineSweeps);
  std::vector<SweepOnWalls> sample(chosen.size());
  parallelFor(chosen.size(), [&](std::size_t i) {
    const Sweep& sweep = sweeps_[chosen[i]];
    std::vector<Vector2> points = planAroundLidar(sweep, order, -shaft_.wall_angle);
    Section section = fitSection(points, shifted(shaft_.outline, -filteredPlace(sweep)));
    const Vector3 spin_axis = poseAt(track_.filteredLidar(), sweep.middle()).rotation * Vector3::UnitZ();
    sample[i] = {&sweep, std::move(points), std::move(section), spin_axis.z() < 0};
  });
  return sample;
}

std::optional<WallFix> WallTracker::follow(std::size_t index, BeamOrder order, Followed& followed) const {
  const Sweep& sweep = sweeps_[index];
  const Vector2 place = filteredPlace(sweep);
  const Outline guess = shifted(followed.outline, -place);
  const double applied = followed.turn - shaft_.wall_angle;
  const Section section = fitSection(planAroundLidar(sweep, order, applied), guess);
  const std::optional<double> turn = section.turn();
  if (!turn) return std::nullopt;

  WallFix fix{.sweep = index, .seconds = track_.secondsOf(sweep.middle())};
  Outline found = guess;
  for (const int axis : {0, 1}) {
    const std::optional<WallLine>& low = section[lowWall(axis)].line;
    const std::optional<WallLine>& high = section[highWall(axis)].line;
    if (!low && !high) return std::nullopt;
    // A wall that is hidden is taken to keep its distance from the one opposite.
    found[lowWall(axis)] = low ? low->position : high->position - guess.size(axis);
    found[highWall(axis)] = high ? high->position : low->position + guess.size(axis);
    fix.offset_sigma[axis] =
        low && high ? std::hypot(low->sigma, high->sigma) / 2 : (low ? low : high)->sigma;
    fix.size[axis] = found.size(axis);
  }
  fix.offset = -rotated({found.centre(0), found.centre(1)}, -*turn);
  fix.heading_correction = track_.headingCorrection().at(fix.seconds) + applied - *turn;
  followed = {shifted(found, place), followed.turn - *turn / 2};
  return fix;
}

std::vector<WallFix> WallTracker::measure(BeamOrder order, const Progress& progress) const {
  std::vector<std::optional<WallFix>> found(usable_.size());
  // Each stretch follows the walls on its own, from the shaft's usual outline.
  constexpr std::size_t kLongestStretch = 900;
  const std::size_t stretches = std::max<std::size_t>(2, chunkCount(usable_.size(), kLongestStretch));
  parallelFor(stretches, progress, [&](std::size_t stretch) {
    const std::size_t end = usable_.size() * (stretch + 1) / stretches;
    Followed followed{shaft_.outline};
    for (std::size_t i = usable_.size() * stretch / stretches; i < end; ++i) {
      progress.throwIfCancelled();
      found[i] = follow(usable_[i], order, followed);
      if (!found[i]) followed = {shaft_.outline};
    }
  });

  std::vector<WallFix> fixes;
  for (const std::optional<WallFix>& fix : found) {
    if (fix && (fixes.empty() || fix->seconds > fixes.back().seconds)) fixes.push_back(*fix);
  }
  std::vector<int> levels;
  for (const WallFix& fix : fixes)
    levels.push_back(
        levelOf(std::clamp(poseAt(track_.filteredLidar(), sweeps_[fix.sweep].middle()).translation.z(),
                           -kFarthestFilterHeight, kFarthestFilterHeight)));
  for (const int axis : {0, 1}) lookPastLedges(fixes, levels, axis);
  return fixes;
}

}  // namespace plumbline
