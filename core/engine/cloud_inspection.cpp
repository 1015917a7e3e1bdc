#include "core/engine/cloud_inspection.h"

#include "core/base/even_choice.h"
#include "core/engine/inspection.h"
#include "core/engine/inspection_steps.h"
#include "core/geometry/point_sample.h"
#include "core/inspection/other_shape.h"
#include "core/inspection/shaft_inspection.h"
#include "core/inspection/wall_survey.h"
#include "core/mapping/cloud_builder.h"
#include "core/mapping/far_faces.h"
#include "core/mapping/shaft_search.h"

namespace plumbline {
namespace {

constexpr std::size_t kSearchPoints = 1'500'000;
constexpr std::size_t kMostCloudPoints = 8'000'000;
constexpr std::size_t kMostSlabPoints = 30'000;
/// Enough of the lobby to see that a door is open.
constexpr double kSurroundings = 1.2;
/// Anything lower might be a room or a lobby of a cloud that lies on its side.
constexpr double kBeyondDoubt = 10;
/// About what surveying scanners' compensators and ranges are good to.
constexpr double kLevellingSigma = 5e-5;
constexpr double kScannerScaleSigma = 1e-4;

double metresIn(CloudUnit unit) {
  return std::array{1.0, 1.0, 0.01, 0.001, 0.3048, 0.0254}.at(static_cast<std::size_t>(unit));
}

Rotation uprightFrom(UpAxis up) {
  const auto index = static_cast<int>(up);
  return levelling((index < 3 ? 1 : -1) * Vector3::Unit(2 - index % 3));
}

struct SourceSample {
  PointSample kept{kSearchPoints};
  double declared_unit = 0;
  std::int64_t all_points = 0;
  bool coloured = false;
};

/// A way to read the source, and the shaft that it then shows.
struct Reading3d {
  double unit = 1;
  Pose survey_from_source;
  std::optional<ShaftPlace> place;
};

Reading3d tryReading(std::vector<Vector3> points, double unit, UpAxis up) {
  Vector3 middle;
  for (const int axis : {0, 1, 2}) {
    std::vector<double> values;
    for (std::size_t i = 0; i < points.size(); i += points.size() / 5000 + 1)
      values.push_back(unit * points[i][axis]);
    middle[axis] = median(std::move(values));
  }
  Reading3d reading{unit, Pose{uprightFrom(up)} * Pose{Rotation::Identity(), -middle}, {}};
  for (Vector3& point : points) point = reading.survey_from_source * (unit * point);
  reading.place = searchForShaft(std::move(points));
  if (const auto& place = reading.place)
    reading.survey_from_source =
        Pose{aboutVertical(place->walls ? -place->walls->wall_angle : 0), {0, 0, -place->bottom}} *
        reading.survey_from_source;
  return reading;
}

Reading3d findShaftIn(const SourceSample& sample, const CloudSettings& settings, Warnings& warnings,
                      const Progress& progress) {
  const std::vector<Vector3>& points = sample.kept.points;
  if (points.empty())
    throw Error(sample.all_points == 0 ? Text::tr("the cloud holds no points")
                                       : Text::tr("no points lie inside the crop box"));
  const bool guessing = settings.unit == CloudUnit::kAuto && sample.declared_unit == 0;
  const double unit =
      settings.unit == CloudUnit::kAuto && !guessing ? sample.declared_unit : metresIn(settings.unit);
  Reading3d reading = tryReading(points, unit, settings.up);
  const auto height_of = [](const std::optional<ShaftPlace>& place) {
    return place && place->walls ? place->top - place->bottom : 0;
  };
  if (height_of(reading.place) > kBeyondDoubt) return reading;
  // No shaft is two kilometres wide, so millimetres cannot be mistaken. Other units, and which way is up,
  // can.
  if (guessing && !reading.place && (reading = tryReading(points, kMillimetre, settings.up)).place) {
    warnings.push_back(Text::tr("The cloud's size shows that it is in millimetres."));
    return reading;
  }
  for (const UpAxis up : {UpAxis::kZ, UpAxis::kY, UpAxis::kX}) {
    progress.throwIfCancelled();
    if (static_cast<int>(up) == static_cast<int>(settings.up) % 3) continue;
    if (height_of(tryReading(evenChoice(points, 300'000), unit, up).place) >
        (reading.place ? reading.place->top - reading.place->bottom : 0))
      throw Error(
          Text::tr(
              "the shaft seems to run along %1. Set the up axis to %1 or -%1 (on the command line, --up)")
              .arg(nameOf(up)));
  }
  if (reading.place) return reading;
  throw Error(
      Text::tr("no shaft was found in the cloud. Check its units and its up axis, or crop it to the shaft"));
}

/// The points around the shaft, with an even sample of each level that holds too many.
Cloud gatherCloud(const PointSource& source, const Reading3d& reading, const CloudSettings& settings,
                  bool coloured, const Progress& progress) {
  const ShaftPlace& place = *reading.place;
  const Eigen::Affine3d survey_from_units = Eigen::Translation3d(reading.survey_from_source.translation) *
                                            reading.survey_from_source.rotation *
                                            Eigen::Scaling(reading.unit);
  const Eigen::AlignedBox3d around(
      lifted(place.plan.min().array() - kSurroundings, -0.049),
      lifted(place.plan.max().array() + kSurroundings, place.top - place.bottom + 0.02));
  Cloud cloud;
  for (int level = 0; level <= levelOf(around.max().z()); ++level) cloud.slabs.push_back({level, {}});
  const std::size_t most = std::min(kMostSlabPoints, kMostCloudPoints / cloud.slabs.size());
  std::vector<std::size_t> seen(cloud.slabs.size());
  Random random(1);
  source(
      [&](const PointBlock& block) {
        for (std::size_t i = 0; i < block.offsets.size(); ++i) {
          const Vector3 point = survey_from_units * block.point(i);
          if (!around.contains(point) || (settings.crop && !settings.crop->contains(block.point(i))))
            continue;
          Slab& slab = cloud.slabs[levelOf(point.z())];
          const std::size_t index =
              ++seen[slab.level] <= most ? slab.points.size() : random.below(seen[slab.level]);
          if (index >= most) continue;
          if (index == slab.points.size()) slab.points.emplace_back();
          slab.points[index] = {static_cast<float>(point.x()), static_cast<float>(point.y()),
                                static_cast<float>(point.z())};
          if (!coloured) continue;
          slab.colours.resize(slab.points.size());
          slab.colours[index] = i < block.colours.size() ? block.colours[i] : kUnseenColour;
        }
      },
      progress);
  std::erase_if(cloud.slabs, [](const Slab& slab) { return slab.points.empty(); });
  return cloud;
}

SurveyErrors errorsOfScanner(int levels) {
  SurveyErrors errors{{}, {0, {0.002F}}, kScannerScaleSigma, 0, {}, 0.004};
  Random random(1);
  errors.sideways.resize(kErrorDraws);
  for (SidewaysError& error : errors.sideways) {
    for (ByLevel& along_axis : error) {
      const double tilt = random.normal(kLevellingSigma);
      for (int level = 0; level <= levels; ++level)
        along_axis.values.push_back(static_cast<float>(tilt * heightOf(level)));
    }
  }
  return errors;
}

/// The search leaves the walls a fraction of a degree off the axes.
Pose squareUp(Cloud& cloud, const Outline& outline) {
  std::vector<double> turns;
  for (const SurveyedLevel& level : surveyWalls({evenChoice(cloud.slabs, 60)}, outline)) {
    if (const std::optional<double> turn = level.section.turn()) turns.push_back(*turn);
  }
  const Pose from_centre{Rotation::Identity(), {outline.centre(0), outline.centre(1), 0}};
  Pose correction = from_centre * Pose{aboutVertical(-median(turns))} * from_centre.inverse();
  moveInPlan(cloud, correction);
  return correction;
}

InspectedShaft measureCloud(Cloud cloud, const ShaftPlace& place, const InspectionCriteria& criteria,
                            Datum datum) {
  if (!place.walls) return describeOtherShape(std::move(cloud), criteria);
  const Pose squaring = squareUp(cloud, place.walls->outline);
  removeFarFaces(cloud, place.walls->outline);
  // The floor and the ceiling would pass for wall, so they stand aside while the walls are measured.
  const int top = levelOf(place.top - place.bottom - (place.has_ceiling ? 0.03 : 0));
  const auto ends = std::ranges::stable_partition(
      cloud.slabs, [&](const Slab& slab) { return slab.level > 0 && slab.level < top; });
  Cloud aside{{ends.begin(), ends.end()}};
  cloud.slabs.erase(ends.begin(), ends.end());
  InspectedShaft shaft = inspectShaft(
      {std::move(cloud), place.walls->outline, errorsOfScanner(top), datum, place.inside}, criteria);
  moveInPlan(aside, shaft.shaft_from_survey);
  std::ranges::move(aside.slabs, std::back_inserter(shaft.cloud.slabs));
  std::ranges::sort(shaft.cloud.slabs, {}, &Slab::level);
  shaft.shaft_from_survey = shaft.shaft_from_survey * squaring;
  return shaft;
}

}  // namespace

Inspection inspectCloud(const PointSource& source, const InspectionSettings& settings,
                        const Progress& progress) {
  const Mount mount = settings.mount.value_or(Mount::kTripod);
  if (mount == Mount::kCable || mount == Mount::kCar)
    throw Error(
        Text::tr("a point cloud has no path to show how it was carried. Choose the mount “tripod” if it is "
                 "levelled, or else “free”"));
  SourceSample sample;
  source(
      [&](const PointBlock& block) {
        sample.declared_unit = block.metres_per_unit;
        sample.coloured = sample.coloured || !block.colours.empty();
        sample.all_points += std::ssize(block.offsets);
        for (std::size_t i = 0; i < block.offsets.size(); ++i) {
          if (const Vector3 point = block.point(i);
              point.allFinite() && (!settings.cloud.crop || settings.cloud.crop->contains(point)))
            sample.kept.add(point);
        }
      },
      progress.stage(Text::tr("Finding the walls"), 0, 0.3));
  Warnings warnings;
  const Reading3d reading = findShaftIn(sample, settings.cloud, warnings, progress);
  Cloud cloud = gatherCloud(source, reading, settings.cloud, sample.coloured,
                            progress.stage(Text::tr("Building the cloud"), 0.4, 0.7));
  const Progress measuring = progress.stage(Text::tr("Measuring the shaft"), 0.7, 1);
  InspectedShaft shaft = measureCloud(std::move(cloud), *reading.place, criteriaOf(settings),
                                      mount == Mount::kTripod ? Datum::kPlumb : Datum::kNone);
  measuring.report(1);

  InspectionResult& result = shaft.result;
  result.mount = mount;
  result.from_pit_floor = reading.place->has_floor;
  result.quality.metres_per_unit = reading.unit;
  result.quality.lidar_scale_sigma = kScannerScaleSigma;
  result.quality.points = static_cast<std::int64_t>(shaft.cloud.size());
  result.quality.points_removed = sample.all_points - result.quality.points;
  if (mount == Mount::kFree && result.form == ShaftForm::kRectangular)
    result.reason = Text::tr(
        "The cloud is not known to be levelled, so lean and the clear box cannot be measured. Choose the "
        "mount “tripod” if it is.");
  if (result.datum == Datum::kPlumb)
    warnings.push_back(Text::tr("Plumb is taken from the cloud's up axis. This trusts the scanner's "
                                "levelling and the registration of its scans, to %1 mm/m.")
                           .arg(2e3 * kLevellingSigma, 1));
  if (!result.from_pit_floor)
    warnings.push_back(Text::tr("No pit floor was found, so heights count from the lowest points."));
  if (reading.place->plan.sizes().minCoeff() > 4.5)
    warnings.push_back(Text::tr("The shaft is unusually large. Check the cloud's units."));
  return completeInspection(std::move(shaft), settings, {{Time(), reading.survey_from_source}}, warnings);
}

}  // namespace plumbline
