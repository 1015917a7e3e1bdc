#pragma once

#include <QFrame>
#include <QLabel>
#include <QPushButton>

#include "core/engine/capture/capture_status.h"

namespace plumbline {

/// Stands above every workspace while a hoist is connected: what the hoist is doing, and Stop.
class StopBar : public QFrame {
  Q_OBJECT
 public:
  explicit StopBar(QWidget* parent = nullptr);

  void showStatus(const CaptureStatus& status);
  [[nodiscard]] bool isOnStop(const QPoint& global) const;

 Q_SIGNALS:
  void stopPressed();
  void homePressed();

 private:
  QLabel* state_;
  QPushButton* home_;
  QPushButton* stop_;
};

}  // namespace plumbline
