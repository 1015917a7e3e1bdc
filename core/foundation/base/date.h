#pragma once

#include <string>

#include "core/foundation/base/time.h"

namespace plumbline {

/// The local date, as in 2026-03-31.
std::string today();
/// Empty if the recorder's clock did not know the date.
std::string dateOf(Time time);

}  // namespace plumbline
