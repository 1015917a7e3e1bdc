#include "views/devices/device_cards.h"

#include <QFrame>
#include <QLabel>
#include <QSizePolicy>
#include <QVBoxLayout>

#include "views/common/shown.h"

namespace plumbline {

DeviceCards::DeviceCards(QWidget* parent) : QScrollArea(parent), column_(new QVBoxLayout(new QWidget(this))) {
  column_->setContentsMargins(0, 0, 0, 0);
  column_->setSpacing(3);
  column_->addStretch();
  setWidget(column_->parentWidget());
  setWidgetResizable(true);
  setFrameShape(NoFrame);
  setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
}

void DeviceCards::setCard(std::size_t index, Health health, const QString& title, const QString& detail) {
  if (index == cards_.size()) {
    const Card& card = cards_.emplace_back(new QFrame, plainLabel(), plainLabel());
    card.frame->setObjectName("card");
    card.title->setStyleSheet("font-weight: bold");
    card.detail->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    auto* lines = new QVBoxLayout(card.frame);
    lines->setContentsMargins(8, 2, 4, 2);
    lines->setSpacing(0);
    lines->addWidget(card.title);
    lines->addWidget(card.detail);
    column_->insertWidget(static_cast<int>(index), card.frame);
  }
  const Card& card = cards_[index];
  const std::array colours{"#2e9e57", "#d99a1b", "#d8382e"};
  const QString style = QString("#card { background: palette(base); border-left: 5px solid %1 }")
                            .arg(colours.at(static_cast<std::size_t>(health)));
  if (card.frame->styleSheet() != style) card.frame->setStyleSheet(style);
  card.title->setText(title);
  card.title->setVisible(!title.isEmpty());
  card.detail->setText(detail);
  card.frame->show();
}

void DeviceCards::showStatus(const CaptureStatus& status) {
  std::size_t index = 0;
  for (const DeviceStatus& device : status.devices) {
    const bool camera = device.device.model == DeviceModel::kCamera;
    const QString name =
        (shown(labelOf(device.device.model)) + " " + QString::fromStdString(device.device.frame)).trimmed();
    const std::array states{tr("working"), tr("connecting"), tr("not working")};
    QString detail = shown(device.detail);
    if (device.health == Health::kGood) {
      detail = camera
                   ? tr("%1, %2 dropped").arg(detail).arg(device.drops)
                   : tr("%1, %2 Hz, %3 dropped").arg(detail).arg(device.rate_hz, 0, 'f', 0).arg(device.drops);
    }
    setCard(index++, device.health,
            tr("%1: %2").arg(name, states.at(static_cast<std::size_t>(device.health))), detail);
  }
  for (const PreflightCheck& check : status.checks) setCard(index++, check.health, {}, shown(check.text));
  for (; index < cards_.size(); ++index) cards_[index].frame->hide();
}

}  // namespace plumbline
