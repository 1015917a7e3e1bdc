#pragma once

#include <QLineEdit>
#include <QWidget>

#include "core/foundation/results/shaft_result.h"

namespace plumbline {

/// The pit, headroom, travel and storeys that the lift needs. What is left empty is not checked.
class HeightsPage : public QWidget {
  Q_OBJECT
 public:
  explicit HeightsPage(const RequiredHeights& required, QWidget* parent = nullptr);

  /// Nothing while a field holds something that is no height.
  [[nodiscard]] std::optional<RequiredHeights> required() const;

 Q_SIGNALS:
  void changed();

 private:
  QLineEdit* pit_depth_;
  QLineEdit* headroom_;
  QLineEdit* travel_;
  QLineEdit* floor_to_floor_;
  QLineEdit* tolerance_;
};

}  // namespace plumbline
