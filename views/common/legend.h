#pragma once

#include <QGridLayout>
#include <QPaintEvent>
#include <QRgb>
#include <QWidget>
#include <functional>

namespace plumbline {

/// A bar of colours between two labels.
class Legend : public QWidget {
 public:
  using QWidget::QWidget;

  /// `colour` takes a share from 0 to 1.
  void setScale(const QString& low, const QString& high, std::function<QRgb(float)> colour);
  void setDeviationScale(double metres);
  [[nodiscard]] QSize minimumSizeHint() const override { return {200, fontMetrics().height()}; }

 protected:
  void paintEvent(QPaintEvent* event) override;

 private:
  QString low_;
  QString high_;
  std::function<QRgb(float)> colour_;
};

/// A tight grid for `panel`, whose first row takes the room. `column` of the second holds `look` and
/// `legend`.
QGridLayout* gridAboveLegend(QWidget* panel, QWidget* look, Legend* legend, int column);

}  // namespace plumbline
