#include "core/shaft/walls/wall_samples.h"

#include <cmath>

namespace plumbline {
namespace {

/// Deep enough for each sheet of a doubled wall, and short of a door's leaf or the wall's far face.
constexpr double kSampledDepth = 0.05;

std::vector<SampledCell> cellsOn(const ScannedLevel& level, Wall wall) {
  const WallSection& section = level.section[wall];
  const double middle = (section.first_along + section.endAlong()) / 2;
  std::vector<SampledCell> cells(section.cells.size(), {level.level, wall});
  for (const auto& [plan, set_up] : level.points) {
    const double along = plan[alongAxis(wall)];
    const double off_line =
        plan[normalAxis(wall)] - section.line->position - section.line->slope.value_or(0) * (along - middle);
    if (std::abs(off_line) > kSampledDepth) continue;
    const WallCell* cell = section.cellAt(along);
    // The cells at the ends may hold some of the next wall.
    if (cell == nullptr || cell->kind != CellKind::kWall || cell == &section.cells.front() ||
        cell == &section.cells.back())
      continue;
    cells[cell - section.cells.data()].samples.push_back({static_cast<float>(off_line), set_up});
  }
  return cells;
}

}  // namespace

std::vector<SampledCell> sampleWalls(std::span<const ScannedLevel> levels) {
  std::vector<SampledCell> all;
  for (const ScannedLevel& level : levels) {
    for (const Wall wall : kWalls) {
      if (!level.section[wall].line) continue;
      for (SampledCell& cell : cellsOn(level, wall)) {
        if (!cell.samples.empty()) all.push_back(std::move(cell));
      }
    }
  }
  return all;
}

}  // namespace plumbline
