#pragma once

#include <deque>
#include <map>

#include "core/engine/capture/capture_status.h"
#include "core/engine/capture/scan_plan.h"

namespace plumbline {

/// Says when the rig must not move. It reads the raw measurements, so that it needs the engine only for
/// swing.
class SafetyWatch {
 public:
  /// The pit must never come nearer than this. The rangefinder is blind below 0.5 m.
  static constexpr double kLeastPitClearance = 0.6;
  /// The floor's range is the median of this many readings.
  static constexpr std::size_t kRangeWindow = 9;

  explicit SafetyWatch(double rig_radius) : rig_radius_(rig_radius) {}

  void note(const Measurement& measurement, Time now);
  /// Call at every step, if there is a hoist.
  void noteHoist(double position);

  /// The median of the latest readings; nothing if they do not show the floor.
  [[nodiscard]] std::optional<double> floorRange() const;
  /// The same, carried on by the hoist's travel while the floor is not seen.
  [[nodiscard]] std::optional<double> expectedFloorRange() const;
  [[nodiscard]] bool seesFloor(Time now) const;
  [[nodiscard]] std::optional<Text> hazard(Direction direction, const ScanPlan& plan, Time now) const;
  [[nodiscard]] static std::optional<Text> swingHazard(const ScanPlan& plan, const LiveSnapshot* live,
                                                       Time now);

 private:
  struct Fix {
    double range = 0;
    double hoist_position = 0;
  };

  void noteScan(const LaserScan& scan);
  [[nodiscard]] std::optional<Text> pitHazard(const ScanPlan& plan, Time now) const;

  double rig_radius_;
  std::map<StreamKind, Time> last_heard_;
  std::deque<double> ranges_;
  Time last_floor_;
  std::deque<double> clearances_;
  std::optional<Fix> last_fix_;
  std::optional<double> hoist_position_;
};

}  // namespace plumbline
