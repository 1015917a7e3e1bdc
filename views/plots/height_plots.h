#pragma once

#include <QString>
#include <optional>
#include <vector>

#include "core/foundation/results/shaft_result.h"

namespace plumbline {

struct Range {
  double low = 0;
  double high = 0;

  [[nodiscard]] double size() const { return high - low; }
  [[nodiscard]] double middle() const { return (low + high) / 2; }
};

/// One quantity against height. Values are in metres and are shown in millimetres.
struct HeightPlot {
  QString title;
  std::vector<ProfileRow> rows;
  Range values;
  std::optional<Range> allowed;  ///< shaded as the tolerance
  std::optional<double> mark;    ///< a dashed line
};

/// Plots that stand side by side on one height axis.
struct HeightPlots {
  std::vector<HeightPlot> plots;
  QString caption;
  Range heights;
  std::vector<double> sills;
};

/// One for each wall, on a common scale; none without a datum.
HeightPlots verticalityPlots(const ShaftResult& result);

HeightPlots sizePlots(const ShaftResult& result);

}  // namespace plumbline
