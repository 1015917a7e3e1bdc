#include "core/storage/session/result_json.h"

#include <nlohmann/json.hpp>

#include <algorithm>
#include <cmath>

#include "core/foundation/base/builtin.h"
#include "core/foundation/base/error.h"
#include "core/foundation/base/names.h"
#include "core/foundation/results/result_keys.h"
#include "core/survey/comparison/shaft_change.h"

namespace plumbline::result_keys {
namespace {

using Json = nlohmann::ordered_json;
using result_keys::keys;

void keys(auto& io, const MeasureChange& measure) {
  const bool is_lean = measure.measure == ChangedMeasure::kLean;
  io("measure", measure.measure);
  io("wall", is_lean ? std::optional(measure.wall) : std::nullopt);
  io("before", measure.before, is_lean ? kMmPerMetre : kMm);
  io("change", measure.change, is_lean ? kMmPerMetre : kMm);
  io("significant", measure.significant());
}

void keys(auto& io, const ObstructionChange& change) {
  io("trend", change.trend);
  io("kind", change.kind);
  io("role", change.role);
  io("wall", change.wall);
  io("along", change.along, kMetres);
  io("height", change.height, kMetres);
  io("depth_before", change.depth_before, kMm);
  io("change", change.change, kMm);
}

void keys(auto& io, const ShaftChange& change) {
  io("earlier", change.earlier);
  io("earlier_date", change.earlier_date);
  io("changed", change.changed());
  io("least_change", change.least_change, kMm);
  io("measures", change.measures);
  io("regions", change.regions);
  io("obstructions", change.obstructions);
  io("warnings", change.warnings);
}

class Writer {
 public:
  /// Whether the group of keys that `key` belongs to is there.
  static bool holds(const std::string& /*key*/, bool present) { return present; }

  void operator()(const std::string& key, const auto& value) { object_[key] = toJson(value); }

  void operator()(const std::string& name, std::optional<double> value, const Unit& unit) {
    object_[name + unit.suffix] = value ? Json(unit.published(*value)) : Json();
  }

  void operator()(const std::string& name, const std::optional<Measured>& measured, const Unit& unit) {
    (*this)(name, measured ? std::optional(measured->value) : std::nullopt, unit);
    (*this)(name + "_sigma", measured ? std::optional(measured->sigma) : std::nullopt, unit.ofSigma());
  }

  template <class T>
  static Json toJson(const T& value) {
    if constexpr (NamedEnum<T>) {
      return nameOf(value);
    } else if constexpr (std::same_as<T, Text>) {
      return value.english();
    } else if constexpr (Optional<T>) {
      return value ? toJson(*value) : Json();
    } else if constexpr (List<T>) {
      Json list = Json::array();
      for (const auto& item : value) list.push_back(toJson(item));
      return list;
    } else if constexpr (std::is_aggregate_v<T>) {
      Writer writer;
      keys(writer, value);
      return std::move(writer.object_);
    } else {
      return value;
    }
  }

 private:
  Json object_ = Json::object();
};

class Reader {
 public:
  explicit Reader(const Json& object) : object_(object) {}

  bool holds(const std::string& key, bool& present) const { return present = object_.contains(key); }

  void operator()(const std::string& key, auto& value) const {
    if (Optional<decltype(value)> && !object_.contains(key)) return;
    if (!isLeftOut(key)) fromJson(object_.at(key), value);
  }

  void operator()(const std::string& name, double& value, const Unit& unit) const {
    if (!isLeftOut(name)) value = object_.at(name + unit.suffix).get<double>() / unit.per_si;
  }

  void operator()(const std::string& name, Measured& measured, const Unit& unit) const {
    (*this)(name, measured.value, unit);
    (*this)(name + "_sigma", measured.sigma, unit);
  }

  void operator()(const std::string& name, Optional auto& value, const Unit& unit) const {
    if (object_.contains(name + unit.suffix) && !object_.at(name + unit.suffix).is_null())
      (*this)(name, value.emplace(), unit);
  }

