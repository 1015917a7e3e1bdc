#pragma once

#include <QColor>
#include <QWidget>

class QLabel;
class QPushButton;

namespace plumbline {

struct Headline {
  QString word;
  QColor colour;  ///< behind the word
  QString size;   ///< may be empty
  QString reason;
  QString datum;
  QString outdated{};  ///< why the session should be inspected again, if it should
  QString advice{};    ///< how to make the size surer
};

/// The verdict, its reason, the size and the datum, at a glance.
class VerdictBanner : public QWidget {
  Q_OBJECT

 public:
  explicit VerdictBanner(QWidget* parent = nullptr);

  void setHeadline(const Headline& headline);
  void allowReferences(bool allowed);

 Q_SIGNALS:
  void inspectionWanted();
  void referencesWanted();

 private:
  QLabel* verdict_;
  QLabel* size_;
  QLabel* reason_;
  QLabel* datum_;
  QLabel* outdated_;
  QPushButton* inspect_again_;
  QLabel* advice_;
  QPushButton* references_;
};

}  // namespace plumbline
