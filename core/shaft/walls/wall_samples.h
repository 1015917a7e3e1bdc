#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <vector>

#include "core/shaft/walls/wall_section.h"

namespace plumbline {

struct ScannedPoint {
  std::array<float, 2> plan{};
  std::uint16_t set_up = 0;
};

/// Some of a level's points, each with the scan that it is from, and the walls that were found there.
struct ScannedLevel {
  int level = 0;
  std::vector<ScannedPoint> points{};
  Section section{};
};

struct WallSample {
  float off_line = 0;  ///< along the wall's normal axis
  std::uint16_t set_up = 0;
};

/// The points on a piece of wall so small that its own shape hardly parts them.
struct SampledCell {
  int level = 0;
  Wall wall = Wall::kFront;
  std::vector<WallSample> samples{};
};

/// In the order of the levels. None is empty.
std::vector<SampledCell> sampleWalls(std::span<const ScannedLevel> levels);

}  // namespace plumbline
