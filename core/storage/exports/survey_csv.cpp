#include <algorithm>

#include "core/formats/text_escapes.h"
#include "core/foundation/base/units.h"
#include "core/foundation/results/shaft_result.h"
#include "core/storage/exports/survey_exports.h"
#include "core/survey/findings/notes.h"

namespace plumbline {
namespace {

/// The value and its standard deviation, each after a comma.
std::string millimetreCells(const std::optional<Measured>& measured) {
  return measured ? "," + formatFixed(toMillimetres(measured->value), 1) + "," +
                        formatFixed(toMillimetres(measured->sigma), 2)
                  : ",,";
}

std::string millimetreCell(std::optional<double> length, int decimals) {
  return "," + (length ? formatFixed(toMillimetres(*length), decimals) : "");
}

std::string headingsFor(std::initializer_list<std::string> names) {
  std::string headings;
  for (const std::string& name : names) headings += "," + name + "_mm," + name + "_sigma_mm";
  return headings;
}

std::string levelsCsv(const ShaftResult& result) {
  std::string csv = "height_m" +
                    headingsFor({"width", "depth", "front_deviation", "back_deviation", "left_deviation",
                                 "right_deviation"}) +
                    "\r\n";
  for (const LevelSize& level : result.levels) {
    csv += formatFixed(level.height, 1) + millimetreCells(level.width) + millimetreCells(level.depth);
    for (const WallResult& wall : result.walls) {
      const auto row = std::ranges::lower_bound(wall.profile, level.height - 0.01, {}, &ProfileRow::height);
      csv += millimetreCells(row != wall.profile.end() && row->height < level.height + 0.01
                                 ? std::optional(row->deviation)
                                 : std::nullopt);
    }
    csv += "\r\n";
  }
  return csv;
}

std::string landingsCsv(const ShaftResult& result, const JobDetails& job) {
  std::string csv = "landing,wall,sill_height_m,sill_height_sigma_m,opening_offset_mm" +
                    headingsFor({"opening_width", "opening_height", "shaft_width", "shaft_depth"}) +
                    ",opening_offset_sigma_mm" + headingsFor({"setback"}) + ",finished_floor_mm\r\n";
  for (std::size_t i = 0; const Landing& landing : result.landings) {
    csv += csvText(job.landingName(i++)) + "," + nameOf(landing.wall) + "," +
           formatFixed(landing.sill_height.value, 3) + "," + formatFixed(landing.sill_height.sigma, 3) + "," +
           formatFixed(toMillimetres(landing.opening_offset), 0) + millimetreCells(landing.opening_width) +
           millimetreCells(landing.opening_height) + millimetreCells(landing.shaft_width) +
           millimetreCells(landing.shaft_depth) + millimetreCell(landing.opening_offset_sigma, 1) +
           millimetreCell(landing.setback, 1) + millimetreCell(landing.setback_sigma, 2) +
           millimetreCell(landing.finished_floor, 0) + "\r\n";
  }
  return csv;
}

std::string intrusionsCsv(const ShaftResult& result) {
  if (!result.fit) throw Error(Text::tr("The fit check needs a datum and a design size."));
  std::string csv =
      "wall,along_m,height_m,from_height_m,to_height_m,area_m2" + headingsFor({"depth"}) + "\r\n";
  for (const WallRegion& region : result.fit->intrusions) {
    csv += nameOf(region.wall);
    for (const double value :
         {region.along, region.height, region.height_from, region.height_to, region.area})
      csv += "," + formatFixed(value, 3);
    csv += millimetreCells(region.depth) + "\r\n";
  }
  return csv;
}

std::string obstructionsCsv(const ShaftResult& result) {
  if (!result.counts_obstructions)
    throw Error(Text::tr(
        "This result is from a version that did not look for obstructions. Inspect the session again."));
  std::string csv = "id,kind,role,wall,along_m,height_m,x_from_m,x_to_m,y_from_m,y_to_m,z_from_m,z_to_m" +
                    headingsFor({"depth"}) + "\r\n";
  for (const Obstruction& one : result.obstructions) {
    csv += std::to_string(one.id) + "," + nameOf(one.kind) + "," + nameOf(one.role) + "," + nameOf(one.wall) +
           "," + formatFixed(one.along, 3) + "," + formatFixed(one.height, 3);
    for (const int axis : {0, 1, 2})
      csv += "," + formatFixed(one.box.min()[axis], 3) + "," + formatFixed(one.box.max()[axis], 3);
    csv += millimetreCells(one.depth) + "\r\n";
  }
  return csv;
}

}  // namespace

std::string surveyCsv(SurveyTable table, const ShaftResult& result, const JobDetails& job) {
  if (table == SurveyTable::kLevels) return kByteOrderMark + levelsCsv(result);
  if (table == SurveyTable::kLandings) return kByteOrderMark + landingsCsv(result, job);
  return kByteOrderMark +
         (table == SurveyTable::kIntrusions ? intrusionsCsv(result) : obstructionsCsv(result));
}

}  // namespace plumbline
