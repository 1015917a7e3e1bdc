#pragma once

#include "core/engine/capture/device_setup.h"

namespace plumbline {

struct RigChoice {
  bool demo = false;
  DeviceSetup devices;
  Path rig_file;  ///< empty for the built-in profile
};

}  // namespace plumbline
