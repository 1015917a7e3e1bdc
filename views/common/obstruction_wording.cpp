#include "views/common/obstruction_wording.h"

#include <algorithm>

#include "core/foundation/base/units.h"
#include "core/shaft/measures/shaft_heights.h"
#include "core/survey/comparison/shaft_change.h"
#include "views/common/shown.h"
#include "views/common/uncertainty_wording.h"

namespace plumbline {
namespace {

QString obstructionWidthText(const Obstruction& one, const std::vector<CornerColumn>& columns) {
  const double width = one.box.sizes()[alongAxis(one.wall)];
  for (const CornerColumn& column : columns) {
    const bool in_its_corner = one.box.center().x() * inwardSign(column.side) < 0 &&
                               one.box.center().y() * inwardSign(column.end) < 0;
    if (one.kind == ObstructionKind::kColumn && in_its_corner && column.sigma)
      return sizeText(Measured{width, *column.sigma}, 0);
  }
  return sizeText(width, 0);
}

/// Whether a reference gives the finished floor of each storey, from the bottom up.
std::vector<bool> finishedFloorsOf(const ShaftResult& result) {
  std::vector<bool> given;
  for (const std::size_t door : firstDoorsOfStoreys(result.landings))
    given.push_back(result.landings[door].finished_floor.has_value());
  return given;
}

Text pitDepthNote(const ShaftHeights& heights, bool to_finished_floor) {
  const Text reach = to_finished_floor ? Text::tr("From the floor to the lowest finished floor.")
                                       : Text::tr("From the floor to the lowest sill.");
  if (heights.floor == FloorSight::kSpot) return Text::tr("%1 %2").arg(reach).arg(spotCaveat());
  if (heights.floor == FloorSight::kTaped)
    return Text::tr("%1 %2").arg(reach).arg(Text::tr("The floor is where the taped sills put it."));
  return reach;
}

}  // namespace

QString numberOf(const Obstruction& obstruction) {
  return "#" + QString::number(obstruction.id);
}

Table obstructionsTable(const std::vector<Obstruction>& obstructions, const ShaftResult& result) {
  Table table{
      shownAll({Text::tr("No."), Text::tr("Kind"), Text::tr("Role"), Text::tr("Wall"), Text::tr("Depth (mm)"),
                Text::tr("Heights"), Text::tr("Along the wall (m)"), Text::tr("Width (mm)")}),
      {},
      {}};
  for (const Obstruction& one : obstructions) {
    const bool governs =
        std::ranges::count(result.clear_box, std::optional(one.id), &BoxSide::obstruction) > 0;
    table.rows.push_back(
        {numberOf(one), shown(labelOf(one.kind)),
         shown(governs ? Text::tr("%1, sets the clear box").arg(labelOf(one.role)) : labelOf(one.role)),
         titleOf(one.wall), sizeText(one.depth, 0),
         shown(Text::tr("%1 to %2 m").arg(one.box.min().z(), 2).arg(one.box.max().z(), 2)),
         heightText(one.along, 2), obstructionWidthText(one, result.columns)});
  }
  return table;
}

QString obstructionsSentence(const ShaftResult& result) {
  if (!result.counts_obstructions || result.form != ShaftForm::kRectangular) return {};
  if (result.obstructions.empty())
    return shown(Text::tr("No obstruction deeper than %1 mm was found.")
                     .arg(toMillimetres(result.least_obstruction), 0));
  std::vector<Text> counts;
  for (const Role role : kRoles) {
    if (const auto count = std::ranges::count(result.obstructions, role, &Obstruction::role); count > 0)
      counts.push_back(Text::tr("%1: %2").arg(labelOf(role)).arg(count));
  }
  const QString found =
      shown(Text::tr("Obstructions: %1 (%2).").arg(result.obstructions.size()).arg(listOf(counts)));
  if (!result.width_with_undecided || !result.depth_with_undecided) return found;
  return found + " " +
         shown(Text::tr("If the undecided ones stay, the clear box is %1 mm wide and %2 mm deep.")
                   .arg(toMillimetres(result.width_with_undecided->value), 0)
                   .arg(toMillimetres(result.depth_with_undecided->value), 0));
}

QString outdatedSentence(const ShaftResult& result) {
  if (result.counts_obstructions || result.form != ShaftForm::kRectangular) return {};
  return shown(
      Text::tr("This result is from an earlier version, which left obstructions out. Its clear box may be "
               "too large and "
               "its verdict wrong. Inspect the session again."));
}

Table obstructionChangesTable(const ShaftChange& change) {
  Table table{shownAll({Text::tr("Obstruction"), Text::tr("Since the last inspection"), Text::tr("Wall"),
                        Text::tr("At height (m)"), Text::tr("Along the wall (m)"),
                        Text::tr("Depth before (mm)"), Text::tr("Change (mm)")}),
              {},
              {}};
  for (const ObstructionChange& one : change.obstructions) {
    const std::array trends{Text::tr("New"), Text::tr("Gone, or hidden"), Text::tr("Changed")};
    table.rows.push_back({shown(labelOf(one.kind)), shown(trends.at(static_cast<std::size_t>(one.trend))),
                          titleOf(one.wall), heightText(one.height, 2), heightText(one.along, 2),
                          one.trend == ObstructionTrend::kNew ? "–" : sizeText(one.depth_before, 0),
                          sizeText(one.change, 0)});
    table.heights.emplace_back(one.height);
  }
  return table;
}

Table heightsTable(const ShaftResult& result) {
  if (!result.counts_obstructions || result.form != ShaftForm::kRectangular) return {};
  const ShaftHeights& heights = result.heights;
  Table table{shownAll({Text::tr("Figure"), Text::tr("Measured (mm)"), Text::tr("Note")}), {}, {}};
  const auto add = [&](const Text& name, const std::optional<Measured>& value, const Text& note,
                       std::optional<double> at = {}) {
    table.rows.push_back(
        {shown(name), value ? sizeText(value, 0) : shown(Text::tr("not measured")), shown(note)});
    table.heights.push_back(at);
  };
  const Text landing_unseen = Text::tr("A landing may lie outside the surveyed heights.");
  const std::vector<bool> finished = finishedFloorsOf(result);
  const auto is_finished = [&](std::size_t storey) { return storey < finished.size() && finished[storey]; };
  const std::size_t top = finished.size() - 1;
  const Text between_floors = Text::tr("Between finished floors; a sill stands in where none was given.");
  add(Text::tr("Pit depth"), heights.pit_depth,
      heights.floor == FloorSight::kUnseen ? Text::tr("The floor was not seen.")
      : heights.pit_depth                  ? pitDepthNote(heights, is_finished(0))
                                           : landing_unseen);
  add(Text::tr("Headroom"), heights.headroom,
      !heights.ceiling    ? Text::tr("The ceiling was not seen.")
      : !heights.headroom ? landing_unseen
      : is_finished(top)  ? Text::tr("From the highest finished floor to the ceiling.")
                          : Text::tr("From the highest sill to the ceiling."));
  add(Text::tr("Travel"), heights.travel,
      !heights.travel                      ? landing_unseen
      : is_finished(0) || is_finished(top) ? between_floors
                                           : Text::tr("From the lowest sill to the highest."));
  for (std::size_t i = 0; i < heights.storeys.size(); ++i) {
    const FloorToFloor& storey = heights.storeys[i];
    add(Text::tr("Floor to floor, storey %1").arg(i + 1), storey.rise,
        !storey.rise                           ? landing_unseen
        : is_finished(i) || is_finished(i + 1) ? between_floors
                                               : Text::tr("From the sill at %1 m.").arg(storey.lower_sill, 2),
        storey.lower_sill);
  }
  for (const GuidePair& pair : result.guides) {
    std::vector<Text> brackets;
    for (const Measured& height : pair.bracket_heights)
      brackets.push_back(Text::tr("%1 m").arg(height.value, 2));
    add(pair.of_car ? Text::tr("Distance between the car's guides")
                    : Text::tr("Distance between the counterweight's guides"),
        pair.distance,
        brackets.empty() ? Text::tr("No bracket was seen.")
                         : Text::tr("Brackets at %1").arg(listOf(brackets)));
  }
  return table;
}

}  // namespace plumbline
