#pragma once

#include <QTimer>

#include "core/engine/capture/scan_plan.h"
#include "views/common/background_job.h"
#include "views/devices/rig_choice.h"

namespace plumbline {

class Capture;
class CapturePage;
class CaptureThread;
class StopBar;
struct CaptureStatus;

/// Joins the capture page to a rig. Connecting and disconnecting happen off the UI thread.
class CaptureController : public QObject {
  Q_OBJECT
 public:
  CaptureController(CapturePage& page, StopBar& bar, QObject* parent = nullptr);
  ~CaptureController() override;

  /// Asks which devices to use, and connects.
  void chooseRig();
  void connectRig(const RigChoice& choice);
  /// Stops the hoist, and ends a scan in good order.
  void disconnectRig();
  void stopHoist();
  [[nodiscard]] bool recording() const;

  /// How many times faster than life the demo rig runs.
  void setDemoPace(double pace) { demo_pace_ = pace; }

 Q_SIGNALS:
  void connected();
  /// The session is closed, and ready to be inspected.
  void finished(const plumbline::Path& session);

 private:
  void post(std::function<void(Capture&)> command);
  std::shared_ptr<CaptureThread> letGoOfRig();
  void refresh();
  void askToFinish();
  void concludeScan(const CaptureStatus& status);

  CapturePage& page_;
  StopBar& bar_;
  std::shared_ptr<CaptureThread> thread_;
  QTimer timer_;
  std::string logged_alarm_;
  bool concluded_ = false;
  double demo_pace_ = 2;
  BackgroundJob job_;
};

}  // namespace plumbline
