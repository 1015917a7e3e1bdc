#include "core/engine/pipelines/cloud_gathering.h"

#include "core/foundation/base/random.h"

namespace plumbline {
namespace {

constexpr std::size_t kMostCloudPoints = 8'000'000;
constexpr std::size_t kMostSlabPoints = 30'000;
/// Enough of the lobby to see that a door is open.
constexpr double kSurroundings = 1.2;
/// Points are gathered from just within the floor's level to a little above the ceiling.
constexpr double kBelowFloor = 0.049;
constexpr double kAboveCeiling = 0.02;

}  // namespace

FramedShaft frameShaft(const CloudReading& reading, const ShaftPlace& place, bool levelled) {
  Pose cloud_from_survey = place.cloud_from_shaft;
  if (levelled) cloud_from_survey.rotation = levelling(place.axis()) * cloud_from_survey.rotation;
  return {place, reading.unit, cloud_from_survey.inverse() * reading.cloud_from_source,
          (cloud_from_survey.rotation.conjugate() * place.axis()).head<2>()};
}

GatheredCloud gatherCloud(const PointSource& source, const FramedShaft& shaft, const CloudSettings& settings,
                          bool coloured, const Progress& progress) {
  const Eigen::Affine3d survey_from_units = Eigen::Translation3d(shaft.survey_from_source.translation) *
                                            shaft.survey_from_source.rotation * Eigen::Scaling(shaft.unit);
  const Vector2 reach = shaft.place.size.array() / 2 + kSurroundings;
  const Vector2 drift = shaft.lean * shaft.place.height;
  const Eigen::AlignedBox3d around(lifted(drift.cwiseMin(0) - reach, -kBelowFloor),
                                   lifted(drift.cwiseMax(0) + reach, shaft.place.height + kAboveCeiling));
  GatheredCloud gathered;
  Cloud& cloud = gathered.cloud;
  for (int level = 0; level <= levelOf(around.max().z()); ++level) cloud.slabs.push_back({level, {}});
  const std::size_t most = std::min(kMostSlabPoints, kMostCloudPoints / cloud.slabs.size());
  std::vector<std::size_t> seen(cloud.slabs.size());
  gathered.set_ups.resize(cloud.slabs.size());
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
          std::vector<std::uint16_t>& set_ups = gathered.set_ups[slab.level];
          set_ups.resize(slab.points.size());
          set_ups[index] = i < block.set_ups.size() ? block.set_ups[i] : 0;
          if (!coloured) continue;
          slab.colours.resize(slab.points.size());
          slab.colours[index] = i < block.colours.size() ? block.colours[i] : kUnseenColour;
        }
      },
      progress);
  std::erase_if(cloud.slabs, [](const Slab& slab) { return slab.points.empty(); });
  return gathered;
}

}  // namespace plumbline
