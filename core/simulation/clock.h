#pragma once

#include "core/foundation/base/time.h"

namespace plumbline {

class SimulationClock {
 public:
  virtual ~SimulationClock() = default;
  [[nodiscard]] virtual Time now() const = 0;
};

}  // namespace plumbline
