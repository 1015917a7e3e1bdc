#pragma once

#include <optional>
#include <span>
#include <vector>

#include "core/foundation/geometry/pose.h"
#include "core/foundation/geometry/walls.h"

namespace plumbline {

/// Surfaces farther than this from a wall's expected place are not looked at.
constexpr double kWallSearchDepth = 0.25;

enum class CellKind : std::uint8_t {
  kEmpty,
  kWall,
  kOther,  ///< a door, a rail, a bracket, or the edge of one
};

/// A short stretch of wall. Positions are coordinates on the wall's normal axis.
struct WallCell {
  double along = 0;
  double position = 0;
  int count = 0;
  CellKind kind = CellKind::kEmpty;
};

struct WallLine {
  double position = 0;  ///< the mean across the wall's width
  double sigma = 0;
  std::optional<double> slope;  ///< nothing if too little of the width was seen
};

/// One wall in a horizontal cut through the shaft.
struct WallSection {
  double first_along = 0;
  double cell_width = 0;
  double point_sigma = 0;
  std::vector<WallCell> cells;
  std::optional<WallLine> line;      ///< nothing if the wall was not seen
  std::optional<double> expected{};  ///< where the search for the shaft in a cloud puts it
  bool hidden_by_ledge = false;

  [[nodiscard]] const WallCell* cellAt(double along) const;
  [[nodiscard]] double endAlong() const {
    return first_along + cell_width * static_cast<double>(cells.size());
  }
};

struct Section : PerWall<WallSection> {
  /// The anticlockwise angle of the walls from the axes, robust to one odd wall.
  [[nodiscard]] std::optional<double> turn() const;

  /// `guess`, with each wall that was seen moved to where it was.
  [[nodiscard]] Outline outline(Outline guess) const;
};

/// Finds the four walls among points in plan, and tells wall from what is fixed to it or cut into it.
/// Each wall's points are averaged in cells, the cells are split into surfaces at depth edges, and a
/// least-squares line is fitted to the surface that reaches the corners.
///
/// The walls must lie within a degree or two of the axes. `cloud_noise` is given for a 3D scan, in which
/// sills and soffits show as faces.
Section fitSection(std::span<const Vector2> points, const Outline& guess,
                   std::optional<double> cloud_noise = {});

/// For a wall with too few points to fill its cells, as where one thin ring crosses it. The first `own`
/// points are of the level itself, and must show the wall too. The rest are from the levels around.
std::optional<WallLine> lineThroughFewPoints(std::span<const Vector2> points, std::size_t own, Wall wall,
                                             const Outline& guess, double noise);

}  // namespace plumbline
