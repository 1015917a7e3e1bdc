#include <QComboBox>
#include <QLineEdit>
#include <QPlainTextEdit>

#include "tests/support/window_driver.h"
#include "tests/support/workspace.h"

namespace plumbline {

class EvaluationWindowTest : public QObject {
  Q_OBJECT

 private Q_SLOTS:
  void theWindowAndTheCommandAgree() {
    const Path file =
        scratch_.write("taped.csv", "name;scan (mm);tape (mm)\n<b>a;2101;2100\nb;1902;1900\nc;903;900\n");
    WindowDriver user;
    user.trigger("evaluate");
    const auto& outcome = user.find<QPlainTextEdit>("evaluation_outcome");
    const auto compare = [&] {
      QTest::keyClick(&user.find<QLineEdit>("measured_file"), Qt::Key_Return);
      WindowDriver::waitUntil([&] { return outcome.isEnabled() && !outcome.toPlainText().isEmpty(); });
      return outcome.toPlainText();
    };
    QVERIFY(!user.find<QAbstractButton>("compare").isEnabled());
    QTest::keyClicks(&user.find<QLineEdit>("measured_file"), file.c_str());
    const QString text = compare();
    VERIFY_MENTIONS(text, "Scan minus tape: 2.0 ± 2.4 mm");
    VERIFY_MENTIONS(text, "<b>a: 1.0 mm");
    QCOMPARE(textOf(runPlumbline({"evaluate", "lengths", file}).out), text + '\n');

    QTest::keyClick(&user.find<QComboBox>("comparison"), Qt::Key_Down);
    QVERIFY(outcome.toPlainText().isEmpty());
    QTest::keyClicks(&user.find<QLineEdit>("reference_file"), file.c_str());
    VERIFY_MENTIONS(compare(), "taped.csv: line 2 should hold 3 numbers");
  }

  void wrongUsageIsTold() {
    QCOMPARE(runPlumbline({"evaluate", "points", "scan.csv"}).exit_code, 2);
    QCOMPARE(runPlumbline({"evaluate", "lengths", "taped.csv", "--align", "none"}).exit_code, 2);
    QCOMPARE(runPlumbline({"evaluate", "lengths", scratch_ / "absent.csv"}).exit_code, 1);
  }

 private:
  Scratch scratch_;
};

PLUMBLINE_TEST(EvaluationWindowTest)

}  // namespace plumbline

#include "evaluation_window_test.moc"
