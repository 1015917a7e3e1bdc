#include "core/foundation/base/parallel.h"

#include <atomic>
#include <thread>

#include "tests/support/check.h"
#include "tests/support/threads.h"

namespace plumbline {

class ParallelTest : public QObject {
  Q_OBJECT
 private Q_SLOTS:
  void chunksCoverEveryIndexOnce() {
    for (const std::size_t count : {0, 1, 6, 7, 8, 1000}) {
      std::vector<std::size_t> chunk_of(count, 1000);
      parallelChunks(count, 7, [&](const Chunk& chunk) {
        for (std::size_t i = chunk.begin; i < chunk.end; ++i) chunk_of.at(i) += chunk.number;
      });
      for (std::size_t i = 0; i < count; ++i) QCOMPARE(chunk_of[i], 1000 + i / 7);
    }
  }

  void theFailureOfTheLowestIndexIsPassedOn() {
    const auto work = [](std::size_t i) {
      if (i == 3) std::this_thread::sleep_for(std::chrono::milliseconds(20));
      if (i >= 3) throw Error(Text::verbatim("index " + std::to_string(i)));
    };
    QCOMPARE(errorOf([&] { onThreads(7, [&] { parallelFor(100, work); }); }), "index 3");
    QCOMPARE(errorOf([&] { sideBySide([&] { work(3); }, [&] { work(4); }); }), "index 3");
  }

  void onlyTheCallerReportsAndAStopEndsTheWork() {
    std::stop_source stop;
    std::atomic<int> done = 0;
    std::atomic<int> foreign_reports = 0;
    const std::thread::id caller = std::this_thread::get_id();
    const Progress progress(
        [&](const Text&, double) { foreign_reports += std::this_thread::get_id() != caller ? 1 : 0; },
        stop.get_token());
    const auto work = [&](std::size_t) {
      if (++done == 50) stop.request_stop();
      std::this_thread::sleep_for(std::chrono::milliseconds(1));
    };
    QVERIFY_THROWS_EXCEPTION(Cancelled, onThreads(7, [&] { parallelFor(10'000, progress, work); }));
    VERIFY_BETWEEN(done.load(), 50, 1000);
    QCOMPARE(foreign_reports.load(), 0);
  }
};

PLUMBLINE_TEST(ParallelTest)

}  // namespace plumbline

#include "parallel_test.moc"
