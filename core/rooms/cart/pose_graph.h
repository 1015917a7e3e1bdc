#pragma once

#include "core/estimation/registration/local_map.h"
#include "core/rooms/cart/line_filter.h"

namespace plumbline {

class NormalEquations;

struct PoseLink {
  std::size_t from = 0;
  std::size_t to = 0;
  PlanEstimate from_from_to;
  bool doubtful = false;  ///< it counts ever less, the more the others contradict it
};

/// Poses in plan, tied to each other by measured motions and to the lines that they saw. The first pose is
/// fixed.
class PoseGraph {
 public:
  void addSightings(std::size_t pose, const std::vector<LineSighting>& sightings);
  void optimise(int iterations);
  /// The length of the shortest chain of links from `start` to every pose. Errors grow with it.
  [[nodiscard]] std::vector<double> chainLengthsFrom(std::size_t start) const;
  /// In standard deviations.
  [[nodiscard]] double misfitOf(const PoseLink& link) const;

  std::vector<PlanPose> poses;
  std::vector<PoseLink> links;

 private:
  struct MapLine {
    Vector2 anchor;
    double facing = 0;
  };

  void addRows(NormalEquations& equations, const PoseLink& link) const;
  void addRows(NormalEquations& equations, std::size_t pose, const LineSighting& sighting) const;
  [[nodiscard]] int unknownOfLine(std::size_t line) const {
    return static_cast<int>(3 * poses.size() + 2 * line);
  }

  std::vector<MapLine> lines_;
  std::vector<std::pair<std::size_t, LineSighting>> sightings_;
};

}  // namespace plumbline
