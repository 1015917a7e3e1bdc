#pragma once

#include "core/survey/inspection/inspection.h"

namespace plumbline {

// The criteria are the design size, the tolerance and the required heights. They and the obstructions' roles
// change no measurement, so a shaft is judged by new ones without its raw data. Its frame stays where it is.

/// Sets the tolerance, the clear box, the fit and the verdict from the measurements and the settings.
void judgeBySettings(Inspection& inspection);

/// Whether `settings` differ from the inspection's in their criteria and in nothing else, and it holds all
/// that judging takes. One from an older session may not.
bool needsOnlyJudging(const Inspection& inspection, const InspectionSettings& settings);
/// Takes over the criteria of `settings`, and judges by them.
void followCriteria(Inspection& inspection, const InspectionSettings& settings);

/// Whether its obstructions have the roles that `choices` give them.
bool followsRoles(const Inspection& inspection, const std::vector<RoleChoice>& choices);
/// Gives them those roles, with the clear box, fit and verdict that follow.
void followRoles(Inspection& inspection, const std::vector<RoleChoice>& choices);

}  // namespace plumbline
