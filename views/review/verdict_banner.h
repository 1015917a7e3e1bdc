#pragma once

#include <QWidget>

class QLabel;
class QPushButton;

namespace plumbline {

struct InspectionResult;

/// The verdict, its reason, the clear box and the datum, at a glance.
class VerdictBanner : public QWidget {
  Q_OBJECT

 public:
  explicit VerdictBanner(QWidget* parent = nullptr);

  void setResult(const InspectionResult& result);

 Q_SIGNALS:
  void inspectionWanted();

 private:
  QLabel* verdict_;
  QLabel* clear_box_;
  QLabel* reason_;
  QLabel* datum_;
  QLabel* outdated_;
  QPushButton* inspect_again_;
};

}  // namespace plumbline
