#pragma once

#include <deque>

#include "core/engine/capture/capture_status.h"

namespace plumbline {

/// Compares the cable that the hoist counts with the rig's own motion, and says how far the hoist may go on
/// what has been proved. The IMU feels every start and stop, at any height. The rangefinder sees slow drift.
/// Positions are the hoist's, in metres upwards.
class TravelWatch {
 public:
  /// How far the hoist may go from the last proved position: before its direction is known, and after.
  static constexpr double kFirstMove = 0.25;
  static constexpr double kLongestUnproved = 0.8;

  void noteImu(const ImuSample& sample);
  void noteCable(Time time, double position);
  /// Independent readings, free of outliers.
  void noteFloor(Time time, double range);
  /// The hoist's running total of cable that it may have missed.
  void noteUncounted(double total);
  /// A rig may have been caught while it stood.
  void demandProof() { proved_ = false; }

  [[nodiscard]] bool proved() const { return proved_; }
  [[nodiscard]] bool knowsDirection() const { return direction_known_; }
  /// The farthest position allowed that way.
  [[nodiscard]] double bound(Direction direction) const;
  /// Cable that went out while the rig did not follow, and that may never come back as height.
  [[nodiscard]] double slipped() const;
  [[nodiscard]] std::optional<Text> hazard(Direction direction) const;

 private:
  struct Reading {
    Time time;
    double value = 0;
  };

  void compareWithImu(Time end);
  void gatherFloor();
  void compareWithFloor();
  void prove(double position);
  void contradict(bool opposite);
  [[nodiscard]] double cableAt(Time time) const;
  [[nodiscard]] double position() const { return cable_.empty() ? trusted_ : cable_.back().value; }

  std::deque<std::pair<Time, Vector3>> forces_;
  std::deque<Reading> cable_;
  std::deque<double> offsets_;  ///< gravity and the IMU's bias, as each comparison saw them
  std::deque<Reading> fresh_floor_;
  std::deque<Vector2> floor_;  ///< cable and range
  double trusted_ = 0;
  double uncounted_total_ = 0;
  double uncounted_ = 0;
  double slipped_ = 0;
  bool comparing_ = false;
  bool proved_ = false;
  bool direction_known_ = false;
  bool reversed_ = false;
  bool caught_ = false;
  bool contradicted_ = false;
};

}  // namespace plumbline
