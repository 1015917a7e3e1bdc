#include "views/start/start_page.h"

#include <QAbstractButton>
#include <QAction>
#include <QCommandLinkButton>
#include <QGridLayout>
#include <QLabel>
#include <QListWidget>
#include <QListWidgetItem>
#include <QVBoxLayout>

#include "views/common/shown.h"

namespace plumbline {

StartPage::StartPage(const QList<QAction*>& actions, QWidget* parent)
    : QWidget(parent), recent_(new QListWidget) {
  auto* title = new QLabel("Plumbline");
  title->setStyleSheet("font-size: 28pt");
  auto* buttons = new QVBoxLayout;
  for (QAction* action : actions) {
    auto* button = new QCommandLinkButton(action->iconText(), action->statusTip());
    button->setObjectName("start_" + action->objectName());
    button->setIcon(action->icon());
    button->setIconSize({28, 28});
    button->setFixedSize(440, 74);
    connect(button, &QAbstractButton::clicked, action, &QAction::trigger);
    connect(action, &QAction::enabledChanged, button, &QWidget::setEnabled);
    buttons->addWidget(button);
  }
  recent_->setObjectName("recent");
  recent_->setFixedWidth(400);
  recent_->setTextElideMode(Qt::ElideMiddle);
  recent_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
  recent_->setSpacing(3);
  for (const auto signal : {&QListWidget::itemClicked, &QListWidget::itemActivated})
    connect(recent_, signal, this, [this](const QListWidgetItem* item) {
      Q_EMIT fileChosen(pathOf(item->data(Qt::UserRole).toString()));
    });

  auto* grid = new QGridLayout(this);
  grid->setHorizontalSpacing(30);
  grid->addWidget(title, 1, 1, 1, 2);
  grid->addWidget(new QLabel(tr("Is the shaft plumb, and will the lift fit?")), 2, 1, Qt::AlignTop);
  grid->addWidget(new QLabel(tr("Recent sessions")), 2, 2, Qt::AlignBottom);
  grid->setRowMinimumHeight(2, 40);
  grid->addLayout(buttons, 3, 1);
  grid->addWidget(recent_, 3, 2);
  grid->addWidget(
      new QLabel(tr("You can also drop a recording, a point cloud or a session onto this window.")), 4, 1, 1,
      2);
  for (const int edge : {0, 5}) grid->setRowStretch(edge, 1);
  for (const int edge : {0, 3}) grid->setColumnStretch(edge, 1);
}

void StartPage::setRecent(const QStringList& files) {
  recent_->clear();
  for (const QString& file : files)
    (new QListWidgetItem(file.section('/', -1) + "\n" + file.section('/', 0, -2), recent_))
        ->setData(Qt::UserRole, file);
  if (files.empty()) (new QListWidgetItem(tr("None yet"), recent_))->setFlags(Qt::NoItemFlags);
}

}  // namespace plumbline
