#include <QComboBox>
#include <QLineEdit>
#include <QPlainTextEdit>

#include "core/accuracy/evaluation/evaluate_files.h"
#include "core/engine/jobs/simulated_session.h"
#include "tests/support/accuracy.h"
#include "tests/support/window_driver.h"
#include "tests/support/workspace.h"
#include "views/common/shown.h"

namespace plumbline {

class EvaluationWindowTest : public QObject {
  Q_OBJECT

 private Q_SLOTS:
  void theWindowAndTheCommandAgree() {
    const Path file =
        scratch_.write("taped.csv", "name;scan (mm);tape (mm)\n<b>a;2101;2100\nb;1902;1900\nc;903;900\n");
    WindowDriver user;
    user.trigger("evaluate");
    const auto& outcome = user.find<QPlainTextEdit>("outcome");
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

  void checksGoIntoTheReport() {
    const Path session = scratch_ / "demo" / kSessionFileName;
    simulateSession(shortShaft(1), session, Overwrite::kNo);
    inspectIntoSession(session, session, settingsOf(session), Overwrite::kYes);
    QCOMPARE(runPlumbline({"evaluate", "lengths",
                           scratch_.write("tape.csv", "a,2.101,2.1\nb,1.902,1.9\nc,0.903,0.9\n"), "--session",
                           session})
                 .exit_code,
             0);
    {
      WindowDriver user(session);
      user.trigger("evaluate");
      user.find<QComboBox>("comparison").setCurrentIndex(static_cast<int>(Comparison::kClouds));
      for (const char* field : {"measured_file", "reference_file"})
        user.find<QLineEdit>(field).setText(shown(session));
      user.click("compare");
      WindowDriver::waitUntil([&] { return user.find<QAbstractButton>("keep_check").isEnabled(); });
      user.click("keep_check");
      user.click("remove_check");
      QCOMPARE(user.document.notebook().notes().checks.size(), 1U);
      user.document.notebook().undoStack().undo();
    }
    QCOMPARE(runPlumbline({"inspect", session, "--out", scratch_ / "again"}).exit_code, 0);
    const QString report = textOfPdf(scratch_ / "again/report.pdf");
    VERIFY_MENTIONS(report, "Scan minus tape: 2.0 ± 2.4 mm");
    VERIFY_MENTIONS(report, "Distance to the reference");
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
