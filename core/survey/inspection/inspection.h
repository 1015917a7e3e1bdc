#pragma once

#include "core/foundation/base/progress.h"
#include "core/foundation/geometry/cloud.h"
#include "core/foundation/geometry/trajectory.h"
#include "core/foundation/results/shaft_result.h"
#include "core/foundation/sensors/recording.h"
#include "core/shaft/measures/wall_regions.h"
#include "core/shaft/walls/deviation_map.h"
#include "core/shaft/walls/shaft_shape.h"
#include "core/survey/findings/notes.h"
#include "core/survey/imaging/album.h"
#include "core/survey/inspection/settings.h"

namespace plumbline {

/// The session's name in a command's output folder.
constexpr const char* kSessionFileName = "session.plumb";

/// Everything computed from a shaft's recording. Views and reports share it and never change it.
struct Inspection {
  InspectionSettings settings;
  ShaftResult result;
  Trajectory shaft_from_base;
  Cloud cloud;
  ShaftShape shape{};
  PerWall<DeviationMap> deviations{};
  Album album{};
  PhotoLoader load_photo{};            ///< set once it is in a session
  Notes notes{};                       ///< as they were when this was made or loaded
  PerWall<WallGrid> inward_grids{};    ///< what a fit check is made from; empty without a datum
  std::optional<Text> why_no_datum{};  ///< the reason, unless a check fails

  [[nodiscard]] bool hasInwardGrids() const { return !inward_grids[Wall::kFront].depths.empty(); }
};

/// Sets the shape and the deviation maps, which are quick to make from the cloud and so are not stored.
void deriveSurfaces(Inspection& inspection);

}  // namespace plumbline
