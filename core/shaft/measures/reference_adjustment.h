#pragma once

#include "core/foundation/results/shaft_result.h"
#include "core/shaft/walls/survey_errors.h"

namespace plumbline {

// References are observations of the survey's error modes. With the modes' coefficients as unknowns of unit
// prior variance, one linear least-squares problem gives the errors themselves, and the modes that are left.

/// What the survey says where a reference was taken. The sigma is that of the spot alone.
struct ReferenceReading {
  Reference reference;
  std::optional<Measured> surveyed{};
  int axis = 0;       ///< of a size, in the frame of the errors
  double height = 0;  ///< of the landing's sill
};

/// What the references show to be wrong with a survey.
struct SurveyCorrection {
  Vector2 size_error = Vector2::Zero();  ///< as shares, along x and y
  ByLevel height_error{};
  std::vector<SizeMode> size_modes{};
  std::vector<HeightMode> height_modes{};
  std::optional<double>
      floor_error{};  ///< how far above the pit floor its heights began, if sills were taped
};

struct ReferenceAdjustment {
  std::vector<ReferenceFit> fits;              ///< in the order of the readings
  std::optional<SurveyCorrection> correction;  ///< nothing if no reference was used, or for a point cloud
};

/// A reference that disagrees with the rest is left out. If it cannot be told which of several, they all are.
ReferenceAdjustment adjustToReferences(const std::vector<ReferenceReading>& readings,
                                       const SurveyErrors& errors, FloorSight floor);

/// The standard deviation of a taped length.
double tapeSigma(double length);

}  // namespace plumbline
