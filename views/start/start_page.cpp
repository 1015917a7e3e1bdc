#include "views/start/start_page.h"

#include <QAction>
#include <QBoxLayout>
#include <QCommandLinkButton>
#include <QLabel>

namespace plumbline {

StartPage::StartPage(const QList<QAction*>& actions, QWidget* parent) : QWidget(parent) {
  auto* title = new QLabel(tr("Plumbline"));
  QFont large = title->font();
  large.setPointSizeF(2.6 * large.pointSizeF());
  title->setFont(large);

  auto* column = new QVBoxLayout(this);
  column->addStretch(2);
  column->addWidget(title, 0, Qt::AlignHCenter);
  column->addWidget(new QLabel(tr("Is the shaft plumb, and will the lift fit?")), 0, Qt::AlignHCenter);
  column->addSpacing(24);
  for (QAction* action : actions) {
    auto* button = new QCommandLinkButton(action->iconText(), action->statusTip());
    button->setFixedWidth(440);
    connect(button, &QAbstractButton::clicked, action, &QAction::trigger);
    connect(action, &QAction::enabledChanged, button, &QWidget::setEnabled);
    column->addWidget(button, 0, Qt::AlignHCenter);
  }
  column->addStretch(3);
}

}  // namespace plumbline
