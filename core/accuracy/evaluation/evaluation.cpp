#include "core/accuracy/evaluation/evaluation.h"

#include <nlohmann/json.hpp>

#include <algorithm>
#include <cmath>

#include "core/foundation/base/names.h"
#include "core/foundation/base/text.h"
#include "core/foundation/results/chart.h"

namespace plumbline {
namespace {

constexpr double kLargestCount = 1e9;  ///< whole figures below this are written as integers

struct UnitWording {
  const char* key;
  Text axis;
  Text line;
  double factor;
  int decimals;
};

UnitWording wordingOf(ErrorUnit unit) {
  if (unit == ErrorUnit::kMetres) return {"error_m", Text::tr("Error (mm)"), Text::tr("%1: %2 mm"), 1e3, 1};
  if (unit == ErrorUnit::kPixels) return {"error_px", Text::tr("Error (px)"), Text::tr("%1: %2 px"), 1, 2};
  return {"error_m_per_s2", Text::tr("Error (m/s²)"), Text::tr("%1: %2 m/s²"), 1, 4};
}

}  // namespace

void Evaluation::addResidual(const std::string& name, double error) {
  const std::size_t number = residuals.size() + 1;
  residuals.push_back({name.empty() ? std::to_string(number) : name, static_cast<double>(number), error});
}

double Evaluation::figure(std::string_view key) const {
  return figures.at(std::ranges::find(figures, key, &Figure::key) - figures.begin()).value;
}

std::vector<Text> Evaluation::lines() const {
  const UnitWording wording = wordingOf(unit);
  std::vector<Text> all = sentences;
  for (const Text& warning : warnings) all.push_back(Text::tr("Warning: %1").arg(warning));
  if (!residuals.empty() && !residuals.front().name.empty()) all.push_back(Text::tr("Residuals:"));
  for (const auto& [name, place, error] : residuals) {
    if (!name.empty()) all.push_back(wording.line.arg(name).arg(wording.factor * error, wording.decimals));
  }
  return all;
}

std::vector<Chart> Evaluation::charts() const {
  std::vector<Chart> all = other_charts;
  if (residuals.empty()) return all;
  const bool named = !residuals.front().name.empty();
  Chart chart{named ? ChartStyle::kBars : ChartStyle::kLine,
              {named ? Text() : Text::tr("Time (s)")},
              {wordingOf(unit).axis, unit == ErrorUnit::kMetres},
              {ChartSeries{}}};
  for (const auto& [name, place, error] : residuals) {
    chart.series[0].add(place, error);
    if (named) chart.bar_names.push_back(name);
  }
  all.insert(all.begin(), chart);
  return all;
}

std::string Evaluation::json() const {
  using Json = nlohmann::ordered_json;
  Json json;
  for (const auto& [key, value] : figures)
    json[key] = value == std::round(value) && std::abs(value) < kLargestCount ? Json(std::lround(value))
                                                                              : Json(value);
  if (verdict) json["verdict"] = nameOf(*verdict);
  json["warnings"] = Json::array();
  for (const Text& warning : warnings) json["warnings"].push_back(warning.english());
  const char* const key = wordingOf(unit).key;
  for (const auto& [name, place, error] : residuals) {
    json["residuals"].push_back(name.empty() ? Json{{"time_s", place}, {key, error}}
                                             : Json{{"name", name}, {key, error}});
  }
  for (const Chart& chart : other_charts) {
    for (const ChartSeries& series : chart.series)
      json["curves"].push_back(
          {{"name", (series.name.source().empty() ? chart.y.title
                                                  : Text::tr("%1: %2").arg(chart.y.title).arg(series.name))
                        .english()},
           {"x", series.x},
           {"y", series.y}});
  }
  return json.dump(2, ' ', false, Json::error_handler_t::replace);
}

}  // namespace plumbline
