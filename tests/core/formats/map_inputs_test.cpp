#include <algorithm>

#include "core/formats/decompress.h"
#include "core/formats/dxf_lines.h"
#include "core/formats/file_type.h"
#include "core/formats/import.h"
#include "core/foundation/sensors/frame_tree.h"
#include "tests/support/check.h"
#include "tests/support/workspace.h"

namespace plumbline {

class MapInputsTest : public QObject {
  Q_OBJECT
 private Q_SLOTS:
  void carmenLogsAreReadPlainOrCompressed() {
    const std::string log =
        "# CARMEN Logfile\r\nPARAM robot_frontlaser_offset 0.25 nohost 0\nODOM 1 2 0.5 0 0 0 "
        "976052857.337284 nohost 0.0\n"
        "FLASER 4 1 2 3 81.83 0 0 0 1 2 0.5 976052857.500001 nohost 0.1\nFLASER 4 1 2 3 1.5 0 0 0 1.5 2 0.5 "
        "976052857.7 nohost 0.3\n"
        "ROBOTLASER2 0 -1.5 3 1.5 8.0 0.01 0 3 1 2 3 0 0.9 2 3.141593 1 2 0 0 0 0 0 1000000 976052857.8 host "
        "0.4\nSYNC start\n"
        "FLASER 5 1 2 3 1.5 0 0 0 1.5 2 0.5 976052857.9 nohost 0.5\nFLASER 4 1 2";
    const Bytes zstd = packZstd(bytesOf(std::span(log)));
    const Path plain = scratch_.write("plain", log);
    const std::string gzip = (runProgram("gzip", {"-k", plain}), contentOf(scratch_ / "plain.gz"));
    for (const std::string& content : {log, gzip, std::string(zstd.begin(), zstd.end())}) {
      Recording recording;
      VERIFY_MENTIONS(importFile(scratch_.write("log", content), recording),
                      "skipped: 2, the first at line 8");
      const RecordedStream& front = recording.streams.at(1);
      QCOMPARE(front.info.count, 2);
      const auto& scan = std::get<LaserScan>(front.measurements[0]);
      QCOMPARE(toNanoseconds(scan.time), 976'052'857'500'001'000);
      VERIFY_NEAR(scan.angle_min + 1.5 * scan.angle_increment, 0, 1e-6);
      QVERIFY(scan.ranges[3] > scan.range_max);
      QCOMPARE(recording.streams.at(3).info.name, "FLASER/odometry");
      VERIFY_NEAR(std::get<OdometrySample>(recording.streams[3].measurements.at(1))
                      .odometry_from_sensor.translation.x(),
                  1.5, 1e-12);
      const FrameTree tree = frameTreeOf(recording);
      VERIFY_NEAR(tree.lookUp("base_link", "front_laser").value().translation.x(), 0.25, 1e-12);
      VERIFY_NEAR((tree.lookUp("base_link", "rear_laser").value() * Vector3(1, 0, 0)).x(), -1.1, 1e-5);
    }
    Recording none;
    VERIFY_REFUSES(importFile(scratch_.write("empty.clf", "PARAM a 1 nohost 0\n"), none),
                   "empty.clf: this CARMEN log holds no");
  }

  void aCompressedLogThatIsCutOffGivesWhatItHolds() {
    std::string log;
    for (int i = 0; i < 40'000; ++i)
      log += "ODOM " + std::to_string(i) + " 0 0 0 0 0 " + std::to_string(i) + " nohost 0\n";
    runProgram("gzip", {scratch_.write("long", log)});
    const std::string whole = contentOf(scratch_ / "long.gz");
    Recording recording;
    VERIFY_MENTIONS(importFile(scratch_.write("cut.gz", whole.substr(0, whole.size() / 2)), recording),
                    "cut off or damaged");
    VERIFY_BETWEEN(recording.streams.at(0).info.count, 15'000, 21'000);
    VERIFY_REFUSES(recogniseFile(scratch_.write("stub.gz", whole.substr(0, 20))),
                   "compressed file is damaged");
  }

  void dxfLinesComeFromPolylinesAndBlocks() {
    const DxfLines drawing =
        readDxfLines(dxf("0 SECTION 2 HEADER 9 $INSUNITS 70 1 0 ENDSEC 0 SECTION 2 BLOCKS 0 BLOCK 2 T\xFCr "
                         "10 1 20 0 0 LINE 10 1 20 0 11 3 21 0 0 ENDBLK 0 ENDSEC "
                         "0 SECTION 2 ENTITIES 0 LWPOLYLINE 70 1 10 0 20 0 10 4 20 0 42 0.5 10 4 20 3 0 LINE "
                         "67 1 10 0 20 0 11 9 21 9 "
                         "0 INSERT 2 T\xFCr 10 10 20 10 41 2 50 90 0 ENDSEC 0 EOF"));
    QCOMPARE(drawing.metres_per_unit, 0.0254);
    QCOMPARE(drawing.lines.size(), 3);
    QVERIFY(drawing.lines[1] == (PlanLine{Vector2(4, 3), Vector2(0, 0)}));
    VERIFY_NEAR((drawing.lines[2][1] - Vector2(10, 14)).norm(), 0, 1e-9);
  }

  void badDrawingsAreRefused() {
    VERIFY_REFUSES(readDxfLines(scratch_.write("b.dxf", "AutoCAD Binary DXF\r\n\x1A\n")),
                   "b.dxf: this is not a text DXF");
    VERIFY_REFUSES(readDxfLines(dxf("0 SECTION 2 ENTITIES 0 LINE 10 1")), "cut off");
    VERIFY_REFUSES(readDxfLines(dxf("0 SECTION 2 ENTITIES 0 LINE 10 x 0 ENDSEC 0 EOF")), "line 5 has “x”");
    VERIFY_REFUSES(readDxfLines(dxf("0 SECTION 2 BLOCKS 0 BLOCK 2 A 0 INSERT 2 A 0 ENDBLK 0 ENDSEC 0 SECTION "
                                    "2 ENTITIES 0 INSERT 2 A 0 ENDSEC 0 EOF")),
                   "too many levels of nesting");
  }

 private:
  [[nodiscard]] Path dxf(std::string words) const {
    std::ranges::replace(words, ' ', '\n');
    return scratch_.write("drawing.dxf", words + "\n");
  }

  Scratch scratch_;
};

PLUMBLINE_TEST(MapInputsTest)

}  // namespace plumbline

#include "map_inputs_test.moc"
