#include <QProcess>
#include <future>

#include "core/engine/capture/device_setup.h"
#include "core/engine/jobs/jobs.h"
#include "core/foundation/base/random.h"
#include "core/storage/session/session.h"
#include "tests/support/check.h"
#include "tests/support/workspace.h"

namespace plumbline {
namespace {

bool appears(const Path& file) {
  for (int i = 0; i < 12'000 && !exists(file); ++i) QTest::qSleep(5);
  return exists(file);
}

/// Kills a capture `delay_s` after its session appears. Returns how many seconds are missing from its worst
/// stream.
double secondsLostByKill(const Path& out, double delay_s) {
  QProcess capture;
  capture.start(textOf(programFile().string()),
                {"capture", "--demo", "--photos", "none", "--rest", "0", "--out", textOf(out.string())});
  if (!appears(out / "session.plumb")) return HUGE_VAL;
  const auto clock = [] { return Time(std::chrono::system_clock::now().time_since_epoch()); };
  const Time started = clock();
  std::this_thread::sleep_for(fromSeconds(delay_s));
  const Time killed = clock();
  capture.kill();
  capture.waitForFinished();
  double lost = 0;
  for (const RecordedStream& stream : Session(out / "session.plumb", Access::kRead).recording().streams) {
    if (stream.info.kind == StreamKind::kTransforms) continue;
    lost = std::max(
        lost,
        toSeconds(killed - (stream.measurements.empty() ? started : timeOf(stream.measurements.back()))));
  }
  return lost;
}

}  // namespace

/// These run on the wall clock.
class CaptureCommandTest : public QObject {
  Q_OBJECT
 private Q_SLOTS:
  void aKilledCaptureLosesAtMostASecond() {
    Random random(1);
    const Scratch scratch;
    for (int first = 0; first < 50; first += 10) {
      std::vector<std::future<double>> kills;
      for (int i = first; i < first + 10; ++i)
        kills.push_back(std::async(std::launch::async, secondsLostByKill, scratch / std::to_string(i),
                                   i == 0 ? 2.5 : random.uniform(0, 2.5)));
      for (std::future<double>& kill : kills) VERIFY_AT_MOST(kill.get(), 1);
    }
    VERIFY_MENTIONS(Session(scratch / "0/session.plumb", Access::kRead).contents().warnings, "cut off");
  }

  void captureTalksToEmulate() {
    const Scratch scratch;
    QProcess emulator;
    emulator.start(textOf(programFile().string()),
                   {"emulate", "--height", "5", "--faults", "rplidar:old-firmware", "--out",
                    textOf(scratch.path().string())});
    QVERIFY(appears(scratch / "devices.yaml"));
    const Outcome run = runPlumbline({"capture", "--devices", scratch / "devices.yaml", "--mount", "cable",
                                      "--rest", "1", "--home", "--out", scratch / "out"});
    emulator.terminate();
    emulator.waitForFinished();
    QVERIFY2(run.exit_code == 0, run.err.c_str());
    VERIFY_MENTIONS(run.err, "1.22, Express");
    VERIFY_MENTIONS(run.err, "Bringing the rig home");
    VERIFY_NEAR(jsonOf(contentOf(scratch / "out/result.json"))["lowest_height_m"].toDouble(), 0.8, 0.2);
    QVERIFY(!is_symlink(scratch / "hoist"));
  }

  void aPoorForecastIsPrintedAndTheScanGoesOn() {
    const Scratch scratch;
    QProcess emulator;
    emulator.start(textOf(programFile().string()),
                   {"emulate", "--height", "6", "--draught", "15", "--out", textOf(scratch.path().string())});
    QVERIFY(appears(scratch / "devices.yaml"));
    const Outcome run = runPlumbline(
        {"capture", "--devices", scratch / "devices.yaml", "--mount", "cable", "--rest", "16", "--references",
         scratch.write("tape.csv", "measure,landing,mm\nsill,1,1400\n"), "--out", scratch / "out"});
    emulator.terminate();
    emulator.waitForFinished();
    QVERIFY2(run.exit_code == 0, run.err.c_str());
    VERIFY_MENTIONS(run.err, "In this draught, expect the lean to");
    VERIFY_MENTIONS(run.err, "Close the landing doors");
    QCOMPARE(settingsOf(scratch / "out/session.plumb").references.size(), 1);
  }

  void nothingStartsWithoutItsDevices() {
    const Scratch scratch;
    QCOMPARE(runPlumbline({"capture", "--demo"}).exit_code, 2);
    VERIFY_MENTIONS(runPlumbline({"capture", "--out", scratch / "a"}).err, "no devices are assigned");
    VERIFY_MENTIONS(
        runPlumbline({"capture", "--demo", "--references", scratch / "absent.csv", "--out", scratch / "a"})
            .err,
        "absent.csv");
    const Outcome run =
        runPlumbline({"capture", "--rplidar", scratch / "absent", "--wait", "1", "--out", scratch / "a"});
    QCOMPARE(run.exit_code, 1);
    VERIFY_MENTIONS(run.err, "Nothing is plugged in");
    QVERIFY(!exists(scratch / "a"));
  }

  void assignmentsAreRememberedAndSuggested() {
    const Scratch scratch;
    const DeviceSetup setup{
        {.model = DeviceModel::kHoist, .address = "/dev/a: b", .usb = "2341:0043:77", .reversed = true},
        {.model = DeviceModel::kCamera,
         .address = "/dev/video2",
         .frame = "cam1",
         .exposure_ms = 12.5,
         .focus = 40}};
    writeSetup(scratch / "d.yaml", setup);
    QCOMPARE(readSetup(scratch / "d.yaml"), setup);
    QCOMPARE(suggestedModel({"", "", "10c4:ea60:0001"}), DeviceModel::kRplidar);
    QVERIFY(!suggestedModel({"", "", "0403:6001"}));
    VERIFY_REFUSES(checkSetup({{DeviceModel::kHoist, "/dev/a"}, {DeviceModel::kXsens, "/dev/a"}}),
                   "two devices");
  }
};

PLUMBLINE_TEST(CaptureCommandTest)

}  // namespace plumbline

#include "capture_command_test.moc"
