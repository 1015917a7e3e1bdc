#pragma once

#include "core/base/progress.h"
#include "core/engine/settings.h"
#include "core/findings/notes.h"
#include "core/geometry/trajectory.h"
#include "core/imaging/album.h"
#include "core/inspection/result.h"
#include "core/inspection/wall_regions.h"
#include "core/mapping/cloud.h"
#include "core/mapping/deviation_map.h"
#include "core/mapping/shaft_shape.h"
#include "core/sensors/recording.h"
#include "core/space/floor_plan.h"

namespace plumbline {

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

/// The whole method, from raw measurements to the verdict. Throws an Error if they are not of a shaft.
Inspection inspectRecording(const Recording& recording, const InspectionSettings& settings,
                            const Progress& progress = {});

}  // namespace plumbline
