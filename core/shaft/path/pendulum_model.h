#pragma once

#include <array>
#include <vector>

#include "core/estimation/solvers/least_squares.h"
#include "core/foundation/base/statistics.h"
#include "core/shaft/path/wall_tracking.h"

namespace plumbline {

/// What the linear problem takes as given. Each is found from the recording, by likelihood.
struct PendulumParameters {
  double pulley_clearance = 3;  ///< cable length at the top of the survey
  double draught = 2e-3;        ///< RMS of the sideways acceleration that gravity does not explain
  double gust_seconds = 2;      ///< how long a gust lasts
  double damping = 0.02;        ///< per second, on velocity
  double roughness = 1e-3;      ///< RMS change of the shaft's centre line from one level to the next
  double wobble = 5e-4;         ///< RMS motion of the lidar about the bob that the IMU does not explain
  double cable_weight = 3e-3;   ///< of a metre of it, over the rig's; it quickens a long swing
};

/// The lidar measures rig position less wall position. With x'' = -(g / L) x + draught for the rig, and a
/// function of height alone for the walls, one sparse least-squares problem separates the two.
///
/// The distance between opposite walls does not depend on the rig, so only their midline is solved for.
class PendulumModel {
 public:
  PendulumModel(std::vector<WallFix> fixes, const InertialTrack& track, const Series& lidar_height);

  /// Returns the deviance: the lower, the better `parameters` explain the recording.
  double solve(const PendulumParameters& parameters);

  /// Lets the centre line jump where the last solution shows a step, and discounts fixes far from it, and
  /// jolts.
  void adaptToSteps(const PendulumParameters& parameters);

  [[nodiscard]] const std::vector<WallFix>& fixes() const { return fixes_; }
  [[nodiscard]] double top() const { return top_; }

  // The last solution, in relation to the plumb line through the pulley.
  [[nodiscard]] Vector2 bobAt(double seconds) const;
  [[nodiscard]] Vector2 lidarAt(double seconds) const;
  /// Adds the share of the fix's residual that was real wobble.
  [[nodiscard]] Vector2 lidarAtFix(std::size_t index, const PendulumParameters& parameters) const;
  [[nodiscard]] double cableLength(double seconds, const PendulumParameters& parameters) const;
  /// The sideways acceleration that gravity does not explain, a sample each step of the bob's path.
  [[nodiscard]] Series unexplainedAcceleration(int axis, const PendulumParameters& parameters) const;
  /// The slope of the centre line between two heights.
  [[nodiscard]] Measured lean(int axis, double from_height, double to_height) const;
  [[nodiscard]] std::array<std::vector<float>, 2> drawCentreError(Random& random) const;
  [[nodiscard]] int firstLevel() const { return first_level_; }

 private:
  void addLidarTerms(std::vector<Term>& terms, int axis, double seconds) const;
  [[nodiscard]] std::array<double, 3> forceStencil(int knot, const PendulumParameters& parameters) const;
  void addDynamics(int axis, const PendulumParameters& parameters);
  void addCentreLine(int axis, const PendulumParameters& parameters);

  std::vector<WallFix> fixes_;
  const Series& lidar_height_;
  Series heading_;
  std::array<Series, 2> rocking_;
  double top_;
  int first_level_;

  LeastSquares problem_;
  std::array<KnotGrid, 2> bob_;
  std::array<KnotGrid, 2> centre_;
  int lean_;
  int lidar_arm_;  ///< the lidar from the centre of mass (x, y, z), in axes that turn with the rig

  std::vector<double> knot_height_;
  std::vector<double> knot_lift_;  ///< upward acceleration
  std::array<std::vector<std::vector<Term>>, 2> fix_terms_;
  std::array<std::vector<int>, 2> fix_rows_;
  std::array<std::vector<double>, 2> outlier_sigma_;  ///< what is added to each fix's own
  std::array<std::vector<double>, 2> step_size_;
  std::array<std::vector<int>, 2> gust_rows_;
  std::array<std::vector<double>, 2> not_air_sigma_;  ///< at each knot, of what pushes the rig and is no gust
};

}  // namespace plumbline
