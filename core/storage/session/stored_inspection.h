#pragma once

#include <optional>

#include "core/storage/session/session.h"
#include "core/storage/session/session_file.h"
#include "core/survey/inspection/inspection.h"

namespace plumbline {

/// Reads photographs from a session file, through a connection of its own.
PhotoLoader photoLoaderOf(const Path& session);

void storeSettings(Session& session, const InspectionSettings& settings);

/// The defaults, if the session has none.
InspectionSettings loadSettings(const Session& session);

/// The findings are tied to the rig's path, `shaft_from_base`. The caller commits.
void storeNotes(Session& session, const Notes& notes, const Trajectory& shaft_from_base);
std::vector<RoleChoice> loadRoles(const Session& session);
Notes loadNotes(const Session& session, const Trajectory& shaft_from_base);

/// The caller commits.
void addCheck(Session& session, const AccuracyCheck& check);

/// Replaces the session's settings, cached results and findings. The caller commits.
void storeInspection(Session& session, const Inspection& inspection);

/// Throws an Error unless the file is an inspected session.
Inspection loadInspected(const Path& file, const Progress& progress = {});
/// Nothing if the session has not been inspected yet.
std::optional<Inspection> loadInspection(const Session& session, const Progress& progress = {});

}  // namespace plumbline
