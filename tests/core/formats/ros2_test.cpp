#include "core/engine/jobs/simulated_session.h"
#include "core/formats/database.h"
#include "core/formats/decompress.h"
#include "core/formats/ros/ros2_encoding.h"
#include "core/formats/ros/ros_messages.h"
#include "core/storage/exports/survey_exports.h"
#include "core/storage/session/blob_codec.h"
#include "core/storage/session/recording_file.h"
#include "tests/support/accuracy.h"
#include "tests/support/check.h"
#include "tests/support/surveys.h"
#include "tests/support/workspace.h"

namespace plumbline {

class Ros2Test : public QObject {
  Q_OBJECT

 private Q_SLOTS:
  void initTestCase() {
    Scenario scenario = makeScenario(Preset::kTower, 1, 9);
    scenario.sensors.odometry = true;
    scenario.sensors.photo_width = 160;
    simulateSession(scenario, session_, Overwrite::kNo);
    writeRawData(scratch_ / "raw.mcap", session_);
  }

  void rawDataSurvivesMcap() {
    const Recording before = loadRecording(session_, WithImages::kYes);
    const Recording after = loadRecording(scratch_ / "raw.mcap");
    QCOMPARE(after.streams.size(), before.streams.size());
    for (const RecordedStream& stream : before.streams) {
      const RecordedStream& copy = streamOf(after, stream.info.kind, stream.info.frame);
      QVERIFY2(std::ranges::equal(stream.measurements, copy.measurements, {}, encodeMeasurement,
                                  encodeMeasurement),
               stream.info.name.c_str());
      QVERIFY(std::ranges::equal(stream.measurements, copy.measurements, {}, timeOf, timeOf));
    }
  }

  /// See make_mcaps.mjs for the values.
  void filesFromMcapsOwnLibraryAreRead() {
    for (const std::string name : {"plain", "lz4", "zstd"}) {
      const RecordedStream stream =
          loadRecording(sourceFile("tests/fixtures/" + name + ".mcap")).streams.at(0);
      QCOMPARE(std::ssize(stream.measurements), 20);
      QCOMPARE(timeOf(stream.measurements.back()),
               Time(std::chrono::seconds(119) + std::chrono::nanoseconds(7)));
      QCOMPARE(std::get<RangeSample>(stream.measurements.back()).range, 5.75F);
    }
  }

  void aCutOrDamagedFileGivesUpItsWholeChunks() {
    const std::string whole = contentOf(scratch_ / "raw.mcap");
    VERIFY_MENTIONS(
        summariseInput(scratch_.write("cut.mcap", whole.substr(0, whole.size() * 9 / 10))).contents.warnings,
        "cut short");
    VERIFY_MENTIONS(summariseInput(scratch_.write("hurt.mcap", std::string(whole).replace(
                                                                   whole.size() * 7 / 10, 8, "damaged!")))
                        .contents.warnings,
                    "Damaged");
    VERIFY_REFUSES(summariseInput(scratch_.write("stub.mcap", whole.substr(0, 300))),
                   "stub.mcap: the file is cut short");
  }

  void aFolderOfDatabasesIsOneRecording() {
    createFolder(scratch_ / "bag");
    for (const int part : {10, 9}) {
      const Database database(scratch_ / "bag" / ("bag_" + std::to_string(part) + ".db3"), Access::kWrite,
                              "bag");
      database.execute(
          "CREATE TABLE topics(id, name, type, serialization_format); CREATE TABLE messages(id INTEGER "
          "PRIMARY KEY, topic_id, timestamp, data); INSERT INTO topics VALUES(1, '/range', "
          "'sensor_msgs/msg/Range', 'cdr')");
      // Laid out by hand: stamp, the frame "ab", the kind of ray, then field of view, least, most and the
      // range 2.5.
      const Bytes cdr{0,    1,    0,   0, static_cast<std::uint8_t>(part),
                      0,    0,    0,   0, 0,
                      0,    0,    3,   0, 0,
                      0,    'a',  'b', 0, 1,
                      0,    0,    0,   0, 0,
                      0,    0,    0,   0, 0,
                      0x20, 0x41, 0,   0, 0x20,
                      0x40};
      database.prepare("INSERT INTO messages VALUES(1, 1, 5, ?)")
          .bind(part == 9 ? cdr : packZstd(cdr))
          .step();
    }
    const RecordedStream stream = loadRecording(scratch_ / "bag").streams.at(0);
    QCOMPARE(stream.info.frame, "ab");
    QCOMPARE(timeOf(stream.measurements.at(0)), Time(std::chrono::seconds(9)));
    QCOMPARE(std::get<RangeSample>(stream.measurements.at(1)).range, 2.5F);
  }

  void aPointCloudTopicIsInspectedOnlyOnTheUsersWord() {
    const GroundTruth truth = simulateSession(tripodShaft(1, 8), scratch_ / "tripod.plumb", Overwrite::kNo);
    writeRawData(scratch_ / "points.mcap", scratch_ / "tripod.plumb");
    InspectionSettings settings;
    VERIFY_REFUSES(
        inspectIntoSession(scratch_ / "points.mcap", scratch_ / "out.plumb", settings, Overwrite::kNo),
        "moving sensor");
    settings.mount = Mount::kTripod;
    verifyAccurate(truth, inspectIntoSession(scratch_ / "points.mcap", scratch_ / "out.plumb", settings,
                                             Overwrite::kNo));
  }

  void unevenBeamsAreResampledOntoTheirSurface() {
    LaserScan scan{.time = Time(std::chrono::seconds(1)),
                   .angle_min = 0.5F,
                   .angle_increment = -0.01F,
                   .ranges = {},
                   .intensities = {}};
    for (int i = 0; i < 100; ++i)
      scan.ranges.push_back(2 / std::cos(scan.angles.emplace_back(0.5 - 0.01 * (i + 0.4 * std::sin(i)))));
    const auto [type, cdr] = encodeRos2Message(scan, "laser");
    const auto read =
        std::get<LaserScan>(decodeRosMessage({"/scan", type, {}, cdr, Serialisation::kCdr}).measurement);
    for (int i = 1; i < 98; ++i) VERIFY_NEAR(read.ranges.at(i) * std::cos(0.5 - 0.01 * i), 2, 2e-4);
  }

 private:
  Scratch scratch_;
  Path session_ = scratch_ / "shaft.plumb";
};

PLUMBLINE_TEST(Ros2Test)

}  // namespace plumbline

#include "ros2_test.moc"
