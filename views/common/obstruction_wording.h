#pragma once

#include "views/common/result_wording.h"

namespace plumbline {

struct ShaftChange;

/// "#3", which tells it from a finding's number.
QString numberOf(const Obstruction& obstruction);
Table obstructionsTable(const std::vector<Obstruction>& obstructions, const ShaftResult& result);
/// How many there are of each role, and what the undecided ones would leave. Empty if none were looked for.
QString obstructionsSentence(const ShaftResult& result);
/// Empty, unless the result is from a session format that left obstructions out.
QString outdatedSentence(const ShaftResult& result);
Table obstructionChangesTable(const ShaftChange& change);

/// Pit, headroom, travel and storeys; then the guide rails and their brackets.
Table heightsTable(const ShaftResult& result);

}  // namespace plumbline
