#pragma once

#include <string>

#include "core/foundation/results/result.h"

namespace plumbline {

/// result.json: lengths in the units that the keys name, messages in English.
std::string resultToJson(const InspectionResult& result);

struct ShaftChange;
std::string changeToJson(const ShaftChange& change);

/// Throws an Error if `json` is not a whole result. Its messages come back as English text.
InspectionResult resultFromJson(const std::string& json);

}  // namespace plumbline
