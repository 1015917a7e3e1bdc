#include "core/engine/pipelines/cloud_inspection.h"

#include "core/engine/pipelines/inspection_steps.h"
#include "core/engine/preparation/cloud_reading.h"
#include "core/foundation/base/even_choice.h"
#include "core/foundation/geometry/point_sample.h"
#include "core/shaft/measures/other_shape.h"
#include "core/shaft/measures/shaft_inspection.h"
#include "core/shaft/measures/wall_survey.h"
#include "core/shaft/walls/cloud_builder.h"
#include "core/shaft/walls/far_faces.h"
#include "core/survey/inspection/inspection.h"

namespace plumbline {
namespace {

constexpr std::size_t kSearchPoints = 1'500'000;
constexpr std::size_t kMostCloudPoints = 8'000'000;
constexpr std::size_t kMostSlabPoints = 30'000;
/// Enough of the lobby to see that a door is open.
constexpr double kSurroundings = 1.2;
/// About what surveying scanners' compensators and ranges are good to.
constexpr double kLevellingSigma = 5e-5;
constexpr double kScannerScaleSigma = 1e-4;
/// Of a cloud too thin to show its own.
constexpr double kUnknownNoise = 0.01;
/// A scan's heights, and the spacing of its points on a wall.
constexpr float kScannerHeightSigma = 0.002F;
constexpr double kScannerSpacing = 0.004;
/// Points are gathered from just within the floor's level to a little above the ceiling.
constexpr double kBelowFloor = 0.049;
constexpr double kAboveCeiling = 0.02;
/// The ceiling's own points scatter this far down.
constexpr double kCeilingScatter = 0.03;
/// Enough to find the walls' direction and the cloud's noise.
constexpr std::size_t kGlanceLevels = 60;
/// A shaft that is wider than this both ways hints at a wrong unit.
constexpr double kUsualLargestSide = 4.5;

/// No shaft is built this far out of plumb, so a cloud that shows more is not levelled.
constexpr double kSteepestLean = 0.012;

struct SourceSample {
  PointSample kept{kSearchPoints};
  double declared_unit = 0;
  std::int64_t all_points = 0;
  bool coloured = false;
};

/// The shaft as it is measured: from its bottom, and along the cloud's own vertical or else its own axis.
struct FramedShaft {
  ShaftPlace place;
  double unit = 1;
  Pose survey_from_source;
  Vector2 lean = Vector2::Zero();  ///< of its axis in that frame

