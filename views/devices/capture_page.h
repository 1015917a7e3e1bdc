#pragma once

#include <QElapsedTimer>
#include <QTimer>
#include <QWidget>

#include "core/engine/capture/capture_status.h"
#include "core/engine/capture/scan_plan.h"

class QLabel;
class QProgressBar;
class QPushButton;

namespace plumbline {

class AdviceCard;
class LiveCloud;
class DeviceCards;
class LiveSection;
class PhotoStrip;
class PlanForm;

/// The capture workspace. It shows a CaptureStatus and says what was pressed; it knows no device.
class CapturePage : public QWidget {
  Q_OBJECT
 public:
  explicit CapturePage(QWidget* parent = nullptr);

  /// A status with no devices means that no rig is connected.
  void showStatus(const CaptureStatus& status);
  void setPlan(const ScanPlan& plan);
  [[nodiscard]] ScanPlan plan() const;

 Q_SIGNALS:
  void rigWanted();
  void planChanged();
  void startPressed();
  void disconnectPressed();
  void pausePressed();
  void resumePressed();
  void finishPressed();
  /// Repeats while a button is held.
  void jogged(plumbline::Direction direction);
  void jogReleased();
  void unlockPressed();

 private:
  QLayout* makeControls();
  QLayout* makeLiveViews();
  QPushButton* makeButton(const char* name, const QString& text, void (CapturePage::*signal)());
  QPushButton* makeJogButton(const char* name, const QString& text, Direction direction);
  void showProgress(const CaptureStatus& status);
  void showReadings(const CaptureStatus& status);

  QLabel* message_;
  QLabel* readings_;
  QProgressBar* progress_;
  AdviceCard* advice_;
  DeviceCards* cards_;
  LiveSection* section_;
  LiveCloud* cloud_ = nullptr;
  PhotoStrip* photos_;
  PlanForm* form_;
  QPushButton* rig_ = nullptr;
  QPushButton* start_ = nullptr;
  QPushButton* disconnect_ = nullptr;
  QPushButton* pause_ = nullptr;
  QPushButton* resume_ = nullptr;
  QPushButton* finish_ = nullptr;
  QPushButton* up_ = nullptr;
  QPushButton* down_ = nullptr;
  QPushButton* unlock_ = nullptr;
  QElapsedTimer since_cloud_;
};

}  // namespace plumbline
