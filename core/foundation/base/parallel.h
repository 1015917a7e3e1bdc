#pragma once

#include <cstddef>
#include <functional>

#include "core/foundation/base/progress.h"

namespace plumbline {

// Work for every core, through TBB. How it is divided never depends on the number of cores, so results are
// the same on every machine. If several calls throw, the exception of the lowest index is passed on.

/// Calls `work(i)` for each i in [0, count). No call may depend on another.
void parallelFor(std::size_t count, const std::function<void(std::size_t)>& work);

/// The same, with reports from the calling thread. Any thread notices a stop before its next call.
void parallelFor(std::size_t count, const Progress& progress, const std::function<void(std::size_t)>& work);

/// The indices [begin, end).
struct Chunk {
  std::size_t number = 0;
  std::size_t begin = 0;
  std::size_t end = 0;
};

constexpr std::size_t chunkCount(std::size_t count, std::size_t chunk_size) {
  return (count + chunk_size - 1) / chunk_size;
}

/// For work that is too small to hand out singly, or that carries something from one index to the next.
void parallelChunks(std::size_t count, std::size_t chunk_size, const std::function<void(const Chunk&)>& work,
                    const Progress& progress = {});

/// `first` runs on the calling thread, and so may report progress.
void sideBySide(const std::function<void()>& first, const std::function<void()>& second);

}  // namespace plumbline
