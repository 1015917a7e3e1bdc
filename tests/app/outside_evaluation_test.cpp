#include <QJsonObject>

#include "tests/support/check.h"
#include "tests/support/workspace.h"

namespace plumbline {

class OutsideEvaluationTest : public QObject {
  Q_OBJECT

 private Q_SLOTS:
  void initTestCase() {
    if (!exists(outsideData("real/trajectories"))) QSKIP("the public data is absent");
  }

  void absoluteErrorsAreTheKnownOnes() {
    const std::string stem = outsideData("real/trajectories/freiburg1_xyz-");
    for (const auto& [name, alignment, pairs, ate] : {std::tuple("rgbdslam.txt", "rigid", 785, 0.013470),
                                                      {"ORB_kf_mono.txt", "similarity", 32, 0.009755}}) {
      const QJsonObject json = jsonOf(runPlumbline({"evaluate", "trajectory", stem + name,
                                                    stem + "groundtruth.txt", "--align", alignment, "--json"})
                                          .out);
      QCOMPARE(json["pairs"].toInt(), pairs);
      VERIFY_NEAR(json["ate_rmse_m"].toDouble(), ate, 1e-6);
    }
  }
};

PLUMBLINE_TEST(OutsideEvaluationTest)

}  // namespace plumbline

#include "outside_evaluation_test.moc"
