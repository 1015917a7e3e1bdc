#pragma once

#include <optional>
#include <vector>

#include "core/shaft/path/inertial_track.h"
#include "core/shaft/walls/shaft_outline.h"
#include "core/shaft/walls/wall_section.h"

namespace plumbline {

/// Fewer cannot measure a shaft.
constexpr std::size_t kFewestFixes = 10;

/// What one sweep says about the rig in relation to the walls around it.
struct WallFix {
  std::size_t sweep = 0;
  double seconds = 0;                ///< the middle of the sweep, on the track's clock
  double height = 0;                 ///< of the lidar; filled in once heights are known
  double heading_correction = 0;     ///< turns the track's drifting pose so that the walls lie along the axes
  Vector2 offset = Vector2::Zero();  ///< the lidar from the midpoint between opposite walls
  Vector2 offset_sigma = Vector2::Zero();
  Vector2 size = Vector2::Zero();

  [[nodiscard]] double clearance() const { return (size / 2 - offset.cwiseAbs()).minCoeff(); }
};

/// A sweep in plan, about the lidar and with the walls along the axes, beam for beam.
struct SweepOnWalls {
  const Sweep* sweep = nullptr;
  std::vector<Vector2> points;
  Section section;
  bool is_mirrored = false;  ///< the lidar is upside down
};

/// Finds the shaft in the sweeps and measures each sweep against its four walls.
class WallTracker {
 public:
  /// Throws an Error unless the lidar lies level in a rectangular space.
  WallTracker(const std::vector<Sweep>& sweeps, const InertialTrack& track);

  /// In the filter's frame.
  [[nodiscard]] const ShaftOutline& shaft() const { return shaft_; }

  /// While the rig turns or swings, the walls come out straight under the true beam order only.
  [[nodiscard]] BeamOrder detectBeamOrder() const;

  /// An even sample of the sweeps, in order of time.
  [[nodiscard]] std::vector<SweepOnWalls> sampleOnWalls(BeamOrder order) const;

  /// In order of time. Sweeps that show too little wall are left out.
  [[nodiscard]] std::vector<WallFix> measure(BeamOrder order, const Progress& progress) const;

 private:
  /// What the walls have added to the filter's pose so far.
  struct Followed {
    Outline outline;
    double turn = 0;
  };

  [[nodiscard]] std::vector<Vector2> planAroundLidar(const Sweep& sweep, BeamOrder order,
                                                     double extra_turn) const;
  [[nodiscard]] Vector2 filteredPlace(const Sweep& sweep) const;
  [[nodiscard]] std::optional<double> crookedness(const Sweep& sweep, BeamOrder order) const;
  std::optional<WallFix> follow(std::size_t index, BeamOrder order, Followed& followed) const;

  const std::vector<Sweep>& sweeps_;
  const InertialTrack& track_;
  std::vector<std::size_t> usable_;
  ShaftOutline shaft_;
};

}  // namespace plumbline
