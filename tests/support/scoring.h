#pragma once

#include <string>

#include "core/engine/pipelines/recording_inspection.h"
#include "core/simulation/ground_truth.h"
#include "core/survey/inspection/inspection.h"

namespace plumbline {

/// An inspection's errors against the simulator's truth, in metres. Each is the worst over the four walls,
/// and a figure that is missing is infinitely wrong.
struct Score {
  double profile_rms = 0;
  double lean = 0;
  double clear = 0;
  double sill = 0;  ///< infinite if the number of landings is wrong
  double path_rms = 0;
  double median_sigma = 0;
  double unmeasured_share = 0;
  int rows = 0;
  int rows_within_two_sigma = 0;
  double lean_sigmas = 0;  ///< the error in units of its stated sigma
  double clear_sigmas = 0;

  [[nodiscard]] std::string summary() const;
};

/// The path is compared as it is, with no alignment: both are in the shaft frame.
Score scoreAgainst(const GroundTruth& truth, const Inspection& inspection);

struct SimulatedRun {
  Recording recording;
  GroundTruth truth;
  InspectionSettings settings;  ///< with the scenario's mount

  explicit SimulatedRun(const Scenario& scenario);

  [[nodiscard]] Inspection inspect() const { return inspectRecording(recording, settings); }
  RecordedStream& stream(StreamKind kind);

  template <class Sample>
  void change(StreamKind kind, const auto& edit) {
    for (Measurement& measurement : stream(kind).measurements) edit(std::get<Sample>(measurement));
  }
};

/// A cable-hung shaft whose size, lean, unevenness, swing, draught and travel all follow from the seed.
Scenario variedScenario(std::uint64_t seed);

}  // namespace plumbline
