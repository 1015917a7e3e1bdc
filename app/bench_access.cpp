#include "app/bench_access.h"

#include "app/document.h"
#include "app/remembered_devices.h"
#include "core/accuracy/calibration/bench_plan.h"
#include "devices/emulation/demo_rig.h"
#include "devices/links/ports.h"
#include "devices/procedure/bench_recording.h"
#include "views/accuracy/calibration_dialog.h"
#include "views/devices/rig_choice.h"

namespace plumbline {

void recordForCalibration(const RigChoice& choice, const BenchPlan& plan, const Progress& progress) {
  const std::unique_ptr<RigAccess> access =
      choice.demo ? std::make_unique<DemoRig>(DemoRig::scenario(), 0) : makeRealRig();
  recordOnBench(*access, choice.demo ? DemoRig::setup() : choice.devices, plan, progress);
}

BenchAccess benchAccess() {
  return {listPorts, rememberedDevices,
          [](const std::string& name) { return proposeSessionFor(documentsFolder() / name); },
          recordForCalibration};
}

}  // namespace plumbline
