#include "core/engine/settings.h"

#include <yaml-cpp/emitter.h>

#include <charconv>
#include <sstream>

#include "core/base/units.h"
#include "core/base/yaml_map.h"
#include "core/formats/number_table.h"
#include "core/inspection/tolerance.h"
#include "core/sensors/rig_profile.h"

namespace plumbline {
namespace {

std::string readChecked(const Path& file, const auto& parse) {
  std::string yaml = readSmallFile(file);
  namingFile(file, [&] { return parse(yaml); });
  return yaml;
}

std::optional<double> parseSide(std::string_view text) {
  while (text.starts_with(' ')) text.remove_prefix(1);
  while (text.ends_with(' ')) text.remove_suffix(1);
  double millimetres = 0;
  const auto [end, failure] =
      std::from_chars(text.begin(), text.end(), millimetres, std::chars_format::fixed);
  if (failure != std::errc() || end != text.end() || !(millimetres >= 300 && millimetres <= 20'000))
    return std::nullopt;
  return millimetres * kMillimetre;
}

}  // namespace

std::string readRigFile(const Path& file) {
  if (std::error_code ignored; builtinRigs().contains(file.string()) && !is_regular_file(file, ignored))
    return builtinRigs().at(file.string());
  return readChecked(file, parseRigProfile);
}

std::string readToleranceFile(const Path& file) {
  return readChecked(file, parseTolerance);
}

std::optional<DesignSize> parseDesignSize(const std::string& text) {
  for (const std::string_view times : {"x", "X", "×"}) {
    const std::size_t at = text.find(times);
    if (at == std::string::npos) continue;
    const std::optional<double> width = parseSide(std::string_view(text).substr(0, at));
    const std::optional<double> depth = parseSide(std::string_view(text).substr(at + times.size()));
    if (width && depth) return DesignSize{*width, *depth};
  }
  return std::nullopt;
}

std::optional<Eigen::AlignedBox3d> parseCrop(const std::string& text) {
  std::vector<double> numbers;
  std::istringstream stream(text);
  for (std::string cell; std::getline(stream >> std::ws, cell, ',');)
    numbers.push_back(numberIn(cell).value_or(NAN));
  if (numbers.size() != 6) return std::nullopt;
  const Vector3 a(numbers.data());
  const Vector3 b(&numbers[3]);
  return ((a - b).array().abs() > 0).all() ? std::optional(Eigen::AlignedBox3d(a).extend(b)) : std::nullopt;
}

std::string settingsToYaml(const InspectionSettings& settings) {
  YAML::Emitter out;
  out << YAML::BeginMap;
  const auto put = [&](const std::string& key, const std::string& value) {
    out << YAML::Key << key << YAML::Value << value;
  };
  if (settings.mount) put("mount", nameOf(*settings.mount));
  put("method", nameOf(settings.method));
  put("beam_order", nameOf(settings.beam_order));
  put("front", nameOf(settings.front));
  if (const auto& design = settings.design) {
    put("design",
        formatFixed(toMillimetres(design->width), 1) + "x" + formatFixed(toMillimetres(design->depth), 1));
  }
  if (settings.purpose != Purpose::kShaft) put("purpose", nameOf(settings.purpose));
  if (settings.icp != IcpMetric::kPointToPlane) put("icp", nameOf(settings.icp));
  if (!settings.square_lines) put("square_lines", "off");
  if (settings.cloud.unit != CloudUnit::kAuto) put("cloud_unit", nameOf(settings.cloud.unit));
  if (settings.cloud.up != UpAxis::kZ) put("up", nameOf(settings.cloud.up));
  if (const auto& crop = settings.cloud.crop) {
    std::string corners;
    for (const Vector3& corner : {crop->min(), crop->max()}) {
      for (const double value : corner) corners += (corners.empty() ? "" : ",") + formatFixed(value, 4);
    }
    put("crop", corners);
  }
  for (const auto& [kind, name] : settings.streams) put(nameOf(kind) + "_stream", name);
  out << YAML::EndMap;
  return out.c_str();
}

InspectionSettings settingsFromYaml(const std::string& yaml) {
  YamlMap map = YamlMap::parse(yaml);
  InspectionSettings settings;
  if (map.has("mount")) settings.mount = map.choice<Mount>("mount");
  settings.method = map.choice<Method>("method");
  settings.beam_order = map.choice<BeamOrder>("beam_order");
  settings.front = map.choice<Wall>("front");
  if (map.has("design")) settings.design = parseDesignSize(map.text("design"));
  if (map.has("purpose")) settings.purpose = map.choice<Purpose>("purpose");
  if (map.has("icp")) settings.icp = map.choice<IcpMetric>("icp");
  if (map.has("square_lines")) settings.square_lines = map.text("square_lines") != "off";
  if (map.has("cloud_unit")) settings.cloud.unit = map.choice<CloudUnit>("cloud_unit");
  if (map.has("up")) settings.cloud.up = map.choice<UpAxis>("up");
  if (map.has("crop")) settings.cloud.crop = parseCrop(map.text("crop"));
  for (const StreamKind kind : kEstimatorKinds) {
    if (const std::string key = nameOf(kind) + "_stream"; map.has(key))
      settings.streams[kind] = map.text(key);
  }
  map.rejectUnknownKeys();
  return settings;
}

}  // namespace plumbline
