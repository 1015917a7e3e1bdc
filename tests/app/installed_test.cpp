#include "tests/support/check.h"
#include "tests/support/workspace.h"

namespace plumbline {

class InstalledTest : public QObject {
  Q_OBJECT

  /// What Bash offers for the last of `words`.
  std::string completionsOf(const std::string& words) {
    return runProgram(
               "bash",
               {"-c",
                "source \"$0\"; COMP_WORDS=(plumbline " + words +
                    "); COMP_CWORD=$((${#COMP_WORDS[@]} - 1)); _plumbline; echo -n \"${COMPREPLY[*]}\"",
                prefix_ / "share/bash-completion/completions/plumbline"})
        .out;
  }

 private Q_SLOTS:
  void initTestCase() {
    const Outcome run = runProgram(
        "cmake", {"--install", programFile().parent_path().parent_path(), "--prefix", prefix_.path()});
    QVERIFY2(run.exit_code == 0, run.err.c_str());
  }

  void theInstalledProgramInspectsWithAnInstalledProfile() {
    const Path out = prefix_ / "job";
    const Outcome run =
        runProgram(prefix_ / "bin/plumbline",
                   {"inspect", sourceFile("tests/fixtures/format-2.plumb"), "--out", out, "--language", "de",
                    "--tolerance", prefix_ / "share/plumbline/tolerances/typical.yaml"});
    QVERIFY2(run.exit_code == 0, run.err.c_str());
    VERIFY_MENTIONS(textOfPdf(out / "report.pdf"), "Schacht");
    QVERIFY(exists(prefix_ / "share/plumbline/translations/plumbline_zh_CN.qm"));
  }

  void bashCompletesCommandsOptionsAndChoices() {
    QCOMPARE(completionsOf("ins"), "inspect");
    QCOMPARE(completionsOf("info a.plumb --ver"), "--verify");
    QCOMPARE(completionsOf("inspect a.bag --mount ca"), "cable car");
    QCOMPARE(completionsOf("inspect a.b"), "");
  }

  void theManPageHasEveryCommandOfTheHelp() {
    const std::string page = runProgram("zcat", {prefix_ / "share/man/man1/plumbline.1.gz"}).out;
    const QStringList lines =
        textOf(runPlumbline({"--help"}).out).section("Subcommands:\n", 1).trimmed().split('\n');
    VERIFY_AT_LEAST(lines.size(), 14);
    for (const QString& line : lines)
      VERIFY_MENTIONS(page, ".SS " + line.trimmed().section(' ', 0, 0) + "\n");
  }

 private:
  Scratch prefix_;
};

PLUMBLINE_TEST(InstalledTest)

}  // namespace plumbline

#include "installed_test.moc"
