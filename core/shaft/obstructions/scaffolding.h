#pragma once

#include <set>

#include "core/shaft/obstructions/measured_piece.h"

namespace plumbline {

/// Poles with ledgers or boards between them become one obstruction, which one click can call temporary.
/// Returns the pieces that went into another.
std::set<std::size_t> joinScaffolding(std::vector<MeasuredPiece>& pieces);

}  // namespace plumbline
