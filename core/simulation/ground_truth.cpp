#include "core/simulation/ground_truth.h"

#include <nlohmann/json.hpp>

#include <algorithm>

#include "core/foundation/base/names.h"
#include "core/foundation/base/statistics.h"
#include "core/foundation/base/units.h"
#include "core/foundation/geometry/cloud.h"

namespace plumbline {
namespace {

constexpr int kSamplesAcross = 100;

/// Positions across the wall at one height, signed so that more is farther into the shaft.
std::vector<double> inwardPositions(const ShaftWorld& world, Wall wall, double height) {
  const int axis = alongAxis(wall);
  const double from = world.wallPosition(lowWall(axis), 0, height);
  const double to = world.wallPosition(highWall(axis), 0, height);
  std::vector<double> positions(kSamplesAcross);
  for (int i = 0; i < kSamplesAcross; ++i) {
    positions[i] =
        inwardSign(wall) * world.wallPosition(wall, std::lerp(from, to, (i + 0.5) / kSamplesAcross), height);
  }
  return positions;
}

/// With the ledges under the sills, as far as they lie between the two heights.
std::vector<Protrusion> protrusionsBetween(const ShaftWorld& world, double bottom, double top) {
  const ShaftSpec& spec = world.spec();
  std::vector<Protrusion> all = spec.protrusions;
  for (const double sill : spec.sill_ledge > 0 ? world.sills() : std::vector<double>())
    all.push_back({Wall::kFront, spec.door_offset, sill - spec.ledge_thickness / 2, spec.door_width + 0.2,
                   spec.ledge_thickness, spec.sill_ledge});
  std::erase_if(all, [&](const Protrusion& one) {
    return one.height + one.length / 2 < bottom || one.height - one.length / 2 > top;
  });
  return all;
}

}  // namespace

GroundTruth groundTruthOf(const ShaftWorld& world, Mount mount, Trajectory world_from_base) {
  GroundTruth truth;
  truth.mount = mount;
  const auto [lowest, highest] = std::ranges::minmax(
      world_from_base, {}, [](const TimedPose& node) { return node.pose.translation.z(); });
  const double bottom = lowest.pose.translation.z();
  const double top = highest.pose.translation.z();
  for (int level = levelOf(bottom); level <= levelOf(top); ++level) truth.heights.push_back(heightOf(level));

  Outline box;
  for (const Wall wall : kWalls) {
    std::vector<double>& deviations = truth.walls[wall].deviations;
    LineFitter fitter;
    double deepest = -std::numeric_limits<double>::infinity();
    for (const double height : truth.heights) {
      const std::vector<double> across = inwardPositions(world, wall, height);
      deviations.push_back(mean(across));
      fitter.add(height, deviations.back());
      deepest = std::max(deepest, std::ranges::max(across));
    }
    for (double& deviation : deviations) deviation -= fitter.fit().value_at_centre;
    truth.walls[wall].lean = fitter.fit().slope;
    box[wall] = inwardSign(wall) * deepest;
  }
  const std::vector<Protrusion> protrusions = protrusionsBetween(world, bottom, top);
  // Beside a lift, they are not structure until someone says so.
  for (const Protrusion& one : world.spec().in_service ? std::vector<Protrusion>() : protrusions) {
    if (inwardSign(one.wall) * (world.facePosition(one) - box[one.wall]) > 0)
      box[one.wall] = world.facePosition(one);
  }
  for (const Protrusion& one : protrusions)
    truth.obstructions.push_back({one.wall, one.along - box.centre(alongAxis(one.wall)), one.height,
                                  one.depth, one.width, one.length});
  truth.ceiling = world.spec().height;
  truth.clear_width = box.size(0);
  truth.clear_depth = box.size(1);
  std::ranges::copy_if(world.sills(), std::back_inserter(truth.sills),
                       [&](double sill) { return sill > bottom && sill < top; });
  for (TimedPose& node : world_from_base) node.pose.translation -= Vector3(box.centre(0), box.centre(1), 0);
  truth.shaft_from_base = std::move(world_from_base);
  return truth;
}

std::string truthToJson(const GroundTruth& truth) {
  const auto rounded = [](double value) { return std::round(value * 1000) / 1000; };
  const auto scaled = [&](std::vector<double> values, double factor) {
    for (double& value : values) value = rounded(value * factor);
    return values;
  };
  constexpr std::array kDatumOfMount{Datum::kNone, Datum::kPlumb, Datum::kRails, Datum::kPlumb};
  nlohmann::ordered_json json{{"mount", nameOf(truth.mount)},
                              {"datum", nameOf(kDatumOfMount.at(static_cast<std::size_t>(truth.mount)))},
                              {"clear_width_mm", rounded(toMillimetres(truth.clear_width))},
                              {"clear_depth_mm", rounded(toMillimetres(truth.clear_depth))},
                              {"sill_heights_m", scaled(truth.sills, 1)},
                              {"heights_m", scaled(truth.heights, 1)}};
  for (const Wall wall : kWalls) {
    json["walls"][nameOf(wall)] = {{"lean_mm_per_m", rounded(toMillimetres(truth.walls[wall].lean))},
                                   {"deviation_mm", scaled(truth.walls[wall].deviations, 1e3)}};
  }
  json["ceiling_height_m"] = rounded(truth.ceiling);
  json["obstructions"] = nlohmann::ordered_json::array();
  for (const TrueObstruction& one : truth.obstructions)
    json["obstructions"].push_back({{"wall", nameOf(one.wall)},
                                    {"along_m", rounded(one.along)},
                                    {"height_m", rounded(one.height)},
                                    {"depth_mm", rounded(toMillimetres(one.depth))},
                                    {"size_m", scaled({one.width, one.length}, 1)}});
  return json.dump() + "\n";
}

}  // namespace plumbline
