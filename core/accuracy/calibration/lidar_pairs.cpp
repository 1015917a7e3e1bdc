#include "core/accuracy/calibration/lidar_pairs.h"

#include "core/accuracy/calibration/calibration.h"
#include "core/accuracy/calibration/lidar_stations.h"
#include "core/accuracy/evaluation/evaluation.h"
#include "core/estimation/solvers/curve_fit.h"
#include "core/estimation/surfaces/line_segments.h"
#include "core/foundation/base/progress.h"
#include "core/foundation/base/statistics.h"
#include "core/foundation/base/units.h"
#include "core/foundation/sensors/rig_profile.h"
#include "core/foundation/sensors/sweep.h"

namespace plumbline {
namespace {

/// When two lidars' lines are taken to lie on one wall.
struct CrossingOptions {
  std::size_t most_stations = 80;
  double shortest_line_m = 0.6;
  double least_sine = 0.25;
  double nearest_wall_m = 0.3;
  double behind_m = 0.03;          ///< a point is behind the wall beyond this, plus twice the round's reach
  std::size_t behind_one_in = 20;  ///< fewer of the points must be
};
constexpr CrossingOptions kCrossing;

struct LidarPairOptions {
  std::size_t fewest_stations = 6;
  /// The walls are matched again as the poses improve, and held ever more tightly.
  std::array<double, 6> reaches = {0.2, 0.1, 0.05, 0.025, 0.012, 0.012};
  double slack_above = 0.02;  ///< beyond this reach, a part of it is added to each sigma
  double reach_per_slack = 10;
  double unevenness_m = 3e-4;
  double corner_sigma = 0.001;  ///< of a room's right angles
  double prior_sigma = 0.05;    ///< on the start, in metres and in radians
  double outlier_sigmas = 2.5;
  double most_shift_sigma_m = 0.002;
  double most_turn_sigma = 0.1 * kDegree;
};
constexpr LidarPairOptions kPairFit;

struct Line {
  std::size_t lidar = 0;
  LineSegment segment;
};

struct View {
  std::vector<Line> lines;
  std::vector<std::vector<Vector2>> scans;  ///< of each lidar
};

using Poses = std::vector<Pose>;

/// Two lidars' lines that are taken to lie on one wall.
struct Crossing {
  const Line* a = nullptr;
  const Line* b = nullptr;
  std::size_t view = 0;
  double sigma = 0;
  double normal_sigma = 0;

