#include "core/foundation/base/parallel.h"

#include <oneapi/tbb/parallel_for.h>
#include <oneapi/tbb/task_arena.h>
#include <oneapi/tbb/task_group.h>

#include <atomic>
#include <limits>
#include <mutex>
#include <thread>

namespace plumbline {
namespace {

/// TBB would pass on whichever exception came first in time. The atomic also shows the thread sanitizer,
/// which cannot see into TBB, that the work comes between its caller's start and end.
class FirstFailure {
 public:
  FirstFailure() { index_.store(std::numeric_limits<std::size_t>::max()); }

  void attempt(std::size_t index, const auto& work) {
    if (index > index_.load()) return;
    try {
      work();
    } catch (...) {
      const std::lock_guard lock(mutex_);
      if (index < index_.load()) {
        exception_ = std::current_exception();
        index_.store(index);
      }
    }
    index_.fetch_add(0);
  }

  void rethrow() const {
    if (index_.load() != std::numeric_limits<std::size_t>::max()) std::rethrow_exception(exception_);
  }

 private:
  std::atomic<std::size_t> index_;
  std::mutex mutex_;
  std::exception_ptr exception_;
};

}  // namespace

void parallelFor(std::size_t count, const std::function<void(std::size_t)>& work) {
  FirstFailure failure;
  // Isolated, a thread that waits here takes up no unrelated task, which might want a lock that it holds.
  tbb::this_task_arena::isolate([&] {
    tbb::parallel_for(std::size_t{0}, count, [&](std::size_t i) { failure.attempt(i, [&] { work(i); }); });
  });
  failure.rethrow();
}

void parallelFor(std::size_t count, const Progress& progress, const std::function<void(std::size_t)>& work) {
  std::atomic<std::size_t> done = 0;
  const std::thread::id caller = std::this_thread::get_id();
  parallelFor(count, [&](std::size_t i) {
    progress.throwIfCancelled();
    if (std::this_thread::get_id() == caller) progress.report(done, count);
    work(i);
    ++done;
  });
}

void parallelChunks(std::size_t count, std::size_t chunk_size, const std::function<void(const Chunk&)>& work,
                    const Progress& progress) {
  parallelFor(chunkCount(count, chunk_size), progress, [&](std::size_t number) {
    work({number, number * chunk_size, std::min(count, (number + 1) * chunk_size)});
  });
}

void sideBySide(const std::function<void()>& first, const std::function<void()>& second) {
  FirstFailure failure;
  tbb::this_task_arena::isolate([&] {
    tbb::task_group group;
    group.run([&] { failure.attempt(1, second); });
    failure.attempt(0, first);
    group.wait();
  });
  failure.rethrow();
}

}  // namespace plumbline
