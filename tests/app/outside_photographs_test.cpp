#include <QJsonArray>
#include <QJsonObject>
#include <QJsonValue>

#include "core/storage/session/stored_inspection.h"
#include "tests/support/check.h"
#include "tests/support/photographed.h"
#include "tests/support/workspace.h"

namespace plumbline {

class OutsidePhotographsTest : public QObject {
  Q_OBJECT
 private Q_SLOTS:
  void initTestCase() {
    if (!exists(outsideData("acceptance"))) QSKIP("the acceptance recordings and public data are absent");
  }

  void marksAreFoundInPlace_data() {
    QTest::addColumn<QString>("name");
    for (const char* name : {"new-build-30m", "in-service-15m"}) QTest::newRow(name) << name;
  }

  void marksAreFoundInPlace() {
    QFETCH(QString, name);
    const std::string stem = outsideData("acceptance") / name.toStdString();
    const QJsonObject truth = jsonOf(contentOf(stem + ".truth.json"));
    const Scratch out;
    QCOMPARE(runPlumbline({"inspect", stem + ".bag", "--mount", truth["mount"].toString().toStdString(),
                           "--out", out.path()})
                 .exit_code,
             0);
    const Inspection inspection = loadInspected(out / "session.plumb");
    QJsonArray marks = truth["marks"].toArray();
    if (truth["bulge"].isObject()) marks << truth["bulge"];
    int defects = 0;
    for (const QJsonValue entry : marks) {
      const Mark mark{{},
                      parseName<Wall>(entry["wall"].toString().toStdString()).value(),
                      entry["along_m"].toDouble(),
                      entry["height_m"].toDouble()};
      if (entry["kind"] != "target") {
        ++defects;
        QCOMPARE(suggestionsAt(inspection, entry["kind"].toString("bulge").toStdString(), mark), 1);
        continue;
      }
      for (const BlueSpot& spot :
           {blueSpotOnMosaic(inspection, mark), blueSpotInPcd(out / "cloud.pcd", mark)}) {
        qInfo("target off by %.1f mm sideways, %.1f mm in height", 1000 * (spot.along - mark.along),
              1000 * (spot.height - mark.height));
        VERIFY_NEAR(spot.along, mark.along, 0.015);
        VERIFY_NEAR(spot.height, mark.height, 0.04);
        VERIFY_NEAR(spot.spread, 0.041, 0.006);
      }
    }
    VERIFY_BETWEEN(jsonOf(contentOf(out / "result.json"))["findings"].toArray().size() - defects, 0, 5);
  }

  /// In order of name, the first, third and so on chose the options. The others are only ever measured.
  void cracksOnTheHeldOutHalfOfRealTiles() {
    std::array<double, 2> flagged{};
    for (const bool cracked : {false, true}) {
      const QStringList lines =
          textOf(
              runPlumbline({"cracks", outsideData("real/defects/sdnet2018") / (cracked ? "CD" : "UD")}).out)
              .split('\n', Qt::SkipEmptyParts);
      QCOMPARE(lines.size(), 100);
      for (qsizetype i = 1; i < lines.size(); i += 2)
        flagged.at(cracked ? 1 : 0) += lines[i].startsWith("0\t") ? 0 : 1;
    }
    const double f1 = 2 * flagged[1] / (flagged[0] + flagged[1] + 50);
    qInfo("precision %.2f, recall %.2f, F1 %.2f", flagged[1] / (flagged[0] + flagged[1]), flagged[1] / 50,
          f1);
    VERIFY_AT_LEAST(f1, 0.75);
  }
};

PLUMBLINE_TEST(OutsidePhotographsTest)

}  // namespace plumbline

#include "outside_photographs_test.moc"
