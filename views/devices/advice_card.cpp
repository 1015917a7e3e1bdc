#include "views/devices/advice_card.h"

#include <QVBoxLayout>
#include <array>

#include "views/common/shown.h"

namespace plumbline {

AdviceCard::AdviceCard(QWidget* parent) : QFrame(parent), title_(plainLabel()), detail_(plainLabel()) {
  setObjectName("advice_card");
  title_->setObjectName("capture_advice");
  title_->setStyleSheet("font-weight: bold");
  detail_->setObjectName("capture_forecast");
  auto* lines = new QVBoxLayout(this);
  lines->setContentsMargins(12, 4, 6, 4);
  lines->setSpacing(2);
  lines->addWidget(title_);
  lines->addWidget(detail_);
}

void AdviceCard::showStatus(const CaptureStatus& status, bool on_cable) {
  const bool prepares = on_cable && !status.devices.empty() && !status.recording();
  setVisible(prepares || status.forecast);
  if (status.forecast) {
    const std::array colours{"#2e9e57", "#d8382e", "#d99a1b"};
    say(shown(status.forecast->advice), shown(status.forecast->figures),
        colours.at(static_cast<std::size_t>(status.forecast->outlook)));
  } else if (prepares) {
    say(tr("Before you start"),
        QStringList{tr("Lead the rope over a fixed pulley or through a fixed eye. A rope that walks along a "
                       "drum looks exactly like lean."),
                    tr("Close the landing doors and vents."),
                    tr("Tape a width, and the lowest and highest sills. Type them under References.")}
            .join("\n• ")
            .prepend("• "),
        "#35506e");
  }
}

void AdviceCard::say(const QString& title, const QString& detail, const char* colour) {
  title_->setText(title);
  detail_->setText(detail);
  const QString style =
      QString("#advice_card { background: palette(base); border-left: 5px solid %1 }").arg(colour);
  if (styleSheet() != style) setStyleSheet(style);
}

}  // namespace plumbline
