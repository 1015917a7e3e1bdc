#pragma once

#include "core/shaft/measures/landings.h"
#include "core/shaft/obstructions/measured_piece.h"

namespace plumbline {

/// Two guide rails, by their places in the list of pieces.
struct FoundGuides {
  std::array<std::size_t, 2> rails{};
  GuidePair pair{};
};

struct EquipmentClues {
  const WallFaces& faces;
  const SurveyErrors& errors;
  const std::vector<FoundLanding>& landings;
  double surveyed_height = 0;
  bool on_a_car = false;  ///< so there are rails, whether they show or not
};

/// Gives guide rails, their brackets, ropes and door gear their kinds. The car's rails come first.
std::vector<FoundGuides> recogniseEquipment(std::vector<MeasuredPiece>& pieces, const EquipmentClues& clues);

}  // namespace plumbline
