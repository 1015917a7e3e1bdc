#pragma once

#include <memory>
#include <optional>

#include "core/foundation/geometry/cloud.h"
#include "core/foundation/sensors/measurements.h"
#include "core/shaft/path/rest_draught.h"

namespace plumbline {

/// The online estimate at one moment. Its frame has z up, and the walls along x and y once they are found.
struct LiveSnapshot {
  Time time;                     ///< of the newest measurement in it
  std::optional<double> height;  ///< of the lidar, once the rangefinder has seen the pit floor
  double swing = 0;              ///< amplitude over the last several seconds
  Vector2 lidar = Vector2::Zero();
  std::vector<Vector2> section;                    ///< the latest scan in plan
  std::vector<std::shared_ptr<const Slab>> cloud;  ///< one thinned scan for each level that was visited
  std::optional<double> travelled;                 ///< in a space, where the section is all the plan so far
  std::optional<RestDraught> draught;              ///< from the draught gauge alone, if the rest could tell
};

/// A rig's online estimator, and the picture that it has drawn so far. One thread uses it.
class LiveTracker {
 public:
  virtual ~LiveTracker() = default;

  /// `lidar` numbers the profile's lidars. True if the draft is worth showing anew.
  virtual bool add(const Measurement& measurement, std::size_t lidar) = 0;
  [[nodiscard]] const LiveSnapshot& draft() const { return draft_; }

 protected:
  LiveSnapshot& draw() { return draft_; }

 private:
  LiveSnapshot draft_;
};

struct RigProfile;
std::unique_ptr<LiveTracker> makeLiveShaft(const RigProfile& rig);
/// Gauges the draught every few seconds from the latest rest. Give it measurements only while the hoist is
/// still: after a break of a second it begins afresh.
std::unique_ptr<LiveTracker> makeDraughtGauge(const RigProfile& rig);
std::unique_ptr<LiveTracker> makeLiveBackpack(const RigProfile& rig);
std::unique_ptr<LiveTracker> makeLiveCart(const RigProfile& rig);

}  // namespace plumbline
