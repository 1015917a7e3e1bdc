#pragma once

#include <string>
#include <variant>

#include "core/foundation/results/room_result.h"
#include "core/foundation/results/shaft_result.h"

namespace plumbline {

/// result.json: lengths in the units that the keys name, messages in English.
std::string resultToJson(const ShaftResult& result);
std::string resultToJson(const RoomResult& result);

struct ShaftChange;
std::string changeToJson(const ShaftChange& change);

using StoredResult = std::variant<ShaftResult, RoomResult>;

/// Throws an Error if `json` is not a whole result. Its messages come back as English text.
StoredResult resultFromJson(const std::string& json);

}  // namespace plumbline
