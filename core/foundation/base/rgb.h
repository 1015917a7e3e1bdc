#pragma once

#include <array>
#include <cstdint>

namespace plumbline {

using Rgb = std::array<std::uint8_t, 3>;

}  // namespace plumbline
