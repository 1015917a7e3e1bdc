#pragma once

#include <QFrame>
#include <QLabel>

#include "core/engine/capture/capture_status.h"

namespace plumbline {

/// What to see to before a cable scan, and then what its draught will allow.
class AdviceCard : public QFrame {
  Q_OBJECT
 public:
  explicit AdviceCard(QWidget* parent = nullptr);

  void showStatus(const CaptureStatus& status, bool on_cable);

 private:
  void say(const QString& title, const QString& detail, const char* colour);

  QLabel* title_;
  QLabel* detail_;
};

}  // namespace plumbline
