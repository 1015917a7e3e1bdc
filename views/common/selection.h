#pragma once

#include <QObject>
#include <optional>

namespace plumbline {

/// What the user is looking at. The document owns one; views set it and follow it, and never call each other.
class Selection : public QObject {
  Q_OBJECT

 public:
  using QObject::QObject;

  [[nodiscard]] std::optional<double> height() const { return height_; }

  void setHeight(std::optional<double> height) {
    if (height == height_) return;
    height_ = height;
    Q_EMIT changed();
  }

 Q_SIGNALS:
  void changed();

 private:
  std::optional<double> height_;
};

}  // namespace plumbline
