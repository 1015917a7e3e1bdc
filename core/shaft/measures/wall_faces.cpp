#include "core/shaft/measures/wall_faces.h"

#include <algorithm>

#include "core/foundation/base/parallel.h"
#include "core/foundation/base/statistics.h"
#include "core/foundation/results/obstruction.h"
#include "core/shaft/walls/level_series.h"

namespace plumbline {
namespace {

struct FaceModelOptions {
  int swelling_reach = 3;  ///< in cells, of the median that follows a bulge
  std::size_t fewest_swelling_cells = 3;
  std::size_t noise_points_per_level = 600;
  double widest_residual_m = 0.1;
  std::size_t fewest_residuals = 8;
  int noise_reach = 5;  ///< in levels
};
constexpr FaceModelOptions kFaceModel;

}  // namespace

WallFaces::WallFaces(const Cloud& cloud, const WallSurvey& survey) : first_level_(survey.front().level) {
  parallelFor(kWalls.size(), [&](std::size_t i) {
    layRows(survey, kWalls.at(i));
    measureNoise(cloud, survey, kWalls.at(i));
  });
}

void WallFaces::layRows(const WallSurvey& survey, Wall wall) {
  LevelSeries middles;
  LevelSeries positions;
  LevelSeries slopes;
  for (const auto& [level, sections] : survey) {
    const WallSection& section = sections[wall];
    if (!section.line) continue;
    if (!section.cells.empty())
      middles.add(level,
                  section.first_along + section.cell_width * static_cast<double>(section.cells.size()) / 2);
    positions.add(level, section.line->position);
    if (section.line->slope) slopes.add(level, *section.line->slope);
  }
  if (positions.levels.empty()) positions.add(first_level_, meanOutline(survey)[wall]);
  // One level's slope tips over a bulge.
  slopes = slopes.runningMedian(kLedgeReach);
  std::vector<Row>& rows = rows_[wall];
  for (int level = first_level_; level <= survey.back().level; ++level)
    rows.push_back({middles.at(level), positions.at(level), slopes.at(level)});
  for (const auto& [level, sections] : survey) {
    const WallSection& section = sections[wall];
    if (!section.line) continue;
    Row& row = rows[level - first_level_];
    row.first_along = section.first_along;
    row.cell_width = section.cell_width;
    // A median of neighbours follows a bulge, and not something small that was taken for wall.
    const auto count = std::ssize(section.cells);
    for (std::ptrdiff_t i = 0; i < count; ++i) {
      std::vector<double> near;
      for (auto k = std::max<std::ptrdiff_t>(0, i - kFaceModel.swelling_reach);
           k < std::min(count, i + kFaceModel.swelling_reach + 1); ++k) {
        const WallCell& cell = section.cells[k];
        if (cell.kind == CellKind::kWall)
          near.push_back(cell.position - row.position - row.slope * (cell.along - row.middle));
      }
      row.swelling.push_back(near.size() < kFaceModel.fewest_swelling_cells ? 0 : median(std::move(near)));
    }
  }
}

void WallFaces::measureNoise(const Cloud& cloud, const WallSurvey& survey, Wall wall) {
  LevelSeries noises;
  for (std::size_t i = 0; i < survey.size(); ++i) {
    const std::vector<CloudPoint>& points = cloud.slabs[i].points;
    std::vector<double> residuals;
    for (std::size_t k = 0; k < points.size(); k += points.size() / kFaceModel.noise_points_per_level + 1) {
      const WallCell* cell = survey[i].section[wall].cellAt(points[k].plan(alongAxis(wall)));
      if (cell == nullptr || cell->kind != CellKind::kWall) continue;
      const double residual = proud(wall, placeOf(points[k]));
      if (std::abs(residual) < kFaceModel.widest_residual_m) residuals.push_back(residual);
    }
    if (residuals.size() >= kFaceModel.fewest_residuals)
      noises.add(survey[i].level, robustSigma(std::move(residuals)));
  }
  noises = noises.runningMedian(kFaceModel.noise_reach);
  for (int level = first_level_; Row & row : rows_[wall]) row.noise = noises.at(level++);
}

const WallFaces::Row& WallFaces::rowAt(Wall wall, int level) const {
  return rows_[wall][std::clamp(level - first_level_, 0, static_cast<int>(rows_[wall].size()) - 1)];
}

double WallFaces::position(Wall wall, double along, int level) const {
  const Row& row = rowAt(wall, level);
  const double on_line = row.position + row.slope * (along - row.middle);
  if (row.swelling.empty()) return on_line;
  const double cell = std::clamp((along - row.first_along) / row.cell_width, 0.0,
                                 static_cast<double>(row.swelling.size() - 1));
  return on_line + row.swelling[static_cast<std::size_t>(cell)];
}

double WallFaces::proud(Wall wall, const Vector3& point) const {
  return inwardSign(wall) *
         (point[normalAxis(wall)] - position(wall, point[alongAxis(wall)], levelOf(point.z())));
}

double WallFaces::proudOfSteps(Wall wall, const Vector3& point) const {
  const Vector3 step = kLevelSpacing * Vector3::UnitZ();
  return std::min({proud(wall, point - step), proud(wall, point), proud(wall, point + step)});
}

void setLedgesAndNichesAside(WallSurvey& survey, Wall wall) {
  constexpr double kShallowestNiche = 0.08;
  LevelSeries inward;
  for (const auto& [level, section] : survey) {
    if (section[wall].line) inward.add(level, inwardSign(wall) * section[wall].line->position);
  }
  const LevelSeries usual = inward.runningMedian(kLedgeReach);
  const auto proud_at = [&](int level) { return inward.at(level) - usual.at(level); };
  for (auto& [level, sections] : survey) {
    WallSection& section = sections[wall];
    if (!section.line) continue;
    const double proud = proud_at(level);
    const double least = kLeastObstruction + 2 * section.line->sigma;
    // A level at a ledge's edge holds some of both.
    const bool on_ledge =
        proud > least || (proud > least / 4 && std::max(proud_at(level - 1), proud_at(level + 1)) > least);
    if (!on_ledge && proud > -kShallowestNiche) continue;
    section.line.reset();
    section.hidden_by_ledge = on_ledge;
    for (WallCell& cell : section.cells) {
      if (cell.kind == CellKind::kWall) cell.kind = CellKind::kOther;
    }
  }
}

}  // namespace plumbline
