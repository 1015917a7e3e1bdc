#include "devices/procedure/preflight.h"

#include <utility>

#include "core/foundation/base/statistics.h"
#include "core/foundation/base/units.h"
#include "core/foundation/sensors/lens.h"
#include "core/storage/session/recorder.h"

namespace plumbline {
namespace {

/// A 100 m shaft with four 9 MP cameras.
constexpr double kComfortableBytes = 2e9;

PreflightCheck checkSensors(const std::vector<DeviceStatus>& devices, const RigProfile& rig) {
  for (const StreamKind kind : {StreamKind::kLidar, StreamKind::kImu, StreamKind::kRangefinder}) {
    if (mapsSpaces(rig.kind) && kind != StreamKind::kLidar) continue;
    if (std::ranges::count(devices, kind,
                           [](const DeviceStatus& status) { return kindOf(status.device.model); }) == 0)
      return {Health::kBad, Text::tr("No port is assigned to the %1.").arg(labelOf(kind))};
    if (rig.find(kind) == nullptr)
      return {Health::kBad, Text::tr("The rig profile does not say where the %1 sits.").arg(labelOf(kind))};
  }
  const auto lidars = std::ranges::count(
      devices, StreamKind::kLidar, [](const DeviceStatus& status) { return kindOf(status.device.model); });
  if (rig.kind == RigKind::kBackpack && lidars < 3)
    return {Health::kBad, Text::tr("The backpack needs a port for each of its three lidars.")};
  PreflightCheck check{Health::kGood, Text::tr("All devices are delivering.")};
  for (const DeviceStatus& status : devices) {
    if (status.health == Health::kGood) continue;
    if (status.device.model != DeviceModel::kCamera || status.health == Health::kDoubtful)
      return {Health::kBad, Text::tr("Not ready: %1.").arg(labelOf(status.device.model))};
    check = {Health::kDoubtful,
             Text::tr("Camera %1 does not work. The scan can go ahead without it.").arg(status.device.frame)};
  }
  return check;
}

PreflightCheck checkDisk(const ScanPlan& plan) {
  std::error_code unknown;
  if (plan.session.empty()) return {Health::kBad, Text::tr("Choose where to save the session.")};
  if (plan.overwrite == Overwrite::kNo && exists(plan.session, unknown))
    return {Health::kBad, Text::tr("%1 is already there. Choose another name.").arg(plan.session.string())};
  Path folder = absolute(plan.session, unknown).parent_path();
  while (!exists(folder, unknown) && folder.has_relative_path()) folder = folder.parent_path();
  const auto free = static_cast<double>(std::filesystem::space(folder, unknown).available);
  if (free < 1.25 * Recorder::kReserve)
    return {Health::kBad, Text::tr("Only %1 MB are free on the disk.").arg(free / 1e6, 0)};
  return {free < kComfortableBytes ? Health::kDoubtful : Health::kGood,
          Text::tr("%1 GB are free on the disk.").arg(free / 1e9, 1)};
}

/// A camera that lacks the size asked for grants another, and does not say so.
std::optional<Text> doubtAboutSize(const DeviceStatus& status, const SensorProfile& camera) {
  const CameraInfo& lens = camera.calibration.value();
  if (status.picture_height == 0) return std::nullopt;
  const bool fits = hasShapeOf(lens, status.picture_width, status.picture_height);
  if (fits && (camera.calibrated.empty() || std::cmp_equal(status.picture_width, lens.width)))
    return std::nullopt;
  return (fits ? Text::tr("Camera %1 gives %2 × %3 pixels, not its lens's %4 × %5. If it crops, its "
                          "photographs will be misplaced.")
               : Text::tr("Camera %1 gives %2 × %3 pixels, not its lens's %4 × %5, so its photographs "
                          "cannot be placed."))
      .arg(status.device.frame)
      .arg(status.picture_width)
      .arg(status.picture_height)
      .arg(static_cast<int>(lens.width))
      .arg(static_cast<int>(lens.height));
}

PreflightCheck checkCalibration(const std::vector<DeviceStatus>& devices, const RigProfile& rig) {
  for (const DeviceStatus& status : devices) {
    const SensorProfile* camera = rig.find(StreamKind::kImage, status.device.frame);
    if (status.device.model == DeviceModel::kCamera &&
        (camera == nullptr || camera->frame != status.device.frame || !camera->calibration))
      return {Health::kDoubtful,
              Text::tr("The rig profile has no lens for camera %1, so its photographs cannot be placed.")
                  .arg(status.device.frame)};
    if (status.device.model != DeviceModel::kCamera) continue;
    if (const std::optional<Text> doubt = doubtAboutSize(status, *camera)) return {Health::kDoubtful, *doubt};
  }
  if (rig.calibrationDates().empty())
    return {Health::kDoubtful, Text::tr("The rig profile holds nominal values, not a calibration.")};
  return {Health::kGood, Text::tr("The rig was calibrated on %1.").arg(rig.calibrationDates())};
}

}  // namespace

std::vector<PreflightCheck> preflightChecks(const std::vector<DeviceStatus>& devices, const RigProfile& rig,
                                            const ScanPlan& plan) {
  return {checkSensors(devices, rig), checkDisk(plan), checkCalibration(devices, rig)};
}

PreflightCheck checkImuAtRest(const std::vector<ImuSample>& samples, const RigProfile& rig) {
  if (samples.size() < 100)
    return {Health::kDoubtful, Text::tr("The rest was too short to measure the IMU's noise.")};
  const double interval =
      toSeconds(samples.back().time - samples.front().time) / static_cast<double>(samples.size());
  // Second differences ignore the slow swing of a hanging rig.
  const auto density = [&](const Vector3 ImuSample::* channel) {
    std::vector<double> bends;
    for (std::size_t i = 2; i < samples.size(); ++i) {
      const Vector3 bend = samples[i].*channel - 2 * (samples[i - 1].*channel) + samples[i - 2].*channel;
      for (const double component : bend) bends.push_back(component);
    }
    return robustSigma(std::move(bends)) * std::sqrt(interval / 6);
  };
  const SensorNoise& stated = rig.find(StreamKind::kImu)->noise;
  const double ratio = std::max(density(&ImuSample::angular_velocity) / stated.gyro_density,
                                density(&ImuSample::specific_force) / stated.accel_density);
  if (ratio < 3)
    return {Health::kGood, Text::tr("At rest, the IMU's noise was %1 times its stated value.").arg(ratio, 1)};
  return {Health::kDoubtful,
          Text::tr("At rest, the IMU's noise was %1 times its stated value. Something shakes the rig.")
              .arg(ratio, 1)};
}

}  // namespace plumbline
