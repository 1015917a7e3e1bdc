#pragma once

#include <optional>

#include "core/engine/inspection.h"
#include "core/session/session.h"

namespace plumbline {

void storeSettings(Session& session, const InspectionSettings& settings);

/// The defaults, if the session has none.
InspectionSettings loadSettings(const Session& session);

/// Replaces the session's settings and cached results. The caller commits.
void storeInspection(Session& session, const Inspection& inspection);

/// Nothing if the session has not been inspected yet.
std::optional<Inspection> loadInspection(const Session& session, const Progress& progress = {});

}  // namespace plumbline
