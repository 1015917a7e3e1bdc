#include "views/common/obstruction_wording.h"

#include <algorithm>

#include "core/foundation/base/units.h"
#include "core/survey/comparison/shaft_change.h"
#include "views/common/shown.h"

namespace plumbline {

QString numberOf(const Obstruction& obstruction) {
  return "#" + QString::number(obstruction.id);
}

Table obstructionsTable(const std::vector<Obstruction>& obstructions, const std::vector<BoxSide>& clear_box) {
  Table table{
      shownAll({Text::tr("No."), Text::tr("Kind"), Text::tr("Role"), Text::tr("Wall"), Text::tr("Depth (mm)"),
                Text::tr("Heights"), Text::tr("Along the wall (m)"), Text::tr("Width (mm)")}),
      {},
      {}};
  for (const Obstruction& one : obstructions) {
    const bool governs = std::ranges::count(clear_box, std::optional(one.id), &BoxSide::obstruction) > 0;
    table.rows.push_back(
        {numberOf(one), shown(labelOf(one.kind)),
         shown(governs ? Text::tr("%1, sets the clear box").arg(labelOf(one.role)) : labelOf(one.role)),
         titleOf(one.wall), sizeText(one.depth, 0),
         shown(Text::tr("%1 to %2 m").arg(one.box.min().z(), 2).arg(one.box.max().z(), 2)),
         heightText(one.along, 2), sizeText(one.box.sizes()[alongAxis(one.wall)], 0)});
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
  const Text spot = Text::tr(
      "The floor is known only from the one spot that the rangefinder met, which may be a plinth or a sump.");
  add(Text::tr("Pit depth"), heights.pit_depth,
      heights.floor == FloorSight::kUnseen ? Text::tr("The floor was not seen.")
      : !heights.pit_depth                 ? landing_unseen
      : heights.floor == FloorSight::kSpot ? spot
                                           : Text::tr("From the floor to the lowest sill."));
  add(Text::tr("Headroom"), heights.headroom,
      !heights.ceiling   ? Text::tr("The ceiling was not seen.")
      : heights.headroom ? Text::tr("From the highest sill to the ceiling.")
                         : landing_unseen);
  add(Text::tr("Travel"), heights.travel,
      heights.travel ? Text::tr("From the lowest sill to the highest.") : landing_unseen);
  for (int number = 0; const FloorToFloor& storey : heights.storeys)
    add(Text::tr("Floor to floor, storey %1").arg(++number), storey.rise,
        storey.rise ? Text::tr("From the sill at %1 m.").arg(storey.lower_sill, 2) : landing_unseen,
        storey.lower_sill);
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
