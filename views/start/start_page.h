#pragma once

#include <QWidget>

#include "core/foundation/base/files.h"

class QListWidget;

namespace plumbline {

/// A button for each of `actions`, beside the sessions that were open lately.
class StartPage : public QWidget {
  Q_OBJECT
 public:
  explicit StartPage(const QList<QAction*>& actions, QWidget* parent = nullptr);
  void setRecent(const QStringList& files);

 Q_SIGNALS:
  void fileChosen(const plumbline::Path& file);

 private:
  QListWidget* recent_;
};

}  // namespace plumbline
