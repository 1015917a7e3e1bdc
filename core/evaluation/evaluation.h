#pragma once

#include <optional>

#include "core/base/text.h"
#include "core/inspection/result.h"

namespace plumbline {

/// A figure for programs: metres, radians, ratios or a count.
struct Figure {
  std::string key;
  double value = 0;
};

struct Residual {
  std::string name;  ///< empty along a path
  double place = 0;  ///< seconds from the start of a path, or the number in the list
  double metres = 0;
};

/// The outcome of comparing measurements with a reference, in a form common to every kind of comparison.
struct Evaluation {
  std::vector<Figure> figures;
  std::vector<Text> sentences;  ///< the figures for people
  std::vector<Residual> residuals;
  std::optional<Verdict> verdict;  ///< only where there is a limit
  Warnings warnings;

  /// Throws std::out_of_range if the data could not give it.
  [[nodiscard]] double figure(std::string_view key) const;
  /// A line for people on each residual that has a name.
  [[nodiscard]] std::vector<Text> residualLines() const;
  [[nodiscard]] std::string json() const;
};

}  // namespace plumbline
