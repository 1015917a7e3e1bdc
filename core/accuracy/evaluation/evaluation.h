#pragma once

#include <string_view>

#include "core/foundation/results/chart.h"
#include "core/foundation/results/shaft_result.h"

namespace plumbline {

/// A figure for programs: SI units, pixels, ratios or a count.
struct Figure {
  std::string key;
  double value = 0;
};

enum class ErrorUnit : std::uint8_t { kMetres, kPixels, kAcceleration };

struct Residual {
  std::string name;  ///< empty along a path
  double place = 0;  ///< seconds from the start of a path, or the number in the list
  double error = 0;
};

/// How well measurements agree with a reference or a model, in a form common to every check and calibration.
struct Evaluation {
  std::vector<Figure> figures;
  std::vector<Text> sentences;  ///< the figures for people
  std::vector<Residual> residuals;
  ErrorUnit unit = ErrorUnit::kMetres;
  std::vector<Chart> other_charts;
  std::optional<Verdict> verdict;  ///< only where there is a limit
  Warnings warnings;

  /// An empty name stands for its number in the list.
  void addResidual(const std::string& name, double error);
  /// Throws std::out_of_range if the data could not give it.
  [[nodiscard]] double figure(std::string_view key) const;
  /// The sentences, the warnings, and a line on each residual that has a name.
  [[nodiscard]] std::vector<Text> lines() const;
  /// That of the residuals comes first.
  [[nodiscard]] std::vector<Chart> charts() const;
  [[nodiscard]] std::string json() const;
};

}  // namespace plumbline
