#pragma once

#include <optional>
#include <vector>

#include "core/foundation/base/files.h"
#include "core/foundation/base/text.h"
#include "core/foundation/results/references.h"

namespace plumbline {

constexpr int kHighestReferenceLanding = 500;
constexpr std::size_t kMostReferences = 500;

/// A table with the headings measure, landing and mm. It may have no rows.
std::vector<Reference> readReferenceTable(const Path& file);

/// Why no shaft can have this length. Nothing if one can.
std::optional<Text> faultInLength(const Reference& reference);

Text labelOf(ReferenceMeasure measure);

}  // namespace plumbline
