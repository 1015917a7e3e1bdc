#include "core/formats/survey_files.h"

#include <set>

#include "core/formats/limits.h"
#include "core/formats/number_table.h"
#include "core/foundation/base/error.h"

namespace plumbline {
namespace {

Vector3 positionIn(const NumberTable& table, const NumberRow& row, std::size_t first_column) {
  Vector3 position;
  for (int axis = 0; axis < 3; ++axis)
    position[axis] = row.numbers[first_column + axis] * table.metresPerUnit(first_column + axis);
  return position;
}

/// `starts` are how the headings of each column begin, where they follow the manual.
void refuseOtherOrder(const Path& file, const NumberTable& table, const std::vector<std::string>& starts) {
  for (std::size_t column = 0; column < starts.size(); ++column) {
    const std::string& heading = table.headings[column];
    for (const std::string& start : starts) {
      if (start != starts[column] && heading.starts_with(start))
        throw Error(file, Text::tr("the column “%1” is out of order").arg(heading));
    }
  }
}

/// A spreadsheet's last row would otherwise count as one more measurement.
void refuseSummaryRow(const Path& file, const NumberTable& table) {
  const NumberRow& last = table.rows.back();
  for (const char* name : {"Total", "TOTAL", "total", "Sum", "Average", "Mean", "Summe", "Gesamt", "合计"}) {
    if (last.name == name)
      throw Error(
          file,
          Text::tr("line %1: “%2” looks like a summary; remove or rename it").arg(last.line).arg(last.name));
  }
}

}  // namespace

Trajectory readTrajectory(const Path& file) {
  const NumberTable table = readNumberTable(file, {.numbers = 8, .more_numbers = true});
  const bool euroc = table.headings[4].starts_with("q_rs_w");
  Trajectory trajectory;
  for (const NumberRow& row : table.rows) {
    const std::vector<double>& n = row.numbers;
    const double seconds = euroc ? n[0] * 1e-9 : n[0];
    if (std::abs(seconds) > kLatestSecond) {
      throw Error(file,
                  Text::tr("line %1: the time is not in seconds. A EuRoC file needs its line of headings.")
                      .arg(row.line));
    }
    const Pose pose{euroc ? Rotation(n[4], n[5], n[6], n[7]) : Rotation(n[7], n[4], n[5], n[6]),
                    positionIn(table, row, 1)};
    if (!pose.isValid())
      throw Error(file, Text::tr("line %1: the rotation is not a unit quaternion").arg(row.line));
    const Time time(fromSeconds(seconds));
    if (!trajectory.empty() && time <= trajectory.back().time)
      throw Error(file, Text::tr("line %1: the time is not later than the one before").arg(row.line));
    trajectory.push_back({time, {pose.rotation.normalized(), pose.translation}});
  }
  return trajectory;
}

std::vector<NamedPoint> readNamedPoints(const Path& file) {
  const NumberTable table = readNumberTable(file, {.named = true, .numbers = 3});
  refuseOtherOrder(file, table, {"x", "y", "z"});
  refuseSummaryRow(file, table);
  std::vector<NamedPoint> points;
  std::set<std::string> names;
  for (const NumberRow& row : table.rows) {
    if (!names.insert(row.name).second)
      throw Error(file, Text::tr("line %1: “%2” is listed twice").arg(row.line).arg(row.name));
    points.push_back({row.name, positionIn(table, row, 0)});
  }
  return points;
}

std::vector<TapedLength> readTapedLengths(const Path& file) {
  const NumberTable table = readNumberTable(file, {.named = true, .numbers = 2});
  refuseOtherOrder(file, table, {"scan", "tape"});
  refuseSummaryRow(file, table);
  std::vector<TapedLength> lengths;
  for (const NumberRow& row : table.rows) {
    const TapedLength length{row.name, row.numbers[0] * table.metresPerUnit(0),
                             row.numbers[1] * table.metresPerUnit(1)};
    if (length.taped <= 0 || length.scanned > 2 * length.taped || length.taped > 2 * length.scanned)
      throw Error(file, Text::tr("line %1: these cannot be one length; check their units").arg(row.line));
    lengths.push_back(length);
  }
  return lengths;
}

}  // namespace plumbline
