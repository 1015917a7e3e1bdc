#pragma once

#include <QObject>
#include <functional>
#include <thread>

#include "core/foundation/base/progress.h"

namespace plumbline {

/// Runs one piece of work at a time on its own thread. Its signals come on the thread that owns it.
class BackgroundJob : public QObject {
  Q_OBJECT

 public:
  /// What the work returns is then run on the owner's thread, to hand its result over.
  using Work = std::function<std::function<void()>(const Progress&)>;

  using QObject::QObject;
  ~BackgroundJob() override;

  /// Cancels and waits for any earlier work, whose outcome is dropped.
  void start(Work work);
  void cancel() { thread_.request_stop(); }
  [[nodiscard]] bool busy() const { return busy_; }

 Q_SIGNALS:
  void busyChanged(bool busy);
  void progressed(const QString& stage, int percent);
  void failed(const QString& message);
  void cancelled();

 private:
  void run(const Work& work, const std::stop_token& stop, int generation);
  void post(int generation, std::function<void()> action);

  bool busy_ = false;
  int generation_ = 0;
  std::jthread thread_;
};

}  // namespace plumbline
