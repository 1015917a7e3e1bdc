#pragma once

#include "core/foundation/base/random.h"
#include "tests/support/scoring.h"

namespace plumbline {

/// The mean drag that goes with the gusts, from a random side. `gustiness` is a share of the air's speed.
void addSteadyDraught(MotionSpec& motion, double gustiness, Random& random);

/// A varied shaft, with a flawed lidar and rangefinder, a steady draught and perhaps a plinth or a rough
/// ride, all drawn from the seed.
Scenario siteScenario(std::uint64_t seed);

/// As an inspector would tape them: the width at the lowest and the highest landing, and those two sills.
std::vector<Reference> tapedReferences(const Scenario& scenario, const GroundTruth& truth);

/// Of one kind of figure.
struct FigureErrors {
  std::vector<double> errors;
  std::vector<double> sigmas;

  void add(const Measured& measured, double truth);
  [[nodiscard]] double shareWithin(double stated_sigmas) const;
};

struct SiteTally {
  FigureErrors leans;
  FigureErrors clear_sizes;
  FigureErrors sills;  ///< without references, from what the rangefinder met
  int shafts = 0;
  int unmeasured = 0;  ///< with no datum, or the wrong number of landings
  int decided = 0;     ///< verdicts of pass or fail
  int wrong = 0;
  int references = 0;
  int references_unused = 0;
};

struct SiteTrials {
  SiteTally untaped;
  SiteTally taped;
};

SiteTrials runSiteTrials(std::uint64_t first_seed, int shafts);

}  // namespace plumbline
