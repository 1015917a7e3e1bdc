#pragma once

#include "core/shaft/measures/wall_survey.h"

namespace plumbline {

/// The four walls as whole surfaces, carried on behind whatever hides them and across their openings.
class WallFaces {
 public:
  WallFaces(const Cloud& cloud, const WallSurvey& survey);

  /// The face's coordinate on its normal axis.
  [[nodiscard]] double position(Wall wall, double along, int level) const;
  /// How far a point lies in front of the wall.
  [[nodiscard]] double proud(Wall wall, const Vector3& point) const;
  /// The same from the innermost face within a level of it, so that a step between two pours is not proud.
  [[nodiscard]] double proudOfSteps(Wall wall, const Vector3& point) const;
  /// The scatter of single points about the face.
  [[nodiscard]] double noise(Wall wall, int level) const { return rowAt(wall, level).noise; }

 private:
  struct Row {
    double middle = 0;  ///< the `along` at which `position` holds
    double position = 0;
    double slope = 0;
    double first_along = 0;
    double cell_width = 1;
    std::vector<double> swelling{};  ///< each cell's departure from the line
    double noise = 0;
  };

  [[nodiscard]] const Row& rowAt(Wall wall, int level) const;
  void layRows(const WallSurvey& survey, Wall wall);
  void measureNoise(const Cloud& cloud, const WallSurvey& survey, Wall wall);

  int first_level_;
  PerWall<std::vector<Row>> rows_;
};

/// A ledge or a niche right across a wall passes for the wall at its own levels. This forgets it there.
void setLedgesAndNichesAside(WallSurvey& survey, Wall wall);

}  // namespace plumbline