  [[nodiscard]] static Vector3 direction(const Line& line, const Poses& poses) {
    return poses[line.lidar].rotation * lifted(line.segment.direction);
  }
  [[nodiscard]] static Vector3 centre(const Line& line, const Poses& poses) {
    return poses[line.lidar] * lifted(line.segment.centre);
  }
  [[nodiscard]] Vector3 normal(const Poses& poses) const {
    return direction(*a, poses).cross(direction(*b, poses)).normalized();
  }
  [[nodiscard]] double gap(const Poses& poses) const {
    return normal(poses).dot(centre(*a, poses) - centre(*b, poses));
  }
};

/// Lines on two different walls may meet too, but their plane cuts through the room.
bool boundsTheRoom(const View& view, const Poses& poses, Vector3 normal, const Vector3& on_plane,
                   double reach) {
  if (normal.dot(on_plane) < 0) normal = -normal;
  std::size_t behind = 0;
  std::size_t all = 0;
  for (std::size_t lidar = 0; lidar < poses.size(); ++lidar) {
    for (const Vector2& point : view.scans[lidar])
      behind += normal.dot(poses[lidar] * lifted(point) - on_plane) > kCrossing.behind_m + 2 * reach ? 1 : 0;
    all += view.scans[lidar].size();
  }
  return normal.dot(on_plane) > kCrossing.nearest_wall_m && kCrossing.behind_one_in * behind < all;
}

std::vector<Crossing> findCrossings(const std::vector<View>& views, const Poses& poses, double reach) {
  std::vector<Crossing> crossings;
  for (std::size_t index = 0; index < views.size(); ++index) {
    for (const Line& a : views[index].lines) {
      for (const Line& b : views[index].lines) {
        const Vector3 along_a = Crossing::direction(a, poses);
        const Vector3 along_b = Crossing::direction(b, poses);
        const double sine = along_a.cross(along_b).norm();
        Crossing crossing{&a, &b, index};
        if (a.lidar >= b.lidar || sine < kCrossing.least_sine || std::abs(crossing.gap(poses)) > reach)
          continue;
        const Vector3 normal = crossing.normal(poses);
        const Vector3 apart = Crossing::centre(b, poses) - Crossing::centre(a, poses);
        if (!boundsTheRoom(views[index], poses, normal, Crossing::centre(a, poses), reach)) continue;
        crossing.sigma =
            std::hypot(a.segment.sigmaAt(apart.cross(along_b).dot(normal) / sine),
                       b.segment.sigmaAt(apart.cross(along_a).dot(normal) / sine), kPairFit.unevenness_m);
        crossing.normal_sigma = std::hypot(a.segment.angleSigma(), b.segment.angleSigma()) / sine;
        crossings.push_back(crossing);
      }
    }
  }
  return crossings;
}

std::vector<std::pair<Crossing, Crossing>> findCorners(const std::vector<Crossing>& crossings,
                                                       const Poses& poses, double reach) {
  std::vector<std::pair<Crossing, Crossing>> corners;
  for (auto a = crossings.begin(); a != crossings.end(); ++a) {
    for (auto b = a + 1; b != crossings.end() && b->view == a->view; ++b) {
      if (std::abs(a->normal(poses).dot(b->normal(poses))) < reach) corners.emplace_back(*a, *b);
    }
  }
  return corners;
}

/// Six unknowns for each lidar but the first: a shift and a turn from its starting pose.
Poses posesOf(const std::vector<PairedLidar>& lidars, const Parameters& p) {
  Poses poses(1);
  for (int i = 1; i < std::ssize(lidars); ++i) {
    const Pose& start = lidars[i].first_from_lidar;
    poses.push_back({rotationFromVector(p.segment<3>(6 * i - 3)) * start.rotation,
                     start.translation + p.segment<3>(6 * i - 6)});
  }
  return poses;
}

std::vector<View> viewsOf(const std::vector<PairedLidar>& lidars) {
  std::vector<Station> stations;
  std::vector<View> views;
  for (std::size_t lidar = 0; lidar < lidars.size(); ++lidar) {
    const std::vector<Sweep> sweeps = sweepsOf(*lidars[lidar].scans, lidars[lidar].profile->lidar);
    if (lidar == 0) {
      stations = findStations(sweeps, kCrossing.most_stations);
      views.resize(stations.size());
    }
    for (std::size_t i = 0; i < stations.size(); ++i) {
      const std::vector<Vector2>& scan = views[i].scans.emplace_back(averagedScan(sweeps, stations[i]));
      for (const LineSegment& segment : findSegments(scan, kCrossing.shortest_line_m))
        views[i].lines.push_back({lidar, segment});
    }
  }
  return views;
}

void addLidar(Calibration& calibration, const std::vector<PairedLidar>& lidars, int index,
              const CurveFit& fit) {
  const SensorProfile& profile = *lidars[index].profile;
  const double shift_sigma = fit.largestSigma(6 * index - 6, 3);
  const double turn_sigma = fit.largestSigma(6 * index - 3, 3);
  if (shift_sigma > kPairFit.most_shift_sigma_m || turn_sigma > kPairFit.most_turn_sigma)
    throw Error(Text::tr("These poses leave the place of %1 open. Tilt the rig forwards and to both sides by "
                         "30 degrees, facing each wall in turn.")
                    .arg(profile.frame));
  const Pose base_from_lidar = lidars[0].profile->base_from_sensor * posesOf(lidars, fit.values)[index];
  const Pose change = profile.base_from_sensor.inverse() * base_from_lidar;
  const double turn = vectorFromRotation(change.rotation).norm();
  Evaluation& evidence = calibration.evidence;
  evidence.figures.insert(evidence.figures.end(), {{profile.frame + "_shift_m", change.translation.norm()},
                                                   {profile.frame + "_shift_sigma_m", shift_sigma},
                                                   {profile.frame + "_turn_rad", turn},
                                                   {profile.frame + "_turn_sigma_rad", turn_sigma}});
  evidence.sentences.push_back(
      Text::tr("%1 lies %2 ± %3 mm and %4 ± %5 degrees from its place in the profile.")
          .arg(profile.frame)
          .arg(toMillimetres(change.translation.norm()), 1)
          .arg(toMillimetres(2 * shift_sigma), 1)
          .arg(turn / kDegree, 3)
          .arg(2 * turn_sigma / kDegree, 3));
  calibration.edits.push_back(placing(profile, base_from_lidar));
}

}  // namespace

Calibration registerLidars(const std::vector<PairedLidar>& lidars, const Progress& progress) {
  const std::vector<View> views = viewsOf(lidars);
  requireStations(views.size(), kPairFit.fewest_stations);
  CurveFit fit{Parameters::Zero(6 * std::ssize(lidars) - 6), {}, {}};
  std::vector<Crossing> crossings;
  std::size_t first_count = 0;
  for (const double reach : kPairFit.reaches) {
    const double slack = reach > kPairFit.slack_above ? reach / kPairFit.reach_per_slack : 0;
    crossings = findCrossings(views, posesOf(lidars, fit.values), reach);
    first_count = std::max(first_count, crossings.size());
    const auto corners = findCorners(crossings, posesOf(lidars, fit.values), reach);
    fit = fitCurve(
        fit.values,
        [&](const Parameters& p, std::vector<double>& residuals) {
          const Poses poses = posesOf(lidars, p);
          for (const Crossing& crossing : crossings)
            residuals.push_back(crossing.gap(poses) / (crossing.sigma + slack));
          for (const auto& [a, b] : corners)
            residuals.push_back(a.normal(poses).dot(b.normal(poses)) /
                                (std::hypot(a.normal_sigma, b.normal_sigma, kPairFit.corner_sigma) + slack));
          for (const double change : p) residuals.push_back(change / kPairFit.prior_sigma);
        },
        kPairFit.outlier_sigmas, progress);
  }
  if (3 * crossings.size() < first_count || crossings.size() < views.size())
    throw Error(
        Text::tr("The lidars' lines do not meet on common walls. Record in a bare room, and start from "
                 "places that are right to 3 cm and 3 degrees, or from markers."));
  Calibration calibration;
  for (int i = 1; i < std::ssize(lidars); ++i) addLidar(calibration, lidars, i, fit);
  std::vector<std::vector<double>> gaps(views.size());
  const Poses found = posesOf(lidars, fit.values);
  for (const Crossing& crossing : crossings) gaps[crossing.view].push_back(crossing.gap(found));
  for (std::size_t i = 0; i < gaps.size(); ++i) {
    if (!gaps[i].empty()) calibration.evidence.addResidual(std::to_string(i + 1), rootMeanSquare(gaps[i]));
  }
  calibration.evidence.sentences.push_back(
      Text::tr("%1 pairs of lines from %2 stations were used.").arg(crossings.size()).arg(views.size()));
  return calibration;
}

}  // namespace plumbline
