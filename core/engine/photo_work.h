#pragma once

#include "core/engine/inspection.h"
#include "core/session/session.h"

namespace plumbline {

/// Reads photographs from a session file, through a connection of its own.
PhotoLoader photoLoaderOf(const Path& session);

/// Places the session's photographs, colours the cloud, paints the walls, and returns what it suggests.
Findings addPhotographs(Inspection& inspection, const Session& session, const Recording& recording,
                        const Progress& progress);

}  // namespace plumbline
