#include "core/simulation/wall_paint.h"

#include <algorithm>

namespace plumbline {
namespace {

constexpr double kJointSpacing = 1.25;
constexpr double kJointWidth = 0.004;
constexpr double kCrackWidth = 0.003;

/// From -1 to 1.
double hashed(std::int64_t x, std::int64_t y) {
  std::uint64_t bits = static_cast<std::uint64_t>(x) * 0x9E3779B97F4A7C15U +
                       static_cast<std::uint64_t>(y) * 0xC2B2AE3D27D4EB4FU;
  bits = (bits ^ (bits >> 29U)) * 0xBF58476D1CE4E5B9U;
  return static_cast<double>(static_cast<std::int32_t>(bits >> 32U)) / 2147483648.0;
}

/// Smooth noise with features about one unit across.
double mottle(double x, double y) {
  constexpr double kShift = 100'000;
  const auto column = static_cast<std::int64_t>(x + kShift);
  const auto row = static_cast<std::int64_t>(y + kShift);
  const auto eased = [](double t) { return t * t * (3 - 2 * t); };
  const double u = eased(x + kShift - static_cast<double>(column));
  const double v = eased(y + kShift - static_cast<double>(row));
  return (1 - v) * ((1 - u) * hashed(column, row) + u * hashed(column + 1, row)) +
         v * ((1 - u) * hashed(column, row + 1) + u * hashed(column + 1, row + 1));
}

/// The share of a blurred spot that falls within `half_width` of a line `distance` away.
float covered(double distance, double half_width, double blur) {
  const double overlap =
      std::min(distance + half_width, blur / 2) - std::max(distance - half_width, -blur / 2);
  return static_cast<float>(std::max(0.0, overlap / blur));
}

/// Where a crack runs at a height, along its wall.
double crackAlong(const Mark& crack, double height) {
  return crack.along + 0.7 * crack.width * (height - crack.height) / crack.length +
         0.1 * crack.width * mottle(7 * height, 3) + 0.004 * mottle(35 * height, 9);
}

Albedo painted(const Albedo& under, const Mark& mark, double along, double height, double blur) {
  const double x = (along - mark.along) / (mark.width / 2);
  const double y = (height - mark.height) / (mark.length / 2);
  if (std::abs(x) > 1.5 || std::abs(y) > 1.5) return under;
  const auto blend = [&](const Albedo& colour, double share) -> Albedo {
    return under + static_cast<float>(std::clamp(share, 0.0, 1.0)) * (colour - under);
  };
  switch (mark.kind) {
    case MarkKind::kTarget:
      return blend({0.1F, 0.16F, 0.8F}, covered(along - mark.along, mark.width / 2, blur) *
                                            covered(height - mark.height, mark.length / 2, blur));
    case MarkKind::kRust:
      return blend(under * Albedo(0.95F, 0.55F, 0.3F),
                   4 * (1 + 0.25 * mottle(25 * along, 25 * height) - std::hypot(x, y)));
    case MarkKind::kWater:
      return blend(under * Albedo(0.62F, 0.62F, 0.58F),
                   4 * (1 + 0.2 * mottle(18 * along, 2 * height) - std::hypot(x, y * y)));
    case MarkKind::kCrack:
      return blend(under * 0.2F,
                   std::abs(y) > 1 ? 0 : covered(along - crackAlong(mark, height), kCrackWidth / 2, blur));
  }
  return under;
}

}  // namespace

Albedo wallAlbedo(const ShaftSpec& shaft, Wall wall, double along, double height, double blur) {
  const double x = along + 7 * static_cast<int>(wall);
  double grey = 1 + 0.05 * mottle(3.1 * x, 3.1 * height) + 0.035 * mottle(11 * x, 11 * height) +
                0.03 * mottle(47 * x, 47 * height);
  const double to_joint = height - kJointSpacing * std::round(height / kJointSpacing);
  grey *= 1 - 0.35 * covered(to_joint, kJointWidth / 2, blur);
  Albedo albedo = static_cast<float>(grey) * Albedo(0.63F, 0.62F, 0.59F);
  for (const Mark& mark : shaft.marks) {
    if (mark.wall == wall) albedo = painted(albedo, mark, along, height, blur);
  }
  return albedo;
}

}  // namespace plumbline
