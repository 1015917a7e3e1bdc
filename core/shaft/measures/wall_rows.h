#pragma once

#include <span>
#include <vector>

#include "core/shaft/measures/wall_faces.h"
#include "core/shaft/walls/survey_errors.h"

namespace plumbline {

/// A 0.55 m door, and the untrusted cells at its edges.
constexpr double kNarrowestGap = 0.62;
constexpr double kDeepestCorbel = 0.4;

/// A stretch along a wall.
struct Interval {
  double from = 0;
  double to = 0;

  [[nodiscard]] double size() const { return to - from; }
  [[nodiscard]] double middle() const { return (from + to) / 2; }
};

/// A level at which the wall, or something that covers it, was seen.
struct WallRow {
  const Slab* slab = nullptr;
  double position = 0;
  double noise = 0;
  double width = 0;
  Interval widest_gap{};
  long behind = 0;  ///< points through the gap; with none, it may be the lidar's blind sector or a shadow
  bool may_be_open = false;  ///< it has those, or too few points to tell

  [[nodiscard]] double height() const { return heightOf(slab->level); }
  [[nodiscard]] bool open() const { return widest_gap.size() >= kNarrowestGap && may_be_open; }
  /// A point this close to the wall's face is on it.
  [[nodiscard]] double onWallWithin() const;
};

/// One wall from the bottom up, with the widest gap in it at each level. It refers to its arguments.
class WallRows {
 public:
  WallRows(const Cloud& cloud, const WallSurvey& survey, const WallFaces& faces, Wall wall,
           const SurveyErrors& errors);

  [[nodiscard]] Wall wall() const { return wall_; }
  [[nodiscard]] std::size_t size() const { return rows_.size(); }
  const WallRow& operator[](std::size_t i) const { return rows_[i]; }
  /// With both ends, as far as there are rows.
  [[nodiscard]] std::span<const WallRow> between(std::size_t first, std::size_t last) const;
  /// Whether levels are missing between two neighbouring rows.
  [[nodiscard]] bool missingBetween(std::size_t a, std::size_t b) const;

  [[nodiscard]] double along(const CloudPoint& point) const { return point.plan(alongAxis(wall_)); }
  [[nodiscard]] double proud(const CloudPoint& point) const { return faces_.proud(wall_, placeOf(point)); }
  [[nodiscard]] bool onWall(const CloudPoint& point, const WallRow& row) const;
  /// The points within `reach` of `middle` that are between `least` and `most` proud of the wall.
  [[nodiscard]] long countAt(const WallRow& row, double middle, double reach, double least,
                             double most) const;

 private:
  [[nodiscard]] Interval emptyPartOf(const WallRow& row) const;
  void examineGap(WallRow& row, const Interval& whole) const;

  Wall wall_;
  const WallFaces& faces_;
  const SurveyErrors& errors_;
  std::vector<WallRow> rows_;
};

}  // namespace plumbline
