#pragma once

#include <cstdint>

#include "core/foundation/base/text.h"

namespace plumbline {

enum class ChartStyle : std::uint8_t { kLine, kDots, kBars, kLogarithmic };

struct ChartSeries {
  Text name;  ///< may be empty if there is only one
  std::vector<double> x{};
  std::vector<double> y{};

  void add(double across, double up) {
    x.push_back(across);
    y.push_back(up);
  }
};

struct ChartAxis {
  Text title;
  bool is_size = false;  ///< its values are metres, and are shown in millimetres or inches
};

/// What to plot, for the window and the report alike.
struct Chart {
  ChartStyle style = ChartStyle::kLine;
  ChartAxis x;
  ChartAxis y;
  std::vector<ChartSeries> series;
  std::vector<std::string> bar_names{};
};

/// An evaluation as a session keeps it for its report.
struct AccuracyCheck {
  Text title;
  std::string date;
  std::vector<Text> lines;
  std::vector<Chart> charts;
};

}  // namespace plumbline
