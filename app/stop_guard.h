#pragma once

#include <QPointer>

#include "views/devices/stop_bar.h"

namespace plumbline {

/// Keeps Stop and Esc within reach. Qt discards all input for a window behind a modal dialog, so while the
/// Stop bar shows, dialogs are made modeless, and the guard itself holds back all input but that for Stop.
class StopGuard : public QObject {
  Q_OBJECT
 public:
  explicit StopGuard(StopBar& bar, QObject* parent = nullptr);

 Q_SIGNALS:
  void stopWanted();

 protected:
  bool eventFilter(QObject* watched, QEvent* event) override;

 private:
  [[nodiscard]] bool asksForStop(const QEvent& event) const;
  [[nodiscard]] bool isBehindDialog(const QWidget* widget) const;

  StopBar& bar_;
  QList<QPointer<QWidget>> dialogs_;
};

}  // namespace plumbline
