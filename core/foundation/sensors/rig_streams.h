#pragma once

#include "core/foundation/sensors/measurements.h"
#include "core/foundation/sensors/rig_profile.h"

namespace plumbline {

/// Where the profile's sensors sit, as a recording holds it.
inline TransformSet transformsOf(const RigProfile& rig, Time time) {
  TransformSet transforms{time, true, {}};
  for (const SensorProfile& sensor : rig.sensors) {
    if (!sensor.frame.empty())
      transforms.links.push_back({time, rig.base_frame, sensor.frame, sensor.base_from_sensor});
  }
  return transforms;
}

}  // namespace plumbline