  template <class T>
  static void fromJson(const Json& json, T& value) {
    if constexpr (NamedEnum<T>) {
      const std::optional<T> named = parseName<T>(json.get<std::string>());
      if (!named) throw Error(Text::tr("the stored result is damaged"));
      value = *named;
    } else if constexpr (std::same_as<T, Text>) {
      value = Text::verbatim(json.get<std::string>());
    } else if constexpr (Optional<T>) {
      if (!json.is_null()) fromJson(json, value.emplace());
    } else if constexpr (List<T>) {
      for (const Json& item : json) fromJson(item, value.emplace_back());
    } else if constexpr (std::is_aggregate_v<T>) {
      const Reader reader(json);
      keys(reader, value);
    } else {
      value = json.get<T>();
    }
  }

 private:
  /// A result from an earlier release may lack these, or any optional figure. They then keep their defaults.
  [[nodiscard]] bool isLeftOut(const std::string& key) const {
    constexpr std::array kOptional{"form",    "open_side", "columns", "metres_per_unit",
                                   "budgets", "references"};
    return !object_.contains(key) && std::ranges::count(kOptional, key) > 0;
  }

  const Json& object_;
};

}  // namespace
}  // namespace plumbline::result_keys

namespace plumbline {
namespace {

using result_keys::Json;

/// Scripts find a shaft's keys in a map's result.json too, with these values.
constexpr const char* kShaftKeysOfAMap = R"({
  "source": "", "mount": "free", "method": "", "form": "space", "datum": "none", "verdict": "inconclusive",
  "reason": "", "clear_width_mm": null, "clear_width_sigma_mm": null, "clear_depth_mm": null,
  "clear_depth_sigma_mm": null, "clear_box": [], "columns": [], "fit": null, "twist_mrad_per_m": null,
  "twist_sigma_mrad_per_m": null, "lowest_height_m": 0, "highest_height_m": 0, "from_pit_floor": false,
  "tolerance": {"name": "", "source": "", "limit_mm": 0.0}, "checks": [], "warnings": [], "quality": {},
  "map": {}, "landings": [], "walls": [], "levels": []})";

std::string withVersion(Json json) {
  json["plumbline_version"] = programVersion();
  // File and topic names need not be UTF-8.
  return json.dump(1, ' ', false, Json::error_handler_t::replace) + "\n";
}

template <class Result>
Result resultIn(const Json& json) {
  Result result;
  result_keys::Reader::fromJson(json, result);
  return result;
}

}  // namespace

std::string resultToJson(const ShaftResult& result) {
  Json json = result_keys::Writer::toJson(result);
  json["map"] = nullptr;
  return withVersion(std::move(json));
}

std::string resultToJson(const RoomResult& result) {
  Json json = Json::parse(kShaftKeysOfAMap);
  json["reason"] = whyNoVerdict().english();
  json.update(result_keys::Writer::toJson(result));
  return withVersion(std::move(json));
}

std::string changeToJson(const ShaftChange& change) {
  return result_keys::Writer::toJson(change).dump(-1, ' ', false, Json::error_handler_t::replace);
}

StoredResult resultFromJson(const std::string& json) try {
  const Json parsed = Json::parse(json);
  if (parsed.value("form", "") == "space") return resultIn<RoomResult>(parsed);
  auto result = resultIn<ShaftResult>(parsed);
  if (!std::ranges::equal(result.walls, kWalls, {}, &WallResult::wall) ||
      (result.inside_walls &&
       !std::ranges::equal(result.inside_walls->sides.values, kWalls, {}, &BoxSide::wall)))
    throw Error(Text::tr("the stored result is damaged"));
  return result;
} catch (const Json::exception&) {
  throw Error(Text::tr("the stored result is damaged"));
}

}  // namespace plumbline
