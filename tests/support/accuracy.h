#pragma once

#include "tests/support/check.h"
#include "tests/support/scoring.h"

namespace plumbline {

/// A leaning shaft with a bulge, short enough to inspect in half a second.
inline Scenario shortShaft(std::uint64_t seed, Travel travel = Travel::kDown) {
  return makeScenario(Preset::kNewBuild, seed, 16, travel);
}

/// What the product must reach on any sound recording. A gap in the recording may leave `unmeasured` out.
inline void verifyAccurate(const GroundTruth& truth, const Inspection& inspection, double unmeasured = 0.05) {
  const ShaftResult& result = inspection.result;
  QVERIFY2(result.datum == (truth.mount == Mount::kCar ? Datum::kRails : Datum::kPlumb),
           result.reason.english().c_str());
  const Score score = scoreAgainst(truth, inspection);
  qInfo("%s", score.summary().c_str());
  VERIFY_AT_MOST(score.profile_rms, 0.003);
  VERIFY_AT_MOST(score.lean, 0.0002);
  VERIFY_AT_MOST(score.clear, 0.008);
  VERIFY_AT_MOST(score.sill, 0.06);
  VERIFY_AT_MOST(score.path_rms, 0.03);
  VERIFY_AT_MOST(score.unmeasured_share, unmeasured);
}

inline void verifyAccurate(const SimulatedRun& run, double unmeasured = 0.05) {
  verifyAccurate(run.truth, run.inspect(), unmeasured);
}

}  // namespace plumbline
