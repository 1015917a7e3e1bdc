#pragma once

#include <numbers>

namespace plumbline {

constexpr double kPi = std::numbers::pi;
constexpr double kDegree = kPi / 180;
constexpr double kMillimetre = 1e-3;
constexpr double kGravity = 9.80665;

constexpr double toMillimetres(double metres) {
  return metres * 1e3;
}

constexpr double square(double value) {
  return value * value;
}

}  // namespace plumbline
