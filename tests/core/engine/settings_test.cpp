#include "core/survey/inspection/settings.h"

#include "core/foundation/sensors/rig_profile.h"
#include "core/shaft/measures/tolerance.h"
#include "tests/support/check.h"
#include "tests/support/workspace.h"

namespace plumbline {

class SettingsTest : public QObject {
  Q_OBJECT
 private Q_SLOTS:
  void typicalToleranceGrowsWithHeight() {
    const Tolerance tolerance = parseTolerance(builtinToleranceYaml());
    for (const auto& [height, limit] : {std::pair(30.0, 0.025), {30.1, 0.035}, {90.0, 0.05}, {300.0, 0.05}})
      VERIFY_NEAR(tolerance.limitFor(height), limit, 1e-12);
  }

  void filesSavedOnWindowsAreRead() {
    const QString text = "name: Schächte\r\nsource: §4\r\nbands:\r\n  - tolerance_mm: 12.5\r\n";
    const std::string utf16(reinterpret_cast<const char*>(text.utf16()), 2 * text.size());
    for (const std::string& content : {"\xEF\xBB\xBF" + text.toStdString(), "\xFF\xFE" + utf16}) {
      const Tolerance tolerance = readToleranceFile(scratch_.write("t.yaml", content)).profile;
      QCOMPARE(tolerance.name, "Schächte");
      VERIFY_NEAR(tolerance.limitFor(10), 0.0125, 1e-12);
    }
  }

  void badRigFilesNameTheFileAndTheCause_data() {
    QTest::addColumn<QString>("yaml");
    QTest::addColumn<QString>("cause");
    const QString lidar = "name: x\nsensors:\n  - kind: lidar\n    frame: l\n";
    QTest::newRow("misspelt key") << lidar + "    translaton_m: [0, 0, 0]\n" << "translaton_m";
    QTest::newRow("millimetres") << lidar + "    translation_m: [270, 0, 0]\n" << "must be in metres";
    QTest::newRow("angles") << lidar + "    rotation_xyzw: [0, 90, 0, 0]\n" << "quaternion";
    QTest::newRow("decimal comma") << lidar + "radius_m: 0,2\n" << "radius_m";
    QTest::newRow("repeated key") << lidar + "name: y\n" << "name";
    QTest::newRow("mount") << lidar + "mount: rope\n" << "free|cable|car";
    QTest::newRow("syntax") << "name: [x\n" << "line";
  }

  void badRigFilesNameTheFileAndTheCause() {
    QFETCH(QString, yaml);
    QFETCH(QString, cause);
    const Path file = scratch_.write("my-rig.yaml", yaml.toStdString());
    VERIFY_REFUSES(readRigFile(file), "my-rig.yaml");
    VERIFY_REFUSES(readRigFile(file), cause);
  }

  void designSizeIsInMillimetres() {
    VERIFY_NEAR(parseDesignSize("2100x1900").value().width, 2.1, 1e-12);
    VERIFY_NEAR(parseDesignSize("2100 × 1900.5").value().depth, 1.9005, 1e-12);
    for (const char* wrong : {"2.1x1.9", "2100", "2100x", "2,100x1,900", "nanxnan"})
      QVERIFY(!parseDesignSize(wrong));
  }

  void settingsSurviveStorage() {
    InspectionSettings settings;
    settings.mount = Mount::kCar;
    settings.design = {2.1, 1.9};
    settings.streams[StreamKind::kImu] = "a: [b] # c";
    const InspectionSettings read = settingsFromYaml(settingsToYaml(settings));
    QCOMPARE(read.mount, Mount::kCar);
    QCOMPARE(read.design.value().depth, 1.9);
    QCOMPARE(read.streams.at(StreamKind::kImu), "a: [b] # c");
  }

  void aUsersTextIsNeverATemplate() {
    QCOMPARE(Text::tr("%1: %2").arg(std::string("100%2")).arg(-0.01, 1).english(), "100%2: 0.0");
  }

 private:
  Scratch scratch_;
};

PLUMBLINE_TEST(SettingsTest)

}  // namespace plumbline

#include "settings_test.moc"
