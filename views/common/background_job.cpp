#include "views/common/background_job.h"

#include "core/foundation/base/error.h"
#include "views/common/shown.h"

namespace plumbline {

BackgroundJob::~BackgroundJob() {
  thread_ = {};
}

void BackgroundJob::start(Work work) {
  thread_ = {};
  busy_ = true;
  Q_EMIT busyChanged(true);
  thread_ = std::jthread([this, work = std::move(work), generation = ++generation_](
                             const std::stop_token& stop) { run(work, stop, generation); });
}

void BackgroundJob::run(const Work& work, const std::stop_token& stop, int generation) {
  std::pair<std::string, int> last_posted;
  const auto listener = [&](const Text& stage, double fraction) {
    const std::pair now(stage.source(), static_cast<int>(100 * fraction));
    if (std::exchange(last_posted, now) == now) return;
    post(generation, [this, stage, percent = now.second] { Q_EMIT progressed(shown(stage), percent); });
  };
  std::function<void()> conclude;
  try {
    conclude = work(Progress(listener, stop));
  } catch (const Cancelled&) {
    conclude = [this] { Q_EMIT cancelled(); };
  } catch (const Error& error) {
    conclude = [this, text = error.text()] { Q_EMIT failed(shown(text)); };
  } catch (const std::exception& exception) {
    conclude = [this, what = QString::fromUtf8(exception.what())] {
      Q_EMIT failed(tr("Unexpected failure: %1").arg(what));
    };
  }
  post(generation, [this, conclude] {
    busy_ = false;
    Q_EMIT busyChanged(false);
    if (conclude) conclude();
  });
}

void BackgroundJob::post(int generation, std::function<void()> action) {
  QMetaObject::invokeMethod(
      this,
      [this, generation, action = std::move(action)] {
        if (generation == generation_) action();
      },
      Qt::QueuedConnection);
}

}  // namespace plumbline
