#pragma once

#include "core/foundation/base/progress.h"
#include "core/foundation/geometry/cloud.h"
#include "core/foundation/geometry/trajectory.h"
#include "core/foundation/results/result.h"
#include "core/foundation/sensors/recording.h"
#include "core/rooms/plan/floor_plan.h"
#include "core/shaft/measures/wall_regions.h"
#include "core/shaft/walls/deviation_map.h"
#include "core/shaft/walls/shaft_shape.h"
#include "core/survey/findings/notes.h"
#include "core/survey/imaging/album.h"
#include "core/survey/inspection/settings.h"

namespace plumbline {

/// The session's name in a command's output folder.
constexpr const char* kSessionFileName = "session.plumb";

/// Everything computed from a recording. Views and reports share it and never change it.
struct Inspection {
  InspectionSettings settings;
  InspectionResult result;
  Trajectory shaft_from_base;
  Cloud cloud;
  ShaftShape shape{};
  PerWall<DeviationMap> deviations{};
  FloorPlan plan{};  ///< of a space
  Album album{};
  PhotoLoader load_photo{};          ///< set once it is in a session
  Notes notes{};                     ///< as they were when this was made or loaded
  PerWall<WallGrid> inward_grids{};  ///< what the fit check is made from, if there is one
};

/// Sets the shape and the deviation maps, which are quick to make from the cloud and so are not stored.
void deriveSurfaces(Inspection& inspection);

/// Whether its obstructions have the roles that `choices` give them.
bool followsRoles(const Inspection& inspection, const std::vector<RoleChoice>& choices);
/// Gives them those roles, with the clear box, fit and verdict that follow. The frame stays where it is.
void followRoles(Inspection& inspection, const std::vector<RoleChoice>& choices);

}  // namespace plumbline
