#include "views/devices/stop_bar.h"

#include <QHBoxLayout>

#include "views/common/shown.h"

namespace plumbline {

StopBar::StopBar(QWidget* parent)
    : QFrame(parent),
      state_(plainLabel()),
      home_(new QPushButton(tr("Bring the rig home"))),
      stop_(new QPushButton(tr("Stop (Esc)"))) {
  setObjectName("stop_bar");
  state_->setObjectName("hoist_state");
  home_->setObjectName("home");
  home_->setToolTip(tr("Winds the rig back up to where the scan started"));
  stop_->setObjectName("stop");
  stop_->setStyleSheet(
      "background: #b3261e; color: white; font-size: 14pt; font-weight: bold; border-radius: 6px");
  stop_->setMinimumWidth(260);
  for (QPushButton* button : {home_, stop_}) {
    button->setFixedHeight(38);
    // A stray Space must not move the hoist.
    button->setFocusPolicy(Qt::NoFocus);
  }
  // Stop acts when pressed, not when let go.
  connect(stop_, &QPushButton::pressed, this, &StopBar::stopPressed);
  connect(home_, &QPushButton::clicked, this, &StopBar::homePressed);
  auto* row = new QHBoxLayout(this);
  row->setContentsMargins(9, 3, 9, 0);
  // Far from Stop, where a hurried click cannot hit it.
  row->addWidget(home_);
  row->addWidget(state_, 1);
  row->addWidget(stop_);
  hide();
}

void StopBar::showStatus(const CaptureStatus& status) {
  setVisible(status.hoist.has_value());
  if (!status.hoist) return;
  QStringList parts{status.hoist->moving ? tr("The hoist is moving") : tr("The hoist is at rest")};
  if (status.below_home) parts << shown(Text::tr("%1 m below the start").arg(*status.below_home, 1));
  if (const std::optional<Text>& remark = status.alarm ? status.alarm : status.caution)
    parts << shown(*remark);
  state_->setText(parts.join("  ·  "));
  const QString style = QString("padding: 0 8px; border-radius: 6px; color: black; background: %1")
                            .arg(status.hoist->moving ? "#ffc940" : "#d5dbe1");
  if (state_->styleSheet() != style) state_->setStyleSheet(style);
  home_->setVisible(status.below_home && !status.recording());
  home_->setEnabled(!status.homing && status.hoist->ready);
}

bool StopBar::isOnStop(const QPoint& global) const {
  return isVisible() && stop_->rect().contains(stop_->mapFromGlobal(global));
}

}  // namespace plumbline
