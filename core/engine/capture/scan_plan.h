#pragma once

#include "core/engine/jobs/jobs.h"

namespace plumbline {

enum class PhotoMode : std::uint8_t { kMoving, kStop, kNone };

constexpr auto namesOf(PhotoMode /*unused*/) {
  return std::array{"moving", "stop", "none"};
}

/// How a shaft is to be scanned. Lengths are in metres.
struct ScanPlan {
  Path session;
  Overwrite overwrite = Overwrite::kNo;
  InspectionSettings settings;
  double speed = 0.3;
  PhotoMode photos = PhotoMode::kMoving;
  double photo_spacing = 1;
  bool return_pass = false;
  bool hold_in_draught = false;           ///< a poor forecast pauses the scan, once, before it sets off
  double pit_clearance = 0.8;             ///< the rangefinder's reading at which the descent ends
  std::optional<double> longest_descent;  ///< needed when the pit is beyond the rangefinder's reach
  double widest_swing = 0.15;
  double wall_clearance = 0.1;  ///< between the rig's outermost part and anything else
  Duration rest = std::chrono::seconds(20);

  [[nodiscard]] bool hangsOnCable() const {
    return settings.purpose == Purpose::kShaft &&
           (settings.mount ? settings.mount : settings.rig.profile.mount) == Mount::kCable;
  }
};

}  // namespace plumbline
