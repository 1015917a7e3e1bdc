#include "core/engine/preparation/space_preparation.h"

#include <algorithm>

#include "core/engine/preparation/sensor_places.h"
#include "core/engine/preparation/stream_choice.h"
#include "core/engine/preparation/stream_cleaning.h"

namespace plumbline {
namespace {
using Lidars = std::vector<const RecordedStream*>;
constexpr double kNearlyUpright = 82 * kDegree;
/// If gravity lies farther from the rig's vertical on average, the IMU is not where it is said to be.
constexpr double kWidestImuTilt = 25 * kDegree;

/// The user's; else the built-in one that names all the lidars; else none.
RigProfile profileForSpace(const InspectionSettings& settings, const Lidars& lidars) {
  if (settings.rig.given) return settings.rig.profile;
  for (const auto& [name, file] : builtinRigFiles()) {
    const RigProfile& rig = file.profile;
    const auto is_named = [&](const RecordedStream* lidar) {
      return std::ranges::count(rig.sensors, plainFrameName(lidar->info.frame), &SensorProfile::frame) > 0;
    };
    if (traitsOf(rig.kind).maps_by == MapsBy::kLidars && std::ranges::all_of(lidars, is_named)) return rig;
  }
  return unknownRig();
}

Text notPlaced(const RecordedStream& stream) {
  return Text::tr("%1 was not used: %2")
      .arg(stream.info.name)
      .arg(Text::tr("nothing says where its frame “%1” sits on the rig.").arg(stream.info.frame));
}

TimeSpan addLidars(PreparedSpace& space, Lidars lidars, const RecordedStream& main,
                   const SensorPlaces& places, Warnings& warnings) {
  const auto place = [&](const RecordedStream* lidar) { return places.baseFrom(*lidar).value_or(Pose()); };
  std::erase_if(lidars, [&](const RecordedStream* lidar) {
    const bool twin = plainFrameName(lidar->info.frame) == plainFrameName(main.info.frame);
    const bool placed = places.baseFrom(*lidar) && places.baseFrom(main);
    if (!twin && !placed) warnings.push_back(notPlaced(*lidar));
    return twin || !placed;
  });
  lidars.insert(lidars.begin(), &main);
  std::ranges::stable_partition(lidars, [&](const RecordedStream* lidar) {
    return slantOf(place(lidar), Vector3::UnitZ()) < kNearlyLevel;
  });
  if (slantOf(place(lidars.front()), Vector3::UnitZ()) >= kNearlyLevel)
    throw Error(Text::tr("no lidar lies level in the rig's base frame, whose z axis must point up"));
  const auto scans = mainRunOf(inOrder<LaserScan>(lidars.front()), warnings);
  const TimeSpan span{scans.front()->time, scans.back()->time};
  for (const RecordedStream* lidar : lidars) {
    const auto own = inOrder<LaserScan>(lidar, span);
    if (own.empty()) {
      warnings.push_back(Text::tr("%1 was not used: its stamps lie outside those of the level lidar.")
                             .arg(lidar->info.name));
      continue;
    }
    const SensorProfile* stated = places.profileOf(*lidar);
    // Loggers stamp unevenly, so only a long pause is news.
    warnOfSilences(StreamKind::kLidar, intervalsOf(own), warnings, 2);
    space.log.lidars.push_back({lidar->info.name, place(lidar),
                                sweepsOf(own, stated == nullptr ? LidarCorrection() : stated->lidar)});
    space.quality.streams.push_back({StreamKind::kLidar, lidar->info.name});
    space.quality.scans += std::ssize(own);
  }
  space.quality.duration_s = toSeconds(span.last - span.first);
  return span;
}

/// Upright lidars draw profiles, but only slanted ones can also fix the pose.
RigKind estimatorFor(const RigProfile& rig, const SpaceLog& log, Warnings& warnings) {
  const bool slanted = std::ranges::any_of(log.lidars, [](const LidarLog& lidar) {
    const double slant = slantOf(lidar.base_from_lidar, Vector3::UnitZ());
    return slant > kNearlyLevel && slant < kNearlyUpright;
  });
  const bool has_three = log.lidars.size() > 2;
  if (!mapsSpaces(rig.kind)) return slanted && has_three ? RigKind::kBackpack : RigKind::kCart;
  if (rig.kind != RigKind::kBackpack || has_three) return rig.kind;
  warnings.push_back(Text::tr(
      "The backpack needs three lidars. With fewer it is taken to stay level, and its sway blurs the map."));
  return RigKind::kCart;
}

void addImu(PreparedSpace& space, const RecordedStream& stream, const SensorPlaces& places,
            const TimeSpan& span, Warnings& warnings) {
  const std::optional<Pose> place = places.baseFrom(stream);
  if (!place) return warnings.push_back(notPlaced(stream));
  const SensorProfile* stated = places.profileOf(stream);
  try {
    std::vector<ImuSample> imu =
        cleanImu(inOrder<ImuSample>(&stream, span), stated == nullptr ? ImuCorrection() : stated->imu);
    Vector3 up = Vector3::Zero();
    for (const ImuSample& sample : imu) up += place->rotation * sample.specific_force;
    if (up.normalized().z() < std::cos(kWidestImuTilt))
      throw Error(Text::tr("gravity does not lie where its place on the rig says"));
    space.log.imu = std::move(imu);
    space.log.base_from_imu = *place;
    space.quality.streams.push_back({StreamKind::kImu, stream.info.name});
  } catch (const Error& error) {
    warnings.push_back(Text::tr("%1 was not used: %2").arg(stream.info.name).arg(error.text()));
  }
}

void addWheels(PreparedSpace& space, const RecordedStream& stream, const SensorPlaces& places,
               const TimeSpan& span, Warnings& warnings) {
  // Wheels that name no known frame are the base's own.
  const Pose sensor_from_base = places.baseFrom(stream).value_or(Pose()).inverse();
  Trajectory path;
  for (const OdometrySample& sample : cleanOdometry(inOrder<OdometrySample>(
           &stream, {span.first - std::chrono::seconds(1), span.last + std::chrono::seconds(1)})))
    path.push_back({sample.time, sample.odometry_from_sensor * sensor_from_base});
  if (std::ranges::all_of(path, [&](const TimedPose& node) {
        return node.pose.translation == path.front().pose.translation;
      }))
    return warnings.push_back(Text::tr("%1 was not used: %2")
                                  .arg(stream.info.name)
                                  .arg(Text::tr("it shows no motion at the time of the scans")));
  space.log.odometry_from_base = std::move(path);
  space.quality.streams.push_back({StreamKind::kOdometry, stream.info.name});
}

/// A CARMEN log's scans carry the odometry of their own moment, which beats that from its uneven clock.
const RecordedStream* wheelsFor(const Recording& recording, const RigProfile& rig,
                                const InspectionSettings& settings, const std::string& lidar,
                                Warnings& warnings) {
  const auto own = std::ranges::find(recording.streams, lidar + "/odometry",
                                     [](const RecordedStream& stream) { return stream.info.name; });
  if (own != recording.streams.end() && own->info.kind == StreamKind::kOdometry &&
      !settings.streams.contains(StreamKind::kOdometry))
    return &*own;
  return chooseStream(recording, StreamKind::kOdometry, rig, settings.streams, warnings);
}
}  // namespace

PreparedSpace prepareSpace(const Recording& recording, const InspectionSettings& settings,
                           Warnings& warnings) {
  const Lidars lidars = lidarsOf(recording);
  const RigProfile rig = profileForSpace(settings, lidars);
  // Every lidar is used, so there is nothing to say about which comes first.
  Warnings unsaid;
  const RecordedStream* main = chooseStream(recording, StreamKind::kLidar, rig, settings.streams, unsaid);
  if (main == nullptr)
    throw Error(
        Text::tr("there is nothing to map with. It is missing %1").arg(Text::tr("a 2D lidar (LaserScan)")));
  const SensorPlaces places(recording, rig, *main);
  PreparedSpace space;
  space.quality.rig = rig.name;
  space.quality.rig_calibrated = rig.calibrationDates();
  const TimeSpan span = addLidars(space, lidars, *main, places, warnings);
  space.estimator = estimatorFor(rig, space.log, warnings);
  switch (space.estimator) {
    case RigKind::kBackpack:
      if (const RecordedStream* imu =
              chooseStream(recording, StreamKind::kImu, rig, settings.streams, warnings))
        addImu(space, *imu, places, span, warnings);
      break;
    case RigKind::kCart:
      if (const RecordedStream* wheels =
              wheelsFor(recording, rig, settings, space.log.lidars.front().name, warnings))
        addWheels(space, *wheels, places, span, warnings);
      break;
    case RigKind::kShaft:
    case RigKind::kBoom:
    case RigKind::kStereo:
    case RigKind::kDepth:
      break;
  }
  return space;
}

}  // namespace plumbline
