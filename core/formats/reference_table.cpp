#include "core/formats/reference_table.h"

#include <cmath>

#include "core/formats/headed_table.h"
#include "core/formats/number_table.h"
#include "core/foundation/base/error.h"
#include "core/foundation/base/names.h"
#include "core/foundation/base/units.h"

namespace plumbline {
namespace {

/// In the order of ReferenceMeasure. Wide enough for any shaft, and narrow enough to catch another unit.
constexpr std::array<std::pair<double, double>, 5> kReferenceRangesMm{
    {{300, 20'000}, {300, 20'000}, {50, 1e6}, {1000, 1e6}, {-500, 500}}};

/// As "12.345" or "1,501" may, which no tape reads as millimetres.
bool mayHaveThousandsMark(const std::string& number) {
  const std::size_t mark = number.find_first_of(".,");
  return mark <= 3 && number.size() == mark + 4;
}

Reference referenceIn(const std::string& measure_cell, const std::string& landing_cell,
                      const std::string& mm_cell) {
  const std::optional<ReferenceMeasure> measure = parseName<ReferenceMeasure>(measure_cell);
  if (!measure)
    throw Error(
        Text::tr("“%1” is no measure. Write one of %2").arg(measure_cell).arg(allNames<ReferenceMeasure>()));
  const double landing = numberIn(landing_cell).value_or(0);
  if (landing < 1 || landing > kHighestReferenceLanding || landing != std::floor(landing))
    throw Error(Text::tr("“%1” is no landing. They count from 1 at the bottom").arg(landing_cell));
  const std::optional<double> millimetres = numberIn(mm_cell);
  if (!millimetres || mayHaveThousandsMark(mm_cell))
    throw Error(Text::tr("“%1” is no length. Write millimetres, without thousands separators or a unit")
                    .arg(mm_cell));
  const Reference reference{*measure, static_cast<int>(landing), *millimetres * kMillimetre};
  if (const std::optional<Text> fault = faultInLength(reference)) throw Error(*fault);
  return reference;
}

}  // namespace

std::vector<Reference> readReferenceTable(const Path& file) {
  std::vector<Reference> references;
  for (const HeadedRow& row : readHeadedTable(file, {"measure", "landing", "mm"}, kMostReferences)) {
    try {
      references.push_back(referenceIn(row.cells[0], row.cells[1], row.cells[2]));
    } catch (const Error& error) {
      throw Error(file, Text::tr("line %1: %2").arg(row.line).arg(error.text()));
    }
  }
  return references;
}

std::optional<Text> faultInLength(const Reference& reference) {
  const auto [least, largest] = kReferenceRangesMm.at(static_cast<std::size_t>(reference.measure));
  if (reference.length >= least * kMillimetre && reference.length <= largest * kMillimetre)
    return std::nullopt;
  return Text::tr("“%1” must be %2 to %3 mm, and is %4 mm")
      .arg(labelOf(reference.measure))
      .arg(least, 0)
      .arg(largest, 0)
      .arg(toMillimetres(reference.length), 1);
}

Text labelOf(ReferenceMeasure measure) {
  return std::array{Text::tr("Width, wall to wall"), Text::tr("Depth, wall to wall"),
                    Text::tr("Sill above the pit floor"), Text::tr("Ceiling above the sill"),
                    Text::tr("Finished floor above the sill")}
      .at(static_cast<std::size_t>(measure));
}

}  // namespace plumbline
