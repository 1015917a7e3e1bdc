#include <QFileDialog>
#include <QMessageBox>
#include <QStatusBar>

#include "app/support_log.h"
#include "core/formats/database.h"
#include "tests/support/window_driver.h"
#include "tests/support/workspace.h"
#include "views/common/shown.h"

namespace plumbline {

class SupportWindowTest : public QObject {
  Q_OBJECT
 private Q_SLOTS:
  void theLogKeepsOnlyItsNewestMegabytes() {
    for (int i = 0; i < 2000; ++i) logLine("line " + std::to_string(i) + "\n" + std::string(3000, '.'));
    std::uintmax_t total = 0;
    for (const auto& log : std::filesystem::directory_iterator(logFile().parent_path()))
      total += log.file_size();
    VERIFY_BETWEEN(total, 3e6, 4.3e6);
    writeSupportFile(scratch_ / "all.txt");
    const std::string gathered = contentOf(scratch_ / "all.txt");
    QCOMPARE(gathered.find("] line 0 "), std::string::npos);
    QVERIFY(gathered.find("] line 1100 .") < gathered.find("] line 1999 ."));
    VERIFY_MENTIONS(gathered.substr(gathered.size() - 3100), "] line 1999 .");
  }

  void helpGathersWhatWentWrong() {
    QCOMPARE(runPlumbline({"info", scratch_ / "lost.bag"}).exit_code, 1);
    WindowDriver driver(scratch_ / "absent.plumb");
    driver.find<QMessageBox>().accept();
    driver.trigger("support");
    auto& dialog = driver.find<QFileDialog>();
    Q_EMIT dialog.fileSelected(shown(scratch_ / "support.txt"));
    dialog.reject();
    driver.waitForEngine();
    const std::string gathered = contentOf(scratch_ / "support.txt");
    VERIFY_MENTIONS(gathered.substr(0, 200), QString("Qt: ") + qVersion());
    for (const char* failure : {"lost.bag: no such file", "absent.plumb: no such file"})
      VERIFY_MENTIONS(gathered.substr(gathered.size() - 2000), failure);
  }

  void aDamagedSessionOpensAsARecoveredCopy() {
    const Path file = scratch_.write("job.plumb", contentOf(sourceFile("tests/fixtures/format-2.plumb")));
    WindowDriver driver(file);
    driver.trigger("verify");
    driver.waitForEngine();
    QCOMPARE(driver.window.statusBar()->currentMessage(), "The session is intact.");

    Database(file, Access::kWrite, file).execute("UPDATE findings SET json = json || ' ' WHERE id = 1");
    const std::string damaged = contentOf(file);
    driver.document.open(file);
    driver.waitForEngine();
    VERIFY_MENTIONS(driver.find<QMessageBox>().text(), "records lost from the findings: 1.");
    QCOMPARE(driver.document.session(), scratch_ / "job-recovered.plumb");
    QCOMPARE(driver.document.inspection()->result.datum, Datum::kRails);
    QVERIFY(contentOf(file) == damaged);
  }

 private:
  Scratch scratch_;
};

PLUMBLINE_TEST(SupportWindowTest)

}  // namespace plumbline

#include "support_window_test.moc"
