#pragma once

#include <cstdint>
#include <random>

namespace plumbline {

/// Seeded random numbers: the same seed gives the same run.
class Random {
 public:
  explicit Random(std::uint64_t seed) : engine_(seed) {}

  double normal(double sigma = 1) { return sigma * normal_(engine_); }
  double uniform(double low, double high) { return low + (high - low) * unit_(engine_); }
  bool chance(double probability) { return unit_(engine_) < probability; }
  std::size_t below(std::size_t count) { return engine_() % count; }

 private:
  std::mt19937_64 engine_;
  std::normal_distribution<double> normal_;
  std::uniform_real_distribution<double> unit_;
};

}  // namespace plumbline
