#include "views/common/colours.h"

#include <algorithm>
#include <cmath>

namespace plumbline {

QColor colourOf(Verdict verdict) {
  if (verdict == Verdict::kPass) return {0x1b, 0x6e, 0x3c};
  return verdict == Verdict::kFail ? QColor(0xb3, 0x26, 0x1e) : QColor(0x8a, 0x5a, 0x00);
}

QColor colourOf(Role role) {
  return std::array{QColor(225, 40, 130), QColor(90, 140, 220), QColor(225, 150, 0), QColor(140, 145, 150)}
      .at(static_cast<std::size_t>(role));
}

QRgb deviationColour(float share) {
  if (std::isnan(share)) return qRgb(125, 128, 132);
  constexpr QRgb kLevel = qRgb(240, 238, 226);
  const QRgb end = share < 0 ? qRgb(30, 100, 220) : qRgb(220, 45, 30);
  const float weight = std::min(1.0F, std::abs(share));
  const auto mix = [&](int from, int to) {
    return from + static_cast<int>(weight * static_cast<float>(to - from));
  };
  return qRgb(mix(qRed(kLevel), qRed(end)), mix(qGreen(kLevel), qGreen(end)), mix(qBlue(kLevel), qBlue(end)));
}

QRgb heightColour(float share) {
  const float t = std::clamp(share, 0.0F, 1.0F);
  return QColor::fromHsvF(0.64F - 0.5F * t, 0.7F, 0.8F + 0.2F * t).rgb();
}

double deviationScale(const ShaftResult& result) {
  constexpr double kStep = 0.005;
  double widest = result.tolerance.limit;
  for (const WallResult& wall : result.walls) widest = std::max(widest, wall.span ? wall.span->value : 0);
  return kStep * std::ceil(widest / 2 / kStep - 1e-6);
}

}  // namespace plumbline
