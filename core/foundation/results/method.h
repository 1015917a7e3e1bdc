#pragma once

#include <array>
#include <cstdint>

namespace plumbline {

enum class Method : std::uint8_t {
  kBatch,
  kBaseline,  ///< the online filter, low-passed. Its path follows the walls, so it has no datum.
};

constexpr auto namesOf(Method /*unused*/) {
  return std::array{"batch", "baseline"};
}

/// What iterative closest points makes least.
enum class IcpMetric : std::uint8_t { kPointToPlane, kPointToPoint };
constexpr auto namesOf(IcpMetric /*unused*/) {
  return std::array{"point-to-plane", "point-to-point"};
}

}  // namespace plumbline
