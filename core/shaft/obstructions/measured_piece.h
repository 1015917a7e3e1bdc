#pragma once

#include "core/foundation/results/obstruction.h"
#include "core/shaft/obstructions/pieces.h"
#include "core/shaft/walls/survey_errors.h"

namespace plumbline {

/// An obstruction, with what recognising it needs.
struct MeasuredPiece {
  Obstruction obstruction;
  Piece piece;
  double gap = 0;  ///< between its wall and the nearest that was seen of it
};

/// A stretch of a piece's height, and its outermost face there as seen from across the shaft.
struct BandFace {
  Measured position;
  Vector3 middle;  ///< of the points on that face
};

/// The faces that `side` of the clear box would meet, band by band. Each is found by mean shift
/// from the outermost points. `noise` is that of single points.
std::vector<BandFace> facesTowards(const Piece& piece, Wall side, double noise);

/// Sets all but the id and the roles. The kind says only how it stands: on a wall, up one, or free.
MeasuredPiece measurePiece(Piece piece, const WallFaces& faces, const SurveyErrors& errors);

}  // namespace plumbline
