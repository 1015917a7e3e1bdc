#include "tests/fuzz/target.h"
#include "tests/support/check.h"
#include "tests/support/workspace.h"

namespace plumbline {

class KeptInputsTest : public QObject {
  Q_OBJECT

 private Q_SLOTS:
  /// An input named good-* must be accepted, and one named bad-* refused. No input may crash or hang its
  /// parser.
  void replay_data() {
    QTest::addColumn<QString>("name");
    for (const auto& entry : fuzzTargets())
      QTest::newRow(entry.first.c_str()) << QString::fromStdString(entry.first);
  }

  void replay() {
    QFETCH(const QString, name);
    int good = 0;
    for (const auto& entry :
         std::filesystem::directory_iterator(sourceFile("tests/fuzz/inputs") / name.toStdString())) {
      const Path& file = entry.path();
      const bool accepted = accepts(fuzzTargets().at(name.toStdString()), readSmallFile(file));
      const std::string label = file.filename();
      good += label.starts_with("good-") ? 1 : 0;
      QVERIFY2(!label.starts_with(accepted ? "bad-" : "good-"), file.c_str());
    }
    QVERIFY2(good > 0, "the fuzzer needs a good input to start from");
  }
};

PLUMBLINE_TEST(KeptInputsTest)

}  // namespace plumbline

#include "kept_inputs_test.moc"
