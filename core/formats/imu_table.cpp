#include "core/formats/imu_table.h"

#include "core/base/error.h"
#include "core/base/statistics.h"
#include "core/base/units.h"
#include "core/formats/number_table.h"
#include "core/geometry/pose.h"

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

}  // namespace

ImuSeries readImuTable(const Path& file) {
  TableReader reader(file, {.numbers = 7, .more_numbers = true, .maybe_named = true});
  const std::vector<std::string>& headings = reader.table().headings;
  if (headings[1].starts_with('a') == headings[4].starts_with('a'))
    throw Error(file,
                Text::tr("needs a row of headings, such as: time, acc_x, acc_y, acc_z, gyr_x, gyr_y, gyr_z"));
  const std::size_t force = headings[1].starts_with('a') ? 1 : 4;
  const std::size_t rate = 5 - force;
  const double radians = headings[rate].find("deg") == std::string::npos ? 1 : kDegree;
  ImuSeries series;
  std::vector<double> steps;
  for (double before = 0; const NumberRow* row = reader.next();) {
    series.forces.emplace_back(&row->numbers[force]);
    series.rates.emplace_back(radians * Vector3(&row->numbers[rate]));
    steps.push_back(row->numbers[0] - std::exchange(before, row->numbers[0]));
  }
  const bool timed = headings[0].starts_with('t') || headings[0].starts_with("#t");
  if (const double step = median(std::move(steps)) * secondsPerUnit(headings[0]);
      timed && step > 1e-5 && step < 1)
    series.rate_hz = 1 / step;
  return series;
}

}  // namespace plumbline
