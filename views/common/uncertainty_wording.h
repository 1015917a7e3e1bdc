#pragma once

#include "views/common/result_wording.h"

namespace plumbline {

/// Each headline figure's ±, what would shrink it most, and its causes.
Table budgetsTable(const ShaftResult& result);
Text howPartsAdd();
Text whyNoBudgets(const ShaftResult& result);
/// For the less sure of the clear width and depth. Empty if they have no budget.
QString clearSizeAdvice(const ShaftResult& result);
/// For a floor that is known only from the rangefinder.
Text spotCaveat();

/// Those that were not used are flagged.
Table referencesTable(const ShaftResult& result);
std::size_t unusedReferences(const ShaftResult& result);

/// Whether a second pass confirmed the first. Nothing unless a rig hung as a plumb line.
std::optional<Text> secondPassSentence(const ShaftResult& result);
/// Names and values: what is known of the sensors, the air and the set-ups.
std::vector<QStringList> errorSourceRows(const ShaftResult& result);

}  // namespace plumbline
