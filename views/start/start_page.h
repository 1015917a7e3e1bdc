#pragma once

#include <QWidget>

namespace plumbline {

/// What the window shows before anything is open: a button for each of `actions`.
class StartPage : public QWidget {
  Q_OBJECT

 public:
  explicit StartPage(const QList<QAction*>& actions, QWidget* parent = nullptr);
};

}  // namespace plumbline
