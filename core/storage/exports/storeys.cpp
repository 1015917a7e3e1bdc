#include "core/storage/exports/storeys.h"

#include "core/foundation/results/shaft_result.h"
#include "core/survey/findings/notes.h"

namespace plumbline {

std::vector<Storey> storeysOf(const ShaftResult& result, const JobDetails& job) {
  if (result.form != ShaftForm::kRectangular)
    throw Error(Text::tr("the shaft is not rectangular, so there are no measured walls to draw"));
  std::vector<Storey> storeys{
      {"Pit", result.from_pit_floor ? 0 : result.lowest_height, result.highest_height}};
  for (std::size_t i = 0; i < result.landings.size(); ++i) {
    const double sill = result.landings[i].sill_height.value;
    if (i == 0 || sill > storeys.back().bottom + 0.3)
      storeys.push_back({"Landing " + job.landingName(i), sill, std::exchange(storeys.back().top, sill)});
    storeys.back().doors.push_back(result.landings[i]);
  }
  return storeys;
}

}  // namespace plumbline
