#pragma once

#include <QDialog>
#include <QLayout>

#include "core/accuracy/calibration/bench_plan.h"
#include "core/accuracy/calibration/calibrate.h"
#include "views/common/background_job.h"
#include "views/devices/rig_choice.h"
class QProgressBar;
class QPushButton;
class QSpinBox;

namespace plumbline {

class CalibrationForm;
class OutcomeView;

/// The way to the devices, which views may not know. These are called off the UI thread.
struct BenchAccess {
  std::function<std::vector<PortInfo>()> ports;
  std::function<DeviceSetup()> remembered;
  std::function<Path(const std::string& name)> free_session;
  std::function<void(const RigChoice&, const BenchPlan&, const Progress&)> record;
};

/// Guides through one calibration after another, and saves each to the rig profile.
class CalibrationDialog : public QDialog {
  Q_OBJECT

 public:
  explicit CalibrationDialog(BenchAccess bench, QWidget* parent = nullptr);

 private:
  QLayout* addActions();
  QPushButton* addButton(QLayout& row, const char* name, const QString& text,
                         void (CalibrationDialog::*act)());
  /// Runs `work` in the background, with the form's request and its rig profile read.
  void start(std::function<std::function<void()>(const CalibrationRequest&, const Progress&)> work);
  void updateButtons();
  void forget();
  void readRig();
  void chooseDevices();
  void record(const RigChoice& choice);
  void pickPoints();
  void compute();
  void save();
  void saveCameraInfo();
  void saveTargets();
  void stop() { job_.cancel(); }

  BenchAccess bench_;
  CalibrationForm* form_;
  OutcomeView* outcome_;
  QProgressBar* progress_;
  QSpinBox* seconds_;
  QPushButton* record_ = nullptr;
  QPushButton* stop_ = nullptr;
  QPushButton* pick_ = nullptr;
  QPushButton* compute_ = nullptr;
  QPushButton* save_ = nullptr;
  QPushButton* camera_info_ = nullptr;
  QPushButton* targets_ = nullptr;
  std::vector<PickedPair> pairs_;
  std::optional<Calibration> result_;
  BackgroundJob rig_job_;
  BackgroundJob job_;
};

}  // namespace plumbline
