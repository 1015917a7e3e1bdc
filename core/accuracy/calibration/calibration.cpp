#include "core/accuracy/calibration/calibration.h"

#include <yaml-cpp/yaml.h>

#include <charconv>

#include "core/foundation/base/date.h"
#include "core/foundation/sensors/rig_profile.h"
#include "core/survey/inspection/settings.h"

namespace plumbline {
namespace {

std::string numberText(double value) {
  std::array<char, 32> text{};
  return {text.data(),
          std::to_chars(text.begin(), text.end(), value + 0.0, std::chars_format::general, 8).ptr};
}

}  // namespace

SensorEdit& SensorEdit::set(const std::string& key, double value) {
  values.emplace_back(key, numberText(value));
  return *this;
}

SensorEdit& SensorEdit::set(const std::string& key, std::span<const double> list) {
  std::string text;
  for (const double value : list) text += (text.empty() ? "[" : ", ") + numberText(value);
  values.emplace_back(key, text + "]");
  return *this;
}

SensorEdit editOf(const SensorProfile& sensor, std::string date_key) {
  return {sensor.kind, sensor.frame, std::move(date_key)};
}

SensorEdit placing(const SensorProfile& sensor, const Pose& base_from_sensor) {
  return editOf(sensor, "placed")
      .set("translation_m", {base_from_sensor.translation.data(), 3})
      .set("rotation_xyzw", {base_from_sensor.rotation.coeffs().data(), 4});
}

SensorEdit givingLens(const SensorProfile& sensor, const CameraInfo& lens) {
  SensorEdit edit = editOf(sensor);
  edit.values.emplace_back("lens", lens.distortion_model);
  const std::array<double, 9>& k = lens.intrinsics;
  return edit.set("width_px", lens.width)
      .set("height_px", lens.height)
      .set("focal_px", std::array{k[0], k[4]})
      .set("centre_px", std::array{k[2], k[5]})
      .set("distortion", lens.distortion);
}

std::string editedRig(const std::string& yaml, const std::vector<SensorEdit>& edits,
                      const std::string& date) {
  const RigProfile rig = parseRigProfile(yaml);
  YAML::Node root = YAML::Load(yaml);
  for (const SensorEdit& edit : edits) {
    YAML::Node sensor = root["sensors"][rig.find(edit.kind, edit.frame) - rig.sensors.data()];
    // Removing a key first parts it from any other sensor that shares its value through an alias.
    for (const auto& [key, value] : edit.values) {
      sensor.remove(key);
      sensor[key] = YAML::Load(value);
    }
    sensor.remove(edit.date_key);
    sensor[edit.date_key] = date;
  }
  std::string edited = YAML::Dump(root) + "\n";
  parseRigProfile(edited);
  return edited;
}

Text saveToRig(const Path& file, const std::string& yaml, const Calibration& calibration) {
  const std::string edited = editedRig(yaml, calibration.edits, today());
  Path copy;
  if (std::error_code ignored; exists(file, ignored)) {
    const std::string old = readRigFile(file).yaml;
    for (int number = 1; copy.empty() || exists(copy); ++number)
      copy = file.string() + ".old" + std::to_string(number);
    writeWholeFile(copy, old);
  }
  writeWholeFile(file, edited);
  return copy.empty() ? Text::tr("Saved to %1").arg(file.string())
                      : Text::tr("Saved to %1. The earlier profile is kept as %2.")
                            .arg(file.string())
                            .arg(copy.filename().string());
}

}  // namespace plumbline
