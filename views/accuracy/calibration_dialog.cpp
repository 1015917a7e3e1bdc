#include "views/accuracy/calibration_dialog.h"

#include <QFileDialog>
#include <QHBoxLayout>
#include <QLayout>
#include <QMetaObject>
#include <QProgressBar>
#include <QPushButton>
#include <QSettings>
#include <QSpinBox>
#include <QVBoxLayout>

#include "core/accuracy/calibration/calibrate.h"
#include "core/formats/camera_file.h"
#include "core/formats/picture_codec.h"
#include "core/foundation/base/date.h"
#include "core/survey/inspection/settings.h"
#include "views/accuracy/calibration_form.h"
#include "views/accuracy/outcome_view.h"
#include "views/accuracy/picking_dialog.h"
#include "views/accuracy/target_sheets.h"
#include "views/common/background_job.h"
#include "views/common/pictures.h"
#include "views/common/shown.h"
#include "views/devices/rig_dialog.h"

namespace plumbline {

CalibrationDialog::CalibrationDialog(BenchAccess bench, QWidget* parent)
    : QDialog(parent),
      bench_(std::move(bench)),
      form_(new CalibrationForm),
      outcome_(new OutcomeView),
      progress_(new QProgressBar),
      seconds_(new QSpinBox) {
  setWindowTitle(tr("Calibrate the rig"));
  auto* layout = new QVBoxLayout(this);
  layout->addWidget(form_);
  layout->addLayout(addActions());
  layout->addWidget(outcome_, 1);
  auto* closing = new QHBoxLayout;
  targets_ = addButton(*closing, "targets", tr("Targets to print…"), &CalibrationDialog::saveTargets);
  closing->addStretch();
  camera_info_ =
      addButton(*closing, "camera_info", tr("Save as camera_info…"), &CalibrationDialog::saveCameraInfo);
  save_ = addButton(*closing, "save_calibration", tr("Save to the rig profile"), &CalibrationDialog::save);
  addButton(*closing, "close", tr("Close"), &CalibrationDialog::reject);
  layout->addLayout(closing);
  resize(940, 700);

  connect(form_, &CalibrationForm::changed, this, &CalibrationDialog::forget);
  connect(form_, &CalibrationForm::rigFileChanged, this, &CalibrationDialog::readRig);
  connect(&job_, &BackgroundJob::busyChanged, this, &CalibrationDialog::updateButtons);
  connect(&job_, &BackgroundJob::failed, outcome_, &OutcomeView::tell);
  connect(&job_, &BackgroundJob::progressed, this, [this](const QString& stage, int percent) {
    progress_->setFormat(stage);
    progress_->setValue(percent);
  });
  form_->setRigFile(pathOf(QSettings().value("rig_file").toString()));
  updateButtons();
}

QLayout* CalibrationDialog::addActions() {
  auto* row = new QHBoxLayout;
  record_ = addButton(*row, "record", tr("Record…"), &CalibrationDialog::chooseDevices);
  seconds_->setObjectName("record_seconds");
  seconds_->setRange(3, 36'000);
  seconds_->setValue(120);
  seconds_->setPrefix(tr("for up to "));
  seconds_->setSuffix(tr(" s"));
  row->addWidget(seconds_);
  row->addWidget(progress_, 1);
  row->addStretch();
  stop_ = addButton(*row, "stop_calibration", tr("Stop"), &CalibrationDialog::stop);
  pick_ = addButton(*row, "pick_points", tr("Pick points…"), &CalibrationDialog::pickPoints);
  compute_ = addButton(*row, "compute", tr("Calibrate"), &CalibrationDialog::compute);
  compute_->setDefault(true);
  return row;
}

QPushButton* CalibrationDialog::addButton(QLayout& row, const char* name, const QString& text,
                                          void (CalibrationDialog::*act)()) {
  auto* button = new QPushButton(text);
  button->setObjectName(name);
  button->setAutoDefault(false);
  connect(button, &QPushButton::clicked, this, act);
  row.addWidget(button);
  return button;
}

void CalibrationDialog::updateButtons() {
  using enum CalibrationKind;
  const CalibrationRequest request = form_->request();
  const bool idle = !job_.busy();
  const bool taped = (request.kind != kLidar || request.room.depth > 0) &&
                     (request.width > 0 || (request.kind != kLidar && request.kind != kLidarWidth));
  for (QWidget* widget : std::initializer_list<QWidget*>{form_, targets_}) widget->setEnabled(idle);
  for (QWidget* widget : std::initializer_list<QWidget*>{record_, seconds_})
    widget->setEnabled(idle && request.kind != kCameraFile && request.kind != kLidarPattern);
  for (QWidget* widget : std::initializer_list<QWidget*>{progress_, stop_}) widget->setVisible(!idle);
  progress_->reset();
  pick_->setVisible(request.kind == kCameraLidar);
  pick_->setEnabled(idle && !request.input.empty());
  compute_->setEnabled(idle && !request.input.empty() && taped);
  save_->setEnabled(idle && result_ && !result_->edits.empty());
  camera_info_->setVisible(idle && result_ && result_->lens);
}

/// Figures must never stand beside inputs that did not give them.
void CalibrationDialog::forget() {
  result_.reset();
  pairs_.clear();
  outcome_->tell({});
  updateButtons();
}

void CalibrationDialog::readRig() {
  rig_job_.start([this, file = form_->rigFile()](const Progress&) {
    return [this, rig = (file.empty() ? defaultRig() : readRigFile(file)).profile] { form_->setRig(rig); };
  });
}

void CalibrationDialog::start(
    std::function<std::function<void()>(const CalibrationRequest&, const Progress&)> work) {
  CalibrationRequest request = form_->request();
  request.pairs = pairs_;
  job_.start([request, file = form_->rigFile(), work = std::move(work)](const Progress& progress) mutable {
    if (!file.empty()) request.rig = readRigFile(file);
    return work(request, progress);
  });
}

void CalibrationDialog::chooseDevices() {
  start([this](const CalibrationRequest& request, const Progress&) {
    return [this, rig = request.rig.profile, ports = bench_.ports(), remembered = bench_.remembered()] {
      auto* dialog = new RigDialog(ports, remembered, {}, this);
      dialog->useProfile(rig);
      connect(dialog, &QDialog::accepted, this, [this, dialog] { record(dialog->choice()); });
      openOnce(dialog);
    };
  });
}

void CalibrationDialog::record(const RigChoice& choice) {
  forget();
  const auto show_photo = [this](const Image& image) {
    try {
      QMetaObject::invokeMethod(
          this, [this, picture = toQImage(decodePicture(image, 600))] { outcome_->present({}, picture); },
          Qt::QueuedConnection);
    } catch (const Error&) {
      return;  // The calibration names a damaged photograph later.
    }
  };
  start([this, choice, show_photo, length = std::chrono::seconds(seconds_->value())](
            const CalibrationRequest& request, const Progress& progress) {
    const Path session = bench_.free_session("calibration-" + nameOf(request.kind) + "-" + today());
    bench_.record(choice, {session, request.kind, request.rig, request.sensor, length, show_photo}, progress);
    return [this, session] {
      form_->setInput(session);
      (form_->request().kind == CalibrationKind::kCameraLidar ? pick_ : compute_)->click();
    };
  });
}

void CalibrationDialog::pickPoints() {
  start([this](const CalibrationRequest& request, const Progress&) {
    return [this, scene = loadPickingScene(request)] {
      auto* dialog = new PickingDialog(scene, pairs_, this);
      connect(dialog, &QDialog::accepted, this, [this, dialog] {
        pairs_ = dialog->pairs();
        compute();
      });
      openOnce(dialog);
    };
  });
}

void CalibrationDialog::compute() {
  result_.reset();
  outcome_->tell({});
  start([this](const CalibrationRequest& request, const Progress& progress) {
    return [this, calibration = calibrate(request, progress)] {
      result_ = calibration;
      outcome_->present(calibration.evidence,
                        calibration.picture.empty() ? QImage() : toQImage(calibration.picture));
      updateButtons();
    };
  });
}

void CalibrationDialog::save() {
  const Path file = form_->rigFile().empty() ? pathOf(QFileDialog::getSaveFileName(this, {}, "rig.yaml"))
                                             : form_->rigFile();
  if (file.empty()) return;
  start([this, file, result = *result_](const CalibrationRequest& request, const Progress&) {
    return [this, file, result, saved = saveToRig(file, request.rig.yaml, result)] {
      form_->setRigFile(file);
      QSettings().setValue("rig_file", shown(file));
      Evaluation evidence = result.evidence;
      evidence.sentences.insert(evidence.sentences.begin(), saved);
      outcome_->present(evidence, result.picture.empty() ? QImage() : toQImage(result.picture));
      result_ = result;
      result_->edits.clear();
      updateButtons();
    };
  });
}

void CalibrationDialog::saveCameraInfo() {
  const Path file = pathOf(QFileDialog::getSaveFileName(this, {}, "camera_info.yaml"));
  if (file.empty()) return;
  start([file, lens = *result_->lens](const CalibrationRequest& request, const Progress&) {
    writeCameraInfo(file, lens, request.sensor);
    return std::function<void()>();
  });
}

void CalibrationDialog::saveTargets() {
  const Path file = pathOf(QFileDialog::getSaveFileName(this, {}, "targets.pdf"));
  if (file.empty()) return;
  job_.start([file](const Progress&) {
    writeTargetSheets(file);
    return std::function<void()>();
  });
}

}  // namespace plumbline
