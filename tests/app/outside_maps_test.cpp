#include <QJsonValue>

#include "tests/support/check.h"
#include "tests/support/outside_cameras.h"
#include "tests/support/workspace.h"

namespace plumbline {

/// Real sensors in real buildings.
class OutsideMapsTest : public QObject {
  Q_OBJECT
 private Q_SLOTS:
  void initTestCase() {
    if (!exists(outsideData("real"))) QSKIP("the public data are absent");
  }

  void logsMeetTheirRelations_data() {
    QTest::addColumn<QString>("log");
    QTest::addColumn<bool>("wheels");
    QTest::newRow("intel") << "intel" << true;
    QTest::newRow("aces") << "aces" << true;
    QTest::newRow("aces without wheels") << "aces" << false;
  }

  void logsMeetTheirRelations() {
    QFETCH(QString, log);
    QFETCH(bool, wheels);
    const std::string stem = outsideData("real/carmen") / log.toStdString();
    const Scratch out;
    std::vector<std::string> arguments{"map", stem + ".clf.bz2", "--out", out.path()};
    if (!wheels) arguments.insert(arguments.end(), {"--odometry", "none"});
    QCOMPARE(runPlumbline(arguments).exit_code, 0);
    const Outcome score = runProgram(outsideData("acceptance/score_relations.py"),
                                     {out / "trajectory.tum", stem + ".relations", "0.06"});
    QVERIFY2(score.exit_code == 0, (score.out + score.err).c_str());
  }

  void theFilterRecoversScaleAndBiasOfARealImu() {
    for (const double scale : {0.7, 1.3}) {
      const RecoveredCalibration found = recoverOnEuroc(scale);
      VERIFY_NEAR(found.scale_error, 0, 0.02);
      VERIFY_AT_MOST(found.gyro_bias_error, 0.003);
    }
  }

  void aRealStereoCameraStandsStill() {
    for (const char* imu : {"imu0", "none"}) {
      const Scratch out;
      QCOMPARE(
          runPlumbline({"map", outsideData("real/vo/euroc_v101_stereo"), "--imu", imu, "--out", out.path()})
              .exit_code,
          0);
      VERIFY_AT_MOST(farthestFromStart(out / "trajectory.tum"), 0.01);
      QCOMPARE(jsonOf(contentOf(out / "result.json")).value("map")["camera"]["lost_frames"].toInt(1), 0);
    }
  }

  void realDepthFramesKeepToTheirPoses() {
    const Scratch out;
    QCOMPARE(
        runPlumbline({"map", outsideData("real/depth/tsdf_fusion_50frames"), "--out", out.path()}).exit_code,
        0);
    VERIFY_AT_MOST(depthFramesError(out / "trajectory.tum"), 0.02);
  }

  void theHokuyoBagGivesThinWalls() {
    const Scratch out;
    QCOMPARE(runPlumbline({"map", outsideData("real/bags/scan_tools_hokuyo/laser_scan_matcher/demo.bag"),
                           "--out", out.path()})
                 .exit_code,
             0);
    const QJsonValue map = jsonOf(contentOf(out / "result.json"))["map"];
    VERIFY_AT_MOST(map["residual_rms_mm"].toDouble(99), 15);
    VERIFY_AT_LEAST(map["share_on_planes"].toDouble(), 0.5);
  }
};

PLUMBLINE_TEST(OutsideMapsTest)

}  // namespace plumbline

#include "outside_maps_test.moc"