  [[nodiscard]] Outline lowestOutline() const {
    return {{{-place.size.y() / 2, place.size.y() / 2, -place.size.x() / 2, place.size.x() / 2}}};
  }
};

FramedShaft frameShaft(const CloudReading& reading, const ShaftPlace& place, bool levelled) {
  Pose cloud_from_survey = place.cloud_from_shaft;
  if (levelled) cloud_from_survey.rotation = levelling(place.axis()) * cloud_from_survey.rotation;
  return {place, reading.unit, cloud_from_survey.inverse() * reading.cloud_from_source,
          (cloud_from_survey.rotation.conjugate() * place.axis()).head<2>()};
}

/// The points around the shaft, with an even sample of each level that holds too many.
Cloud gatherCloud(const PointSource& source, const FramedShaft& shaft, const CloudSettings& settings,
                  bool coloured, const Progress& progress) {
  const Eigen::Affine3d survey_from_units = Eigen::Translation3d(shaft.survey_from_source.translation) *
                                            shaft.survey_from_source.rotation * Eigen::Scaling(shaft.unit);
  const Vector2 reach = shaft.place.size.array() / 2 + kSurroundings;
  const Vector2 drift = shaft.lean * shaft.place.height;
  const Eigen::AlignedBox3d around(lifted(drift.cwiseMin(0) - reach, -kBelowFloor),
                                   lifted(drift.cwiseMax(0) + reach, shaft.place.height + kAboveCeiling));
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

SurveyErrors errorsOfScanner(int levels, double noise) {
  constexpr float kHeightScatter = 0.002F;
  constexpr double kRowSpacing = 0.004;
  SurveyErrors errors;
  errors.add(tiltOf(ErrorCause::kLevelling, kLevellingSigma, 0, levels));
  errors.height_scatter = {0, {kHeightScatter}};
  errors.size_modes = {{ErrorCause::kLidarScale, Vector2::Constant(kScannerScaleSigma)}};
  errors.scan_spacing = kRowSpacing;
  errors.cloud_noise = noise;
  return errors;
}

/// The search leaves the walls a fraction of a degree off the axes.
Pose squareUp(Cloud& cloud, const Outline& outline, const WallSurvey& survey) {
  std::vector<double> turns;
  for (const SurveyedLevel& level : survey) {
    if (const std::optional<double> turn = level.section.turn()) turns.push_back(*turn);
  }
  const Pose from_centre{Rotation::Identity(), {outline.centre(0), outline.centre(1), 0}};
  Pose correction = from_centre * Pose{aboutVertical(-median(turns))} * from_centre.inverse();
  moveInPlan(cloud, correction);
  return correction;
}

ShaftEnds endsOf(const ShaftPlace& place) {
  ShaftEnds ends{place.floor_sigma ? FloorSight::kSurface : FloorSight::kUnseen,
                 place.floor_sigma.value_or(0)};
  if (place.ceiling_sigma)
    ends.ceiling = {place.height, std::hypot(*place.ceiling_sigma, kScannerScaleSigma * place.height)};
  return ends;
}

/// `why_no_datum` is empty for a cloud that is levelled.
InspectedShaft measureCloud(Cloud cloud, const FramedShaft& framed, const InspectionCriteria& criteria,
                            const std::optional<Text>& why_no_datum, const Progress& progress) {
  const ShaftPlace& place = framed.place;
  if (!place.rectangular) return describeOtherShape(std::move(cloud), criteria);
  const Outline outline = framed.lowestOutline();
  const WallSurvey glance = surveyWalls({evenChoice(cloud.slabs, kGlanceLevels)}, outline);
  const Pose squaring = squareUp(cloud, outline, glance);
  removeFarFaces(cloud, outline, framed.lean);
  // The floor and the ceiling would pass for wall, so they stand aside while the walls are measured.
  const int top = levelOf(place.height - (place.ceiling_sigma ? kCeilingScatter : 0));
  const auto ends = std::ranges::stable_partition(
      cloud.slabs, [&](const Slab& slab) { return slab.level > 0 && slab.level < top; });
  Cloud aside{{ends.begin(), ends.end()}};
  cloud.slabs.erase(ends.begin(), ends.end());
  InspectedShaft shaft = inspectShaft({std::move(cloud),
                                       outline,
                                       errorsOfScanner(top, usualPointSigma(glance).value_or(kUnknownNoise)),
                                       why_no_datum ? Datum::kNone : Datum::kPlumb,
                                       place.inside,
                                       endsOf(place),
                                       why_no_datum.value_or(Text()),
                                       {{Time(), squaring * framed.survey_from_source}}},
                                      criteria, progress);
  moveInPlan(aside, shaft.shaft_from_survey);
  std::ranges::move(aside.slabs, std::back_inserter(shaft.cloud.slabs));
  std::ranges::sort(shaft.cloud.slabs, {}, &Slab::level);
  shaft.shaft_from_survey = shaft.shaft_from_survey * squaring;
  return shaft;
}

std::optional<Text> whyNotLevelled(Mount mount, const ShaftPlace& place) {
  const double lean = place.axis().head<2>().norm();
  if (lean > kSteepestLean)
    return Text::tr(
               "The shaft lies %1° from the cloud's up axis, so the cloud is not levelled, and lean and the "
               "clear box "
               "cannot be measured. Sizes and heights are taken along the shaft's own axis.")
        .arg(std::asin(lean) / kDegree, 1);
  if (mount == Mount::kTripod) return std::nullopt;
  return Text::tr(
      "The cloud is not known to be levelled, so lean and the clear box cannot be measured. Choose the "
      "mount “tripod” if it is.");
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
  if (sample.kept.points.empty())
    throw Error(sample.all_points == 0 ? Text::tr("the cloud holds no points")
                                       : Text::tr("no points lie inside the crop box"));
  Warnings warnings;
  const CloudReading reading =
      findShaftsIn(sample.kept.points, sample.declared_unit, settings.cloud, warnings, progress);
  const ShaftPlace place = chooseShaft(reading, settings.cloud, warnings);
  const std::optional<Text> why_no_datum = whyNotLevelled(mount, place);
  const FramedShaft framed = frameShaft(reading, place, !why_no_datum);
  Cloud cloud = gatherCloud(source, framed, settings.cloud, sample.coloured,
                            progress.stage(Text::tr("Building the cloud"), 0.4, 0.7));
  const Progress measuring = progress.stage(Text::tr("Measuring the shaft"), 0.7, 1);
  InspectedShaft shaft =
      measureCloud(std::move(cloud), framed, criteriaOf(settings), why_no_datum, measuring);
  measuring.report(1);

  ShaftResult& result = shaft.result;
  result.mount = mount;
  result.from_pit_floor = place.floor_sigma.has_value();
  result.quality.metres_per_unit = reading.unit;
  result.quality.lidar_scale_sigma = kScannerScaleSigma;
  result.quality.points = static_cast<std::int64_t>(shaft.cloud.size());
  result.quality.points_removed = sample.all_points - result.quality.points;
  if (result.datum == Datum::kPlumb)
    warnings.push_back(Text::tr("Plumb is taken from the cloud's up axis. This trusts the scanner's "
                                "levelling and the registration of its scans, to %1 mm/m.")
                           .arg(2e3 * kLevellingSigma, 1));
  if (!result.from_pit_floor)
    warnings.push_back(Text::tr("No pit floor was found, so heights count from the lowest points."));
  if (place.size.minCoeff() > kUsualLargestSide)
    warnings.push_back(Text::tr("The shaft is unusually large. Check the cloud's units."));
  return completeInspection(std::move(shaft), settings, {{Time(), framed.survey_from_source}}, warnings);
}

}  // namespace plumbline
