#include "devices/rplidar/sample_rate.h"

#include <algorithm>

#include "core/foundation/base/statistics.h"

namespace plumbline {
namespace {

constexpr Duration kWhile = std::chrono::milliseconds(250);
constexpr std::size_t kFewestArrivals = 8;
constexpr std::size_t kMostArrivals = 60;

}  // namespace

void SampleRate::note(std::int64_t count, Time latest) {
  if (arrivals_.empty() || latest - while_began_ > kWhile) {
    measure();
    while_began_ = latest;
    arrivals_.push_back({count, latest});
    if (arrivals_.size() > kMostArrivals) arrivals_.pop_front();
  } else if (latest - arrivals_.back().time < (count - arrivals_.back().count) * period()) {
    arrivals_.back() = {count, latest};
  }
}

/// The median slope, which a stall of the host does not move.
void SampleRate::measure() {
  if (arrivals_.size() < kFewestArrivals) return;
  std::vector<double> periods;
  for (std::size_t i = 0, later = arrivals_.size() / 2; later < arrivals_.size(); ++i, ++later)
    periods.push_back(
        toSeconds(arrivals_[later].time - arrivals_[i].time) /
        static_cast<double>(std::max<std::int64_t>(1, arrivals_[later].count - arrivals_[i].count)));
  measured_ = std::clamp(fromSeconds(median(std::move(periods))), stated_ * 9 / 10, stated_ * 11 / 10);
}

}  // namespace plumbline
