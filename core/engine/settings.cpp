#include "core/engine/settings.h"

#include <yaml-cpp/emitter.h>

#include <charconv>

#include "core/base/units.h"
#include "core/base/yaml_map.h"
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
  for (const StreamKind kind : kEstimatorKinds) {
    if (const std::string key = nameOf(kind) + "_stream"; map.has(key))
      settings.streams[kind] = map.text(key);
  }
  map.rejectUnknownKeys();
  return settings;
}

}  // namespace plumbline
