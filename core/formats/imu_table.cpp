#include "core/formats/imu_table.h"

#include <algorithm>
#include <array>
#include <cstdint>

#include "core/formats/number_table.h"
#include "core/foundation/base/error.h"
#include "core/foundation/base/statistics.h"
#include "core/foundation/base/units.h"
#include "core/foundation/geometry/pose.h"

namespace plumbline {
namespace {

double secondsPerUnit(const std::string& heading) {
  for (const auto& [unit, seconds] : {std::pair("ns", 1e-9), {"us", 1e-6}, {"ms", 1e-3}}) {
    for (const char* before : {"[", "(", "_"}) {
      if (heading.find(std::string(before) + unit) != std::string::npos) return seconds;
    }
  }
  return 1;
}

double radiansPerUnit(const std::string& heading) {
  for (const char* degrees : {"deg", "dps", "°"}) {
    if (heading.find(degrees) != std::string::npos) return kDegree;
  }
  return 1;
}

enum class Reading : std::uint8_t { kOther, kForce, kRate };

Reading readingUnder(const std::string& heading) {
  const auto has = [&](const char* part) { return heading.find(part) != std::string::npos; };
  if (has("cov") || has("angle")) return Reading::kOther;
  if (has("gyr") || has("ang") || heading.starts_with('g') || heading.starts_with('w')) return Reading::kRate;
  return has("acc") || heading.starts_with('a') ? Reading::kForce : Reading::kOther;
}

/// The axis that a heading such as "acc_x (g)", "gyro z" or "y_acc" names.
std::optional<std::size_t> axisUnder(std::string_view heading) {
  heading = heading.substr(0, heading.find_first_of("(["));
  const std::size_t last = heading.find_last_not_of(' ');
  if (last == std::string_view::npos) return std::nullopt;
  for (const char letter : {heading[last], heading.front()}) {
    if (letter >= 'x' && letter <= 'z') return letter - 'x';
  }
  return std::nullopt;
}

using Columns = std::array<std::size_t, 3>;

/// In the order x, y, z; or as they stand, where the headings name no axes.
Columns columnsOf(Reading reading, const std::vector<std::string>& headings, const Path& file) {
  std::vector<std::size_t> found;
  for (std::size_t i = 0; i < headings.size(); ++i) {
    if (readingUnder(headings[i]) == reading) found.push_back(i);
  }
  if (found.size() != 3)
    throw Error(file,
                Text::tr("needs a row of headings, such as: time, acc_x, acc_y, acc_z, gyr_x, gyr_y, gyr_z"));
  Columns columns{found[0], found[1], found[2]};
  std::ranges::stable_sort(columns, {}, [&](std::size_t column) { return axisUnder(headings[column]); });
  return columns;
}

}  // namespace

ImuSeries readImuTable(const Path& file) {
  TableReader reader(file, {.numbers = 7, .more_numbers = true, .maybe_named = true});
  const std::vector<std::string>& headings = reader.table().headings;
  const Columns force = columnsOf(Reading::kForce, headings, file);
  const Columns rate = columnsOf(Reading::kRate, headings, file);
  const auto clock = std::ranges::find_if(headings, [](const std::string& heading) {
    return heading.find("time") != std::string::npos ||
           (heading.starts_with('t') && !heading.starts_with("te"));
  });
  const std::size_t time = clock == headings.end() ? 0 : clock - headings.begin();
  const std::size_t needed = 1 + std::max({std::ranges::max(force), std::ranges::max(rate), time});
  const double radians = radiansPerUnit(headings[rate[0]]);
  ImuSeries series;
  std::vector<double> steps;
  for (double before = 0; const NumberRow* row = reader.next();) {
    const std::vector<double>& cells = row->numbers;
    if (cells.size() < needed)
      throw Error(file, Text::tr("line %1 should hold %2 numbers").arg(row->line).arg(needed));
    series.forces.emplace_back(cells[force[0]], cells[force[1]], cells[force[2]]);
    series.rates.emplace_back(radians * Vector3(cells[rate[0]], cells[rate[1]], cells[rate[2]]));
    steps.push_back(cells[time] - std::exchange(before, cells[time]));
  }
  if (const double step = median(std::move(steps)) * secondsPerUnit(headings[time]);
      clock != headings.end() && step > 1e-5 && step < 1)
    series.rate_hz = 1 / step;
  return series;
}

}  // namespace plumbline
