#pragma once

#include "core/foundation/results/shaft_result.h"
#include "core/survey/findings/notes.h"

namespace plumbline {

/// From one sill to the next. Doors on two sides at one height share a storey.
struct Storey {
  std::string name;
  double bottom = 0;
  double top = 0;
  std::vector<Landing> doors{};
};

/// The first is the pit. Throws an Error for a shaft whose shape was not measured.
std::vector<Storey> storeysOf(const ShaftResult& result, const JobDetails& job);

}  // namespace plumbline
