#pragma once

#include <string>
#include <vector>

namespace plumbline {

struct ToleranceBand {
  double up_to_height = 0;  ///< infinite for an open-ended band
  double limit = 0;
};

struct Tolerance {
  std::string name;
  std::string source;
  std::vector<ToleranceBand> bands;  ///< ascending

  /// Throws an Error if no band reaches that high.
  [[nodiscard]] double limitFor(double shaft_height) const;
};

/// Throws an Error that gives the line and the cause.
Tolerance parseTolerance(const std::string& yaml);

}  // namespace plumbline
