#pragma once

#include <future>

namespace plumbline {

/// Calls `work(begin, end)` for each half of [0, count), side by side. The split is fixed, not taken from
/// the number of cores, so that results are the same on every machine.
template <class Work>
void inTwoHalves(std::size_t count, const Work& work) {
  auto upper = std::async(std::launch::async, [&] { work(count / 2, count); });
  work(std::size_t{0}, count / 2);
  upper.get();
}

/// Calls `work(i)` for each i in [0, count). No call may depend on another.
template <class Work>
void forEachOnTwoCores(std::size_t count, const Work& work) {
  inTwoHalves(count, [&](std::size_t begin, std::size_t end) {
    for (std::size_t i = begin; i < end; ++i) work(i);
  });
}

}  // namespace plumbline
