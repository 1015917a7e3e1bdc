#pragma once

#include <QScrollArea>

#include "core/engine/capture/capture_status.h"

class QLabel;
class QVBoxLayout;

namespace plumbline {

/// A card for each device, and one for each pre-flight check.
class DeviceCards : public QScrollArea {
  Q_OBJECT
 public:
  explicit DeviceCards(QWidget* parent = nullptr);
  void showStatus(const CaptureStatus& status);

 private:
  struct Card {
    QFrame* frame;
    QLabel* title;
    QLabel* detail;
  };

  void setCard(std::size_t index, Health health, const QString& title, const QString& detail);

  QVBoxLayout* column_;
  std::vector<Card> cards_;
};

}  // namespace plumbline
