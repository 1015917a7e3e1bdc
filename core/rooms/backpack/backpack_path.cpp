#include "core/rooms/backpack/backpack_path.h"

#include <Eigen/Eigenvalues>
#include <numeric>

#include "core/estimation/solvers/gauss_newton.h"
#include "core/foundation/base/parallel.h"
#include "core/rooms/backpack/backpack_tracker.h"
#include "core/rooms/backpack/plane_adjustment.h"

namespace plumbline {
namespace {
struct BackpackOptions {
  /// How far a cut may lie from its plane. The wide gate joins the two ends of a loop; the narrow one parts a
  /// door from its wall.
  double wide_gate_m = 0.12;
  double middle_gate_m = 0.05;
  double narrow_gate_m = 0.025;
  double gate_per_outlier_size = 4;
  int iterations = 4;
  double settled_step = 2e-3;

  /// For how long the planes in view may leave a direction free.
  Duration bridged_by_imu = std::chrono::milliseconds(1500);
  Duration bridged_without = std::chrono::milliseconds(500);
  double fewest_cuts_facing = 2;

  Duration pose_spacing = std::chrono::milliseconds(10);
  Duration beyond_last_cut = std::chrono::milliseconds(50);
};
constexpr BackpackOptions kBackpack;

/// Patches share errors for seconds on end, so formal deviations are this many times too small.
constexpr double kCorrelation = 8;
/// A term that the walk gives no better than this keeps the profile's value. In the order of LidarTerm.
constexpr std::array<double, kLidarTerms> kUsefulSigmas{0.003, 0.001, 0.001, 0.003, 0.003,
                                                        0.003, 0.002, 0.002, 0.002};

BackpackModel follow(const SpaceLog& log, const std::vector<Cut>& cuts, const Progress& progress) {
  BackpackTracker tracker(log);
  auto imu = log.imu.begin();
  for (std::size_t i = 0; i < cuts.size(); ++i) {
    constexpr std::size_t kCutsPerReport = 256;
    if (i % kCutsPerReport == 0) progress.report(i, cuts.size());
    for (; imu != log.imu.end() && imu->time <= cuts[i].time(); ++imu) tracker.add(*imu);
    tracker.add(cuts[i]);
  }
  if (tracker.model().map.planes.empty()) throw Error(Text::tr("the scans show no flat surfaces"));
  tracker.model().world_from_body.extendTo(cuts.back().patches.back().time);
  return std::move(tracker.model());
}

/// The first lidar is the rig's frame and its scale.
FreeTerms allTermsOf(const BackpackModel& model) {
  FreeTerms free(kLidarTerms * model.lidars.size(), true);
  std::fill_n(free.begin(), kLidarTerms, false);
  free[static_cast<int>(LidarTerm::kRangeOffset)] = free[static_cast<int>(LidarTerm::kAngleScale)] = true;
  return free;
}

/// Holds the worst-known term, which often makes others knowable, until all that are left are known well.
void holdUnobservable(Eigen::MatrixXd covariance, FreeTerms& free, BackpackModel& model) {
  while (true) {
    std::pair<double, int> worst{1, -1};
    for (int at = 0; at < std::ssize(free); ++at) {
      if (free[at])
        worst = std::max(
            worst, {kCorrelation * std::sqrt(covariance(at, at)) / kUsefulSigmas[at % kLidarTerms], at});
    }
    const int at = worst.second;
    if (at < 0) return;
    free[at] = false;
    const Eigen::VectorXd with_it = covariance.col(at) / covariance(at, at);
    const double undone = model.lidars[at / kLidarTerms].change[at % kLidarTerms];
    for (int other = 0; other < std::ssize(free); ++other)
      model.lidars[other / kLidarTerms].change[other % kLidarTerms] -= with_it[other] * undone;
    covariance -= with_it * with_it.transpose() * covariance(at, at);
  }
}

/// Sorts the cuts into planes afresh, and adjusts everything. Returns each cut's plane.
std::vector<int> adjustWhole(BackpackModel& model, const SpaceLog& log, const std::vector<Cut>& cuts,
                             double gate, const FreeTerms& free, Eigen::MatrixXd& term_covariance,
                             const Progress& progress) {
  std::vector<PlacedCut> placed;
  placed.reserve(cuts.size());
  for (const Cut& cut : cuts) placed.push_back(model.place(cut));
  const std::vector<int> plane_of_cut = model.map.rebuild(placed, gate, progress);
  placed = {};
  std::vector<int> planes(model.map.planes.size());
  std::iota(planes.begin(), planes.end(), 0);
  std::optional<PlaneAdjustment> adjustment;
  std::size_t steps = 0;
  const auto solve = [&] {
    progress.report(++steps, kBackpack.iterations + 1);
    adjustment.emplace(model, 0, planes, free);
    auto imu = log.imu.begin();
    for (std::size_t i = 0; i < cuts.size(); ++i) {
      progress.throwIfCancelled();
      for (; imu != log.imu.end() && imu->time <= cuts[i].time(); ++imu) adjustment->addImu(*imu);
      if (plane_of_cut[i] != kNoPlane)
        adjustment->addCut(cuts[i], plane_of_cut[i], gate / kBackpack.gate_per_outlier_size);
    }
    return adjustment->solve();
  };
  const auto update = [&](const Eigen::VectorXd& step) {
    return adjustment->apply(step) <= kBackpack.settled_step;
  };
  if (gaussNewton(kBackpack.iterations, solve, update) == Convergence::kFailed)
    throw Error(Text::tr("the measurements do not determine the rig's path"));
  term_covariance = adjustment->termCovariance();
  return plane_of_cut;
}

/// The planes in view must face three ways. An IMU bridges a short lack of one.
void findUnsureSpans(const BackpackModel& model, const std::vector<Cut>& cuts,
                     const std::vector<int>& plane_of_cut, bool has_imu, SpacePath& path) {
  const Duration span = has_imu ? kBackpack.bridged_by_imu : kBackpack.bridged_without;
  std::size_t first = 0;
  for (Time from = cuts.front().time(); from + span / 2 < cuts.back().time(); from += span / 4) {
    while (cuts[first].time() < from) ++first;
    Eigen::Matrix3d facing = Eigen::Matrix3d::Zero();
    for (std::size_t next = first; next < cuts.size() && cuts[next].time() < from + span; ++next) {
      if (plane_of_cut[next] == kNoPlane) continue;
      const Vector3& normal = model.map.planes[plane_of_cut[next]].normal;
      facing += normal * normal.transpose();
    }
    if (Eigen::SelfAdjointEigenSolver<Eigen::Matrix3d>()
            .computeDirect(facing, Eigen::EigenvaluesOnly)
            .eigenvalues()[0] < kBackpack.fewest_cuts_facing)
      path.addUnsure(from, from + span);
  }
}

void applyToScans(const BackpackModel& model, SpaceLog& log, std::vector<Cut>& cuts) {
  for (std::size_t i = 0; i < log.lidars.size(); ++i) {
    const MountedLidar& found = model.lidars[i];
    log.lidars[i].base_from_lidar = model.body_from_base.inverse() * found.bodyFromLidar();
    const LidarCorrection correction{1 + found[LidarTerm::kRangeScale], found[LidarTerm::kRangeOffset],
                                     1 + found[LidarTerm::kAngleScale]};
    std::vector<Sweep>& sweeps = log.lidars[i].sweeps;
    parallelFor(sweeps.size(), [&](std::size_t index) {
      for (Beam& beam : sweeps[index].beams) {
        const Eigen::Vector2f point =
            correction.pointAt(std::hypot(beam.x, beam.y), std::atan2(beam.y, beam.x)).cast<float>();
        beam = {point.x(), point.y(), beam.share};
      }
    });
  }
  for (Cut& cut : cuts) {
    for (Patch& patch : cut.patches) patch.point = model.lidars[cut.lidar].pointOf(patch).cast<float>();
  }
}
}  // namespace

SpacePath estimateBackpackPath(SpaceLog& log, std::vector<Cut>& cuts, const Progress& progress) {
  BackpackModel model = follow(log, cuts, progress.stage(Text::tr("Following the rig"), 0, 0.5));
  const Progress adjusting = progress.stage(Text::tr("Adjusting the path"), 0.5, 1);
  const FreeTerms wanted = allTermsOf(model);
  FreeTerms free = wanted;
  Eigen::MatrixXd covariance;
  adjustWhole(model, log, cuts, kBackpack.wide_gate_m, free, covariance, adjusting.part(0, 0.4));
  holdUnobservable(covariance, free, model);
  adjustWhole(model, log, cuts, kBackpack.middle_gate_m, free, covariance, adjusting.part(0.4, 0.7));
  const std::vector<int> plane_of_cut =
      adjustWhole(model, log, cuts, kBackpack.narrow_gate_m, free, covariance, adjusting.part(0.7, 1));

  SpacePath path;
  findUnsureSpans(model, cuts, plane_of_cut, !log.imu.empty(), path);
  for (int at = 0; at < std::ssize(free); ++at) {
    if (!wanted[at]) continue;
    const Measured change{model.lidars[at / kLidarTerms].change[at % kLidarTerms],
                          kCorrelation * std::sqrt(covariance(at, at))};
    path.map.lidar_changes.push_back({log.lidars[at / kLidarTerms].name,
                                      static_cast<LidarTerm>(at % kLidarTerms),
                                      free[at] ? std::optional(change) : std::nullopt});
  }
  applyToScans(model, log, cuts);
  const PoseSpline& spline = model.world_from_body;
  const Time last = std::min(spline.end(), cuts.back().time() + kBackpack.beyond_last_cut);
  for (Time time = spline.knot(0); time <= last; time += kBackpack.pose_spacing)
    path.world_from_base.push_back({time, spline.at(time) * model.body_from_base});
  return path;
}

}  // namespace plumbline
