#include "core/engine/capture/device_setup.h"

#include <yaml-cpp/yaml.h>

#include <map>

#include "core/foundation/base/yaml_map.h"

namespace plumbline {
namespace {

Device readDevice(YamlMap& map) {
  Device device{map.choice<DeviceModel>("model"), map.text("address")};
  if (map.has("usb")) device.usb = map.text("usb");
  if (device.model == DeviceModel::kCamera ||
      (kindOf(device.model) == StreamKind::kLidar && map.has("frame")))
    device.frame = map.text("frame");
  if (map.has("exposure_ms")) device.exposure_ms = map.number("exposure_ms", 0, 1000);
  if (map.has("focus")) device.focus = map.number("focus", 0, 65535);
  if (map.has("time_offset_ms"))
    device.time_offset = fromSeconds(map.number("time_offset_ms", -200, 200) / 1000);
  if (map.has("up")) {
    const std::string up = map.text("up");
    if (up != "+z" && up != "-z")
      throw map.errorAt("up", Text::tr("must be one of %1").arg(std::string("+z|-z")));
    device.reversed = up == "-z";
  }
  map.rejectUnknownKeys();
  return device;
}

}  // namespace

StreamKind kindOf(DeviceModel model) {
  constexpr std::array kKinds{StreamKind::kLidar,       StreamKind::kLidar,   StreamKind::kImu,
                              StreamKind::kRangefinder, StreamKind::kEncoder, StreamKind::kImage};
  return kKinds.at(static_cast<std::size_t>(model));
}

Text labelOf(DeviceModel model) {
  const std::array labels{Text::tr("Lidar (RPLIDAR)"), Text::tr("Lidar (Hokuyo)"),
                          Text::tr("IMU (Xsens)"),     Text::tr("Rangefinder (TeraRanger)"),
                          Text::tr("Hoist (GRBL)"),    Text::tr("Camera")};
  return labels.at(static_cast<std::size_t>(model));
}

std::optional<DeviceModel> suggestedModel(const PortInfo& port) {
  if (port.camera) return DeviceModel::kCamera;
  static const std::map<std::string, DeviceModel> prefixes{
      {"10c4:ea60", DeviceModel::kRplidar},    {"15d1:", DeviceModel::kHokuyo},
      {"2639:", DeviceModel::kXsens},          {"0403:d38", DeviceModel::kXsens},
      {"0483:5740", DeviceModel::kTeraRanger}, {"2341:", DeviceModel::kHoist},
      {"2a03:", DeviceModel::kHoist},          {"1a86:7523", DeviceModel::kHoist}};
  for (const auto& [prefix, model] : prefixes) {
    if (port.usb.starts_with(prefix)) return model;
  }
  return std::nullopt;
}

void checkSetup(const DeviceSetup& setup) {
  for (auto a = setup.begin(); a != setup.end(); ++a) {
    for (auto b = setup.begin(); b != a; ++b) {
      if (a->address == b->address) throw Error(Text::tr("%1 is assigned to two devices").arg(a->address));
      if (kindOf(a->model) == kindOf(b->model) && a->frame == b->frame)
        throw Error(Text::tr("%1 is assigned twice").arg(labelOf(kindOf(a->model))));
    }
  }
}

DeviceSetup readSetup(const Path& file) {
  const std::string yaml = readSmallFile(file);
  return namingFile(file, [&] {
    YamlMap map = YamlMap::parse(yaml);
    DeviceSetup setup;
    for (YamlMap& device : map.list("devices")) setup.push_back(readDevice(device));
    map.rejectUnknownKeys();
    checkSetup(setup);
    return setup;
  });
}

void writeSetup(const Path& file, const DeviceSetup& setup) {
  YAML::Node root;
  for (const Device& device : setup) {
    YAML::Node node;
    node["model"] = nameOf(device.model);
    node["address"] = device.address;
    if (!device.usb.empty()) node["usb"] = device.usb;
    if (!device.frame.empty()) node["frame"] = device.frame;
    if (device.exposure_ms > 0) node["exposure_ms"] = formatFixed(device.exposure_ms, 1);
    if (device.focus > 0) node["focus"] = formatFixed(device.focus, 0);
    if (device.time_offset != Duration())
      node["time_offset_ms"] = formatFixed(1000 * toSeconds(device.time_offset), 3);
    if (device.reversed) node["up"] = "-z";
    root["devices"].push_back(node);
  }
  createFolder(file.parent_path());
  writeWholeFile(file, YAML::Dump(root) + "\n");
}

}  // namespace plumbline
