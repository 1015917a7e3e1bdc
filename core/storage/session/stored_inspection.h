#pragma once

#include <optional>

#include "core/storage/session/session.h"
#include "core/storage/session/session_file.h"
#include "core/survey/inspection/survey.h"

namespace plumbline {

/// Reads photographs from a session file, through a connection of its own.
PhotoLoader photoLoaderOf(const Path& session);

void storeSettings(Session& session, const InspectionSettings& settings);

/// The defaults, if the session has none.
InspectionSettings loadSettings(const Session& session);

/// The findings are tied to the rig's path, `frame_from_base`. The caller commits.
void storeNotes(Session& session, const Notes& notes, const Trajectory& frame_from_base);
std::vector<RoleChoice> loadRoles(const Session& session);
Notes loadNotes(const Session& session, const Trajectory& frame_from_base);

/// The caller commits.
void addCheck(Session& session, const AccuracyCheck& check);

/// These replace the session's settings, cached results and findings. The caller commits.
void storeSurvey(Session& session, const Inspection& inspection);
void storeSurvey(Session& session, const MappedRoom& room);
/// Only the settings and the result, which are all that judging again changes. The caller commits.
void storeJudgement(Session& session, const Inspection& inspection);

/// Nothing if the session has not been inspected or mapped yet.
std::optional<Survey> loadSurvey(const Session& session, const Progress& progress = {});
/// Throws an Error unless the file is a session that has been.
Survey loadSurveyed(const Path& file, const Progress& progress = {});
/// The same, and it must be of a shaft.
Inspection loadInspected(const Path& file, const Progress& progress = {});

}  // namespace plumbline
