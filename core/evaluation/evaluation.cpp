#include "core/evaluation/evaluation.h"

#include <nlohmann/json.hpp>

#include "core/base/names.h"
#include "core/base/units.h"

namespace plumbline {

double Evaluation::figure(std::string_view key) const {
  return figures.at(std::ranges::find(figures, key, &Figure::key) - figures.begin()).value;
}

std::vector<Text> Evaluation::residualLines() const {
  std::vector<Text> lines;
  for (const auto& [name, place, metres] : residuals) {
    if (!name.empty()) lines.push_back(Text::tr("%1: %2 mm").arg(name).arg(toMillimetres(metres), 1));
  }
  return lines;
}

std::string Evaluation::json() const {
  using Json = nlohmann::ordered_json;
  Json json;
  for (const auto& [key, value] : figures)
    json[key] = value == std::round(value) && std::abs(value) < 1e9 ? Json(std::lround(value)) : Json(value);
  if (verdict) json["verdict"] = nameOf(*verdict);
  json["warnings"] = Json::array();
  for (const Text& warning : warnings) json["warnings"].push_back(warning.english());
  for (const auto& [name, place, metres] : residuals) {
    json["residuals"].push_back(name.empty() ? Json{{"time_s", place}, {"error_m", metres}}
                                             : Json{{"name", name}, {"error_m", metres}});
  }
  return json.dump(2, ' ', false, Json::error_handler_t::replace);
}

}  // namespace plumbline
