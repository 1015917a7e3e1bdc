#include "views/devices/capture_page.h"

#include <QBoxLayout>
#include <QHBoxLayout>
#include <QLabel>
#include <QLayout>
#include <QProgressBar>
#include <QPushButton>
#include <QVBoxLayout>

#include "core/engine/live/live_engine.h"
#include "views/common/shown.h"
#include "views/devices/advice_card.h"
#include "views/devices/device_cards.h"
#include "views/devices/live_views.h"
#include "views/devices/plan_form.h"

namespace plumbline {

CapturePage::CapturePage(QWidget* parent)
    : QWidget(parent),
      message_(plainLabel()),
      readings_(plainLabel()),
      progress_(new QProgressBar),
      advice_(new AdviceCard),
      cards_(new DeviceCards),
      section_(new LiveSection),
      photos_(new PhotoStrip),
      form_(new PlanForm) {
  message_->setObjectName("capture_message");
  readings_->setObjectName("capture_readings");
  readings_->setStyleSheet("font-size: 13pt");
  progress_->setObjectName("capture_progress");
  cards_->setFixedWidth(340);
  photos_->setFixedHeight(120);
  connect(form_, &PlanForm::changed, this, &CapturePage::planChanged);

  auto* devices = new QVBoxLayout;
  devices->addWidget(cards_);
  auto* linking = new QHBoxLayout;
  linking->addWidget(rig_ = makeButton("choose_rig", tr("Connect the rig…"), &CapturePage::rigWanted));
  linking->addWidget(disconnect_ =
                         makeButton("disconnect", tr("Disconnect"), &CapturePage::disconnectPressed));
  devices->addLayout(linking);
  auto* row = new QHBoxLayout;
  row->addLayout(devices);
  row->addLayout(makeLiveViews(), 1);
  row->addLayout(makeControls());
  auto* column = new QVBoxLayout(this);
  column->addWidget(message_);
  column->addLayout(row, 1);
  since_cloud_.start();
  showStatus({});
}

QPushButton* CapturePage::makeButton(const char* name, const QString& text, void (CapturePage::*signal)()) {
  auto* button = new QPushButton(text);
  button->setObjectName(name);
  button->setMinimumHeight(32);
  // A clicked button that is then disabled would hand the focus on, and a stray Space would resume.
  button->setFocusPolicy(Qt::TabFocus);
  connect(button, &QPushButton::clicked, this, signal);
  return button;
}

QPushButton* CapturePage::makeJogButton(const char* name, const QString& text, Direction direction) {
  auto* button = new QPushButton(text);
  button->setObjectName(name);
  button->setMinimumHeight(32);
  button->setToolTip(tr("The hoist moves only while this is held"));
  auto* repeat = new QTimer(button);
  repeat->setInterval(40);
  connect(repeat, &QTimer::timeout, this, [this, direction] { Q_EMIT jogged(direction); });
  connect(button, &QPushButton::pressed, repeat, qOverload<>(&QTimer::start));
  connect(button, &QPushButton::released, repeat, &QTimer::stop);
  connect(button, &QPushButton::released, this, &CapturePage::jogReleased);
  return button;
}

QLayout* CapturePage::makeLiveViews() {
  auto* views = new QHBoxLayout;
  views->addWidget(section_, 3);
  if (CloudCanvas::isSupported()) views->addWidget(cloud_ = new LiveCloud, 2);
  auto* column = new QVBoxLayout;
  column->addWidget(advice_);
  column->addWidget(readings_);
  column->addWidget(progress_);
  column->addLayout(views, 1);
  column->addWidget(photos_);
  return column;
}

QLayout* CapturePage::makeControls() {
  form_->setFixedWidth(260);
  auto* jog = new QHBoxLayout;
  jog->addWidget(up_ = makeJogButton("jog_up", tr("Raise"), Direction::kUp));
  jog->addWidget(down_ = makeJogButton("jog_down", tr("Lower"), Direction::kDown));

  auto* column = new QVBoxLayout;
  column->addWidget(form_);
  column->addStretch();
  column->addWidget(unlock_ = makeButton("unlock", tr("Unlock the hoist"), &CapturePage::unlockPressed));
  column->addLayout(jog);
  column->addWidget(start_ = makeButton("start", tr("Start the scan"), &CapturePage::startPressed));
  column->addWidget(pause_ = makeButton("pause", tr("Pause"), &CapturePage::pausePressed));
  column->addWidget(resume_ = makeButton("resume", tr("Resume"), &CapturePage::resumePressed));
  column->addWidget(finish_ = makeButton("finish", tr("Finish"), &CapturePage::finishPressed));
  return column;
}

void CapturePage::setPlan(const ScanPlan& plan) {
  form_->setPlan(plan);
}

ScanPlan CapturePage::plan() const {
  return form_->plan();
}

void CapturePage::showStatus(const CaptureStatus& status) {
  const bool paused = status.phase == Phase::kPaused;
  QString message = status.devices.empty() ? tr("No rig is connected.") : shown(status.message);
  if (status.alarm)
    message = status.hoist && paused ? tr("Stopped. %1").arg(shown(*status.alarm)) : shown(*status.alarm);
  message_->setText(message);
  const char* calm_colour = status.held ? "#8a5a00" : "#35506e";
  const QString style =
      QString("font-size: 14pt; padding: 8px; border-radius: 6px; color: white; background: %1")
          .arg(status.alarm ? "#b3261e" : calm_colour);
  if (message_->styleSheet() != style) message_->setStyleSheet(style);

  advice_->showStatus(status, form_->hangsOnCable());
  cards_->showStatus(status);
  photos_->setPhotos(status.photos);
  showReadings(status);
  showProgress(status);
  form_->setEnabled(!status.recording() && !status.devices.empty());
  rig_->setEnabled(!status.recording());
  disconnect_->setEnabled(!status.recording() && !status.devices.empty());
  pause_->setVisible(status.recording());
  pause_->setEnabled(!paused);
  start_->setVisible(!status.recording());
  start_->setEnabled(status.canStart() && !(status.hoist && status.hoist->moving));
  resume_->setVisible(status.recording());
  resume_->setEnabled(paused);
  finish_->setVisible(status.recording());
  unlock_->setVisible(status.hoist && status.hoist->locked);
  for (QPushButton* button : {up_, down_}) {
    button->setVisible(status.hoist.has_value());
    button->setEnabled(status.hoist && status.hoist->ready && !status.homing &&
                       (paused || !status.recording()));
  }
}

void CapturePage::showProgress(const CaptureStatus& status) {
  progress_->setVisible(status.progress.has_value());
  if (!status.progress) return;
  progress_->setValue(static_cast<int>(std::lround(100 * std::clamp(status.progress->fraction, 0.0, 1.0))));
  QString format = "%p %";
  if (status.progress->left) {
    const int seconds = 5 * static_cast<int>(std::ceil(toSeconds(*status.progress->left) / 5));
    format += "  ·  " + (seconds < 60 ? tr("about %1 s left").arg(seconds)
                                      : tr("about %1 min %2 s left").arg(seconds / 60).arg(seconds % 60));
  }
  progress_->setFormat(format);
}

void CapturePage::showReadings(const CaptureStatus& status) {
  const LiveSnapshot* live = status.live.get();
  const auto figure = [](std::optional<double> value, int decimals) {
    return value ? formatFixed(*value, decimals) : "–";
  };
  readings_->setText(
      shown(Text::tr("Height %1 m  ·  Swing %2 mm  ·  Photo stations %3")
                .arg(figure(live != nullptr ? live->height : std::nullopt, 2))
                .arg(figure(live != nullptr ? std::optional(1000 * live->swing) : std::nullopt, 0))
                .arg(status.stations)));
  if (live != nullptr && live->travelled)
    readings_->setText(shown(Text::tr("Path so far: %1 m").arg(*live->travelled, 1)));
  section_->setSnapshot(status.live);
  if (cloud_ == nullptr || live == nullptr || since_cloud_.elapsed() < 500) return;
  since_cloud_.restart();
  cloud_->setSnapshot(status.live);
}

}  // namespace plumbline
