#include <iostream>
#include <memory>

#include "app/commands/command.h"
#include "app/commands/terminal.h"
#include "core/accuracy/evaluation/mounting_study.h"
#include "views/common/shown.h"

namespace plumbline {
namespace {
struct StudyOptions {
  std::optional<std::vector<Mounting>> mountings;
  std::optional<double> seed;
};

void study(const StudyOptions& options) {
  const std::vector<MountingScore> scores =
      studyMountings(options.mountings.value_or(publishedMountings()),
                     static_cast<std::uint64_t>(options.seed.value_or(1)), terminalProgress());
  const auto cell = [](const std::optional<double>& value, double factor) {
    return value ? formatFixed(factor * *value, 3) : "";
  };
  std::cout << "rank,roll:lean,path_rms_mm,angle_rms_deg,coverage_percent\n";
  for (int rank = 0; const MountingScore& score : scores)
    std::cout << ++rank << ',' << nameOf(score.mounting) << ',' << cell(score.path_rms, 1e3) << ','
              << cell(score.angle_rms, 1 / kDegree) << ',' << formatFixed(100 * score.coverage, 1) << '\n';
  say(Text::tr("These figures are simulated."));
}
}  // namespace

Command studyCommand() {
  const auto options = std::make_shared<StudyOptions>();
  return {
      "study",
      Text::tr("Rank mounting angles of a backpack's side lidars by accuracy and coverage"),
      {{"--angles", "ROLL:LEAN[/ROLL:LEAN],...",
        Text::tr("The candidates, in degrees; by default, eleven published ones"),
        [options](const std::string& text) {
          return (options->mountings = parseMountings(text)).has_value();
        }},
       numberArgument("--seed", Text::tr("The same seed gives the same recording"), 0, 1e9, options->seed)},
      [options] { study(*options); }};
}

}  // namespace plumbline
