#include "core/accuracy/calibration/lidar_ranges.h"

#include <algorithm>

#include "core/accuracy/calibration/calibration.h"
#include "core/accuracy/calibration/lidar_stations.h"
#include "core/accuracy/calibration/pattern_calibration.h"
#include "core/accuracy/evaluation/evaluation.h"
#include "core/estimation/solvers/curve_fit.h"
#include "core/foundation/base/even_choice.h"
#include "core/foundation/base/progress.h"
#include "core/foundation/base/units.h"
#include "core/foundation/results/chart.h"
#include "core/foundation/results/shaft_result.h"
#include "core/foundation/sensors/recording.h"
#include "core/foundation/sensors/rig_profile.h"
#include "core/foundation/sensors/sweep.h"

namespace plumbline {
namespace {

constexpr double kTapeSigma = 0.001;
constexpr double kSquarenessSigma = 0.003;
constexpr double kBowSigma = 0.001;
/// Other surfaces and temperatures change a lidar's ranges by about this much.
constexpr double kLeastScaleSigma = 0.0005;
constexpr double kOneSigmaAbove = 0.84;  ///< quantiles of a normal distribution
constexpr double kOneSigmaBelow = 0.16;

struct RoomFitOptions {
  std::size_t fewest_stations = 4;
  std::size_t most_stations = 16;
  double most_size_error = 0.06;  ///< of a station's view, as a share of the taped size
  double corner_margin_m = 0.05;
  double first_sigma_m = 0.05;
  double least_sigma_m = 5e-4;
  /// From a wall to its inliers, round by round.
  std::array<double, 4> least_reaches_m = {0.2, 0.06, 0.02, 0.01};
  double outlier_sigmas = 4;
  double fixed_skew_sigma = 1e-6;  ///< of the first wall, which defines the room's direction
};
constexpr RoomFitOptions kRoomFit;

/// A result beyond these is refused.
struct RangeFitLimits {
  double rms_m = 0.015;
  double size_residual_sigmas = 6;
  double scale_error = 0.04;
  double scale_sigma = 0.0006;
  double offset_sigma_m = 0.003;
  double angle_scale_sigma = 0.001;
};
constexpr RangeFitLimits kRangeFit;

struct ScaleCheckOptions {
  double near_share = 0.04;  ///< of the taped distance
  std::size_t most_sweeps = 100;
  std::size_t fewest_sweeps = 10;
};
constexpr ScaleCheckOptions kScaleCheck;

/// Where the unknowns stand. A station has x, y and a heading. The first wall has no skew.
enum Unknown : std::uint8_t {
  kRangeScale,
  kRangeOffset,
  kAngleScale,
  kSizes,
  kSkews = kSizes + 2,
  kBows = kSkews + 4,
  kStations = kBows + 4
};

struct Return {
  double range = 0;
  double angle = 0;
  int station = 0;
  int wall = 0;
};

LidarCorrection correctionOf(const Parameters& p) {
  return {p[kRangeScale], p[kRangeOffset], p[kAngleScale]};
}

/// How far a return lies behind its wall, and how far along it as a share of half its length.
Vector2 offsetFromWall(const Parameters& p, const Return& hit) {
  const auto station = p.segment<3>(kStations + 3 * hit.station);
  const Vector2 point =
      rotated(rotated(correctionOf(p).pointAt(hit.range, hit.angle), station[2]) + station.head<2>(),
              -hit.wall * kPi / 2);
  const double along = 2 * point.y() / p[kSizes + 1 - hit.wall % 2];
  return {point.x() - p[kSizes + hit.wall % 2] / 2 - p[kSkews + hit.wall] * point.y() -
              p[kBows + hit.wall] * square(along),
          along};
}

/// The lidar's x, y and heading in the room, if the view fits the room's size.
std::optional<Vector3> placeIn(const DesignSize& room, const RoomView& view) {
  std::optional<Vector3> best;
  double least_error = kRoomFit.most_size_error;
  for (const int turn : {0, 1}) {
    Vector3 place(0, 0, -view.direction - turn * kPi / 2);
    double size_error = view.across(0) || view.across(1) ? 0 : 1;
    for (const int axis : {0, 1}) {
      const double size = axis == 0 ? room.width : room.depth;
      const std::optional<double> ahead = view.distances.at((axis + turn) % 4);
      const std::optional<double> behind = view.distances.at((axis + turn + 2) % 4);
      if (ahead && behind) size_error = std::max(size_error, std::abs((*ahead + *behind) / size - 1));
      if (!ahead && !behind) size_error = 1;
      place[axis] =
          (behind.value_or(size - ahead.value_or(0)) - ahead.value_or(size - behind.value_or(0))) / 2;
    }
    if (size_error < least_error) {
      least_error = size_error;
      best = place;
    }
  }
  return best;
}

std::vector<Return> onWalls(const std::vector<Return>& returns, const Parameters& p, double reach) {
  std::vector<Return> kept;
  for (Return hit : returns) {
    for (hit.wall = 0; hit.wall < 4; ++hit.wall) {
      const Vector2 offset = offsetFromWall(p, hit);
      if (std::abs(offset.x()) < reach &&
          std::abs(offset.y()) < 1 - 2 * (kRoomFit.corner_margin_m + reach) / p[kSizes + 1 - hit.wall % 2])
        kept.push_back(hit);
    }
  }
  return kept;
}

struct RoomFit {
  CurveFit fit;
  std::vector<Return> used;
  std::vector<double> offsets;
};

RoomFit fitRoom(const std::vector<Return>& returns, Parameters start, const DesignSize& room,
                const Progress& progress) {
  RoomFit result{{std::move(start), {}, {}}, {}, {}};
  double sigma = kRoomFit.first_sigma_m;
  for (const double least_reach : kRoomFit.least_reaches_m) {
    result.used = onWalls(returns, result.fit.values, std::max(least_reach, kRoomFit.outlier_sigmas * sigma));
    result.fit = fitCurve(
        result.fit.values,
        [&](const Parameters& p, std::vector<double>& residuals) {
          for (const Return& hit : result.used) residuals.push_back(offsetFromWall(p, hit).x() / sigma);
          residuals.insert(residuals.end(), {(p[kSizes] - room.width) / kTapeSigma,
                                             (p[kSizes + 1] - room.depth) / kTapeSigma});
          for (int wall = 0; wall < 4; ++wall)
            residuals.insert(residuals.end(),
                             {p[kSkews + wall] / (wall == 0 ? kRoomFit.fixed_skew_sigma : kSquarenessSigma),
                              p[kBows + wall] / kBowSigma});
        },
        kRoomFit.outlier_sigmas, progress);
    result.offsets.clear();
    for (const Return& hit : result.used)
      result.offsets.push_back(offsetFromWall(result.fit.values, hit).x());
    sigma = std::max(kRoomFit.least_sigma_m, robustSigma(result.offsets));
  }
  return result;
}

void refuseIfPoor(const RoomFit& result, std::size_t returns, const DesignSize& room) {
  const CurveFit& fit = result.fit;
  if (2 * result.used.size() < returns || rootMeanSquare(result.offsets) > kRangeFit.rms_m)
    throw Error(Text::tr(
        "The scans do not lie on four flat walls. Clear the room, shut the door, and set the lidar level."));
  const double size_residual =
      std::abs(fit[kSizes].value - room.width) + std::abs(fit[kSizes + 1].value - room.depth);
  if (size_residual > kRangeFit.size_residual_sigmas * kTapeSigma ||
      std::abs(fit[kRangeScale].value - 1) > kRangeFit.scale_error)
    throw Error(
        Text::tr("The scans do not fit the room's taped size. Tape it again, between the middles of the "
                 "walls and at the lidar's height."));
  if (fit[kRangeScale].sigma > kRangeFit.scale_sigma || fit[kRangeOffset].sigma > kRangeFit.offset_sigma_m ||
      fit[kAngleScale].sigma > kRangeFit.angle_scale_sigma)
    throw Error(
        Text::tr("These stations cannot tell the scale from the offset. Add some near the corners and the "
                 "walls, with the lidar turned other ways."));
}

Evaluation evidenceOf(const RoomFit& result, std::size_t stations) {
  const CurveFit& fit = result.fit;
  const double rms = rootMeanSquare(result.offsets);
  Evaluation evidence;
  evidence.figures = {
      {"stations", static_cast<double>(stations)},       {"range_scale", fit[kRangeScale].value},
      {"range_scale_sigma", fit[kRangeScale].sigma},     {"range_offset_m", fit[kRangeOffset].value},
      {"range_offset_sigma_m", fit[kRangeOffset].sigma}, {"angle_scale", fit[kAngleScale].value},
      {"angle_scale_sigma", fit[kAngleScale].sigma},     {"rms_m", rms}};
  evidence.sentences = {
      Text::tr("Range scale: %1 ± %2.").arg(fit[kRangeScale].value, 5).arg(2 * fit[kRangeScale].sigma, 5),
      Text::tr("Range offset: %1 ± %2 mm.")
          .arg(toMillimetres(fit[kRangeOffset].value), 1)
          .arg(toMillimetres(2 * fit[kRangeOffset].sigma), 1),
      Text::tr("Angle scale: %1 ± %2.").arg(fit[kAngleScale].value, 5).arg(2 * fit[kAngleScale].sigma, 5),
      Text::tr("The scans from %1 stations lie %2 mm RMS from the walls.")
          .arg(stations)
          .arg(toMillimetres(rms), 1)};
  std::vector<std::vector<double>> by_station(stations);
  ChartSeries dots;
  for (std::size_t i = 0; i < result.used.size(); ++i) {
    by_station[result.used[i].station].push_back(result.offsets[i]);
    if (i % 4 == 0) dots.add(result.used[i].range, result.offsets[i]);
  }
  for (const std::vector<double>& offsets : by_station) evidence.addResidual({}, rootMeanSquare(offsets));
  evidence.other_charts = {
      {ChartStyle::kDots, {Text::tr("Range (mm)"), true}, {Text::tr("Error (mm)"), true}, {dots}}};
  return evidence;
}

/// The distances between opposite walls in each sweep that lie near `taped`: the shorter, then the longer.
std::array<std::vector<double>, 2> spansNear(const std::vector<Sweep>& sweeps, double taped) {
  std::array<std::vector<double>, 2> spans;
  for (const Sweep& sweep : sweeps) {
    const RoomView view = viewOfRoom(pointsOf(sweep));
    std::vector<double> near;
    for (const int wall : {0, 1}) {
      if (std::abs(view.across(wall).value_or(0) / taped - 1) < kScaleCheck.near_share)
        near.push_back(*view.across(wall));
    }
    if (near.empty()) continue;
    spans[0].push_back(std::ranges::min(near));
    spans[1].push_back(std::ranges::max(near));
  }
  return spans;
}

}  // namespace

Calibration calibrateLidar(const RecordedStream& scans, const SensorProfile& lidar, const DesignSize& room,
                           const Progress& progress) {
  const std::vector<Sweep> sweeps = sweepsOf(scans, {});
  const std::vector<Station> stations = findStations(sweeps, kRoomFit.most_stations);
  std::vector<Vector3> places;
  std::vector<Return> returns;
  for (const Station& station : stations) {
    const std::vector<Vector2> points = averagedScan(sweeps, station);
    const std::optional<Vector3> place = placeIn(room, viewOfRoom(points));
    if (!place) continue;
    for (const Vector2& point : points)
      returns.push_back({point.norm(), std::atan2(point.y(), point.x()), static_cast<int>(places.size())});
    places.push_back(*place);
  }
  requireStations(stations.size(), kRoomFit.fewest_stations);
  if (places.size() < kRoomFit.fewest_stations)
    throw Error(
        Text::tr("The scans do not fit the room's taped size. Tape it again, between the middles of the "
                 "walls and at the lidar's height."));
  Parameters start = Parameters::Zero(kStations + 3 * std::ssize(places));
  start.head<kSkews>() << 1, 0, 1, room.width, room.depth;
  for (int i = 0; i < std::ssize(places); ++i) start.segment<3>(kStations + 3 * i) = places[i];
  const RoomFit result = fitRoom(returns, start, room, progress);
  refuseIfPoor(result, returns.size(), room);

  Calibration calibration{evidenceOf(result, places.size()), {}, {}, {}};
  if (places.size() < stations.size())
    calibration.evidence.warnings.push_back(
        Text::tr("Stations left out because the room was not recognised: %1.")
            .arg(stations.size() - places.size()));
  const LidarCorrection found = correctionOf(result.fit.values);
  // In a shaft the walls are about a metre away, where scale and offset add up.
  const double sigma =
      std::max(kLeastScaleSigma, std::sqrt(result.fit.covariance.topLeftCorner<2, 2>().sum()));
  calibration.edits = {editOf(lidar)
                           .set("range_scale", found.range_scale)
                           .set("range_offset_m", found.range_offset)
                           .set("angle_scale", found.angle_scale)
                           .set("scale_sigma", sigma)};
  // The pattern was what the former scale and offset left, and would now count some errors twice.
  if (!lidar.lidar.pattern.terms.isZero(0)) {
    calibration.edits.push_back(givingPattern(lidar, {}));
    calibration.evidence.warnings.push_back(
        Text::tr("This clears the lidar's pattern of errors. Calibrate that again afterwards."));
  }
  return calibration;
}

Calibration checkLidarScale(const RecordedStream& scans, const SensorProfile& lidar, double taped) {
  const auto spans = spansNear(evenChoice(sweepsOf(scans, lidar.lidar), kScaleCheck.most_sweeps), taped);
  if (spans[0].size() < kScaleCheck.fewest_sweeps)
    throw Error(Text::tr("No two opposite walls lie about %1 mm apart in the scans. Check the figure, and "
                         "record some seconds with the lidar level.")
                    .arg(toMillimetres(taped), 0));
  const double shorter = median(spans[0]) - taped;
  const double longer = median(spans[1]) - taped;
  const double error = std::abs(shorter) < std::abs(longer) ? shorter : longer;
  const std::vector<double>& used = spans.at(error == shorter ? 0 : 1);
  Calibration calibration;
  Evaluation& evidence = calibration.evidence;
  ChartSeries dots;
  for (const double span : used) dots.add(static_cast<double>(dots.x.size() + 1), span - taped);
  const double scatter = (quantile(used, kOneSigmaAbove) - quantile(used, kOneSigmaBelow)) / 2;
  const double sigma = std::hypot(kTapeSigma, kBowSigma, scatter / std::sqrt(used.size()));
  // A check that passes vouches for this much, so it must be that strict.
  constexpr double kCheckedScaleSigma = 0.001;
  const double allowed = 2 * std::hypot(sigma, std::min(lidar.noise.scale, kCheckedScaleSigma) * taped);
  if (scatter > allowed)
    throw Error(Text::tr(
        "The width changes from scan to scan. Record with the rig at rest, at the height where you taped."));
  if (std::min(std::abs(shorter), std::abs(longer)) <= allowed &&
      std::max(std::abs(shorter), std::abs(longer)) > allowed)
    throw Error(
        Text::tr("Both pairs of walls are nearly that far apart, so it is open which was taped. Check the "
                 "scale in a space that is less square."));
  evidence.verdict = std::abs(error) <= allowed ? Verdict::kPass : Verdict::kFail;
  evidence.figures = {
      {"scanned_m", taped + error}, {"error_m", error}, {"error_sigma_m", sigma}, {"allowed_m", allowed}};
  evidence.sentences = {Text::tr("Scan minus tape: %1 ± %2 mm, or %3 %.")
                            .arg(toMillimetres(error), 1)
                            .arg(toMillimetres(2 * sigma), 1)
                            .arg(100 * error / taped, 2),
                        (evidence.verdict == Verdict::kPass
                             ? Text::tr("That is within the %1 mm that the rig profile allows for.")
                             : Text::tr("That is beyond the %1 mm that the rig profile allows for. Calibrate "
                                        "the lidar before you trust its sizes."))
                            .arg(toMillimetres(allowed), 1)};
  evidence.other_charts = {{ChartStyle::kDots, {Text::tr("Scan")}, {Text::tr("Error (mm)"), true}, {dots}}};
  if (evidence.verdict == Verdict::kPass) calibration.edits = {editOf(lidar, "scale_checked")};
  return calibration;
}

}  // namespace plumbline
