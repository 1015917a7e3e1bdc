#pragma once

#include <array>
#include <cmath>
#include <cstdint>
#include <limits>
#include <vector>

#include "core/foundation/base/rgb.h"

namespace plumbline {

struct CloudPoint {
  float x = 0;
  float y = 0;
  float z = 0;
  /// From its wall's mean position, positive into the shaft. NaN for what is not wall.
  float deviation = std::numeric_limits<float>::quiet_NaN();

  [[nodiscard]] float plan(int axis) const { return axis == 0 ? x : y; }
};

/// Profiles, slabs and the adjustment's knots all share this spacing in height.
constexpr double kLevelSpacing = 0.1;

inline int levelOf(double height) {
  return static_cast<int>(std::floor(height / kLevelSpacing + 0.5));
}

constexpr double heightOf(int level) {
  return level * kLevelSpacing;
}

/// A space's cloud is an even sample of at most this many points.
constexpr std::size_t kMostMapPoints = 6'000'000;

/// Of what no photograph saw.
constexpr Rgb kUnseenColour{70, 70, 70};

/// The points nearer to one level than to any other.
struct Slab {
  int level = 0;
  std::vector<CloudPoint> points;
  std::vector<Rgb> colours{};  ///< one for each point, if there are photographs
};

struct Cloud {
  std::vector<Slab> slabs;  ///< ascending, none empty

  [[nodiscard]] std::size_t size() const {
    std::size_t count = 0;
    for (const Slab& slab : slabs) count += slab.points.size();
    return count;
  }
};

}  // namespace plumbline
