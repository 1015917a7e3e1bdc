#include "core/accuracy/calibration/lidar_stations.h"

#include <algorithm>
#include <numeric>

#include "core/estimation/surfaces/line_segments.h"
#include "core/foundation/base/even_choice.h"
#include "core/foundation/base/statistics.h"
#include "core/foundation/base/units.h"
#include "core/foundation/sensors/recording.h"
#include "core/foundation/sensors/rig_profile.h"
#include "core/foundation/sensors/sweep.h"

namespace plumbline {
namespace {

using namespace std::chrono_literals;

constexpr Duration kAssumedTurnPeriod = 100ms;

/// When a lidar stood still.
struct StationOptions {
  Duration shortest_stay = 900ms;
  double noise_factor = 3;      ///< the change of outline allowed
  double quiet_quantile = 0.2;  ///< of the changes between sweeps, which is taken for the noise
  double least_allowed_m = 0.008;
  double most_allowed_m = 0.03;
  /// The first and the last sweeps may have caught some of the motion.
  int trim_one_in = 8;
  double inlier_m = 0.05;  ///< from a sector's median, plus `inlier_per_range`
  double inlier_per_range = 0.02;
};
constexpr StationOptions kStation;

struct RoomViewOptions {
  double shortest_segment_m = 0.2;
  double most_skew = 6 * kDegree;
  double same_face_m = 0.03;
};
constexpr RoomViewOptions kRoomView;

constexpr int kSectors = 72;
constexpr int kFineSectors = 720;

int sectorOf(const Beam& beam, int sectors) {
  return static_cast<int>((std::atan2(beam.y, beam.x) / (2 * kPi) + 0.5) * sectors) % sectors;
}

/// The mean range in each sector; NaN where there is none.
Eigen::ArrayXd outlineOf(const Sweep& sweep) {
  Eigen::ArrayXd sums = Eigen::ArrayXd::Zero(kSectors);
  Eigen::ArrayXd counts = sums;
  for (const Beam& beam : sweep.beams) {
    sums[sectorOf(beam, kSectors)] += std::hypot(beam.x, beam.y);
    ++counts[sectorOf(beam, kSectors)];
  }
  return sums / counts;
}

double changeBetween(const Eigen::ArrayXd& a, const Eigen::ArrayXd& b) {
  std::vector<double> changes;
  for (const double change : Eigen::ArrayXd((a - b).abs())) {
    if (!std::isnan(change)) changes.push_back(change);
  }
  return changes.size() < kSectors / 4 ? 1 : median(std::move(changes));
}

}  // namespace

std::vector<Sweep> sweepsOf(const RecordedStream& lidar, const LidarCorrection& correction) {
  std::vector<Sweep> sweeps;
  for (const Measurement& scan : lidar.measurements)
    sweeps.push_back(makeSweep(std::get<LaserScan>(scan), kAssumedTurnPeriod, correction));
  std::ranges::sort(sweeps, {}, &Sweep::start);
  return sweeps;
}

std::vector<Vector2> pointsOf(const Sweep& sweep) {
  std::vector<Vector2> points;
  for (const Beam& beam : sweep.beams) points.emplace_back(beam.x, beam.y);
  return points;
}

std::vector<Station> findStations(const std::vector<Sweep>& sweeps, std::size_t most) {
  std::vector<Eigen::ArrayXd> outlines;
  std::vector<double> steps;
  for (const Sweep& sweep : sweeps) {
    outlines.push_back(outlineOf(sweep));
    if (outlines.size() > 1) steps.push_back(changeBetween(outlines.back(), outlines[outlines.size() - 2]));
  }
  const double allowed = std::clamp(kStation.noise_factor * quantile(steps, kStation.quiet_quantile),
                                    kStation.least_allowed_m, kStation.most_allowed_m);
  std::vector<Station> stations;
  for (std::size_t first = 0, end = 1; first < sweeps.size(); first = end++) {
    while (end < sweeps.size() && changeBetween(outlines[end], outlines[first]) < allowed) ++end;
    const Duration stay = sweeps[end - 1].start - sweeps[first].start;
    if (stay >= kStation.shortest_stay)
      stations.push_back({sweeps[first].start + stay / kStation.trim_one_in,
                          sweeps[end - 1].start - stay / kStation.trim_one_in});
  }
  return evenChoice(std::move(stations), most);
}

void requireStations(std::size_t found, std::size_t fewest) {
  if (found >= fewest) return;
  throw Error(
      Text::tr(
          "The lidar stood still in only %1 places, and %2 are needed. Leave it for three seconds in each.")
          .arg(found)
          .arg(fewest));
}

std::vector<Vector2> averagedScan(const std::vector<Sweep>& sweeps, const Station& station) {
  std::vector<std::vector<Vector2>> sectors(kFineSectors);
  for (const Sweep& sweep : sweeps) {
    if (sweep.middle() < station.from || sweep.middle() > station.to) continue;
    for (const Beam& beam : sweep.beams) sectors[sectorOf(beam, kFineSectors)].emplace_back(beam.x, beam.y);
  }
  std::vector<Vector2> scan;
  for (std::vector<Vector2>& points : sectors) {
    if (points.size() < 3) continue;
    std::ranges::sort(points, {}, [](const Vector2& point) { return point.squaredNorm(); });
    const Vector2 middle = points[points.size() / 2];
    std::erase_if(points, [&](const Vector2& point) {
      return (point - middle).norm() > kStation.inlier_m + kStation.inlier_per_range * middle.norm();
    });
    scan.emplace_back(std::accumulate(points.begin(), points.end(), Vector2(0, 0)) / points.size());
  }
  return scan;
}

RoomView viewOfRoom(std::span<const Vector2> points) {
  const std::vector<LineSegment> segments = findSegments(points, kRoomView.shortest_segment_m);
  RoomView view{squareDirection(segments), {}};
  for (int wall = 0; wall < 4; ++wall) {
    const Vector2 outward = rotated(Vector2::UnitX(), view.direction + wall * kPi / 2);
    std::vector<LineSegment> facing;
    std::ranges::copy_if(segments, std::back_inserter(facing), [&](const LineSegment& segment) {
      return segment.outward().dot(outward) > std::cos(kRoomView.most_skew);
    });
    // Of the faces that lie this way, the wall is the one that most beams hit.
    double most_beams = 0;
    for (const LineSegment& face : facing) {
      double beams = 0;
      double sum = 0;
      for (const LineSegment& segment : facing) {
        if (std::abs(outward.dot(segment.centre - face.centre)) > kRoomView.same_face_m) continue;
        beams += static_cast<double>(segment.count());
        sum += static_cast<double>(segment.count()) * outward.dot(segment.centre);
      }
      if (beams > most_beams) {
        most_beams = beams;
        view.distances.at(wall) = sum / beams;
      }
    }
  }
  return view;
}

}  // namespace plumbline
