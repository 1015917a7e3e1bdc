#include <opencv2/imgcodecs.hpp>

#include "core/formats/camera_file.h"
#include "core/formats/database.h"
#include "core/formats/dxf_lines.h"
#include "core/formats/import.h"
#include "core/formats/imu_table.h"
#include "core/formats/picture_codec.h"
#include "core/formats/ros/ros_messages.h"
#include "core/foundation/base/units.h"
#include "core/foundation/sensors/frame_tree.h"
#include "tests/core/formats/crafted_files.h"
#include "tests/support/check.h"
#include "tests/support/surveys.h"
#include "tests/support/workspace.h"

namespace plumbline::crafted {

/// The corners of each format in which a reader could go wrong without a sign.
class SpecificationsTest : public QObject {
  Q_OBJECT

 private Q_SLOTS:
  void withheldLasPointsAreLeftOut() {
    // Bit 7 of the classification up to format 5, and bit 2 of the flags from format 6.
    for (const std::string& file : {lasOf(0, "\x04\x80\x7F"), lasOf(6, "\x04\x80\xFB")}) {
      QCOMPARE(pointsIn(read(file)).size(), 2U);
      VERIFY_MENTIONS(warnings_, "withheld were left out: 1");
    }
  }

  void lasUnitsComeFromTheRightRecordAndTheRightAxis() {
    const auto system = [](const std::string& plan, const std::string& height) {
      return "COMPD_CS[\"a[\",PROJCS[\"b\",GEOGCS[\"c\",UNIT[\"degree\",0.01745]],UNIT[" + plan +
             "]],VERT_CS[\"d\",UNIT[" + height + "]]]";
    };
    const std::string foot = "\"foot\", 0.3048";
    const std::string metre = "\"metre\",1,AUTHORITY[\"EPSG\",\"9001\"]";
    const auto block = [&](const std::string& before, const std::string& after = "") {
      return first<PointBlock>(read(lasOf(6, "\1", before, after)));
    };
    QCOMPARE(block("", lasRecord("LASF_Projection", 2112, system(foot, foot), true)).metres_per_unit, 0.3048);
    QCOMPARE(block(lasRecord("Vendor", 2112, system(foot, foot))).metres_per_unit, 0.0);

    const PointBlock high_in_feet = block(lasRecord("LASF_Projection", 2112, system(metre, foot)));
    QCOMPARE(high_in_feet.metres_per_unit, 0.0);
    VERIFY_NEAR((high_in_feet.point(0) - Vector3(1, 2, 0.9144)).norm(), 0, 1e-6);
    VERIFY_MENTIONS(warnings_, "z in another unit");

    const std::array<std::uint16_t, 12> keys{1, 1, 0, 2, 3076, 0, 1, 9003, 4099, 0, 1, 9001};
    const PointBlock wide_in_feet = block(lasRecord("LASF_Projection", 34'735, packed(keys)));
    QCOMPARE(wide_in_feet.metres_per_unit, 1200.0 / 3937);
    VERIFY_NEAR(wide_in_feet.point(0).z() * wide_in_feet.metres_per_unit, 3, 1e-6);
  }

  void aLasFilesLastRecordsAreNoPoints() {
    std::string file = lasOf(6, "\1", "", lasRecord("Vendor", 1, "", true));
    VERIFY_REFUSES(read(file.replace(247, 1, "\2")), "declares 2 points but holds only 1");
  }

  void e57ElementsMayBeScaledIntegers() {
    std::string fields;
    for (const std::string name :
         {"cartesianX", "cartesianY", "cartesianZ", "colorRed", "colorGreen", "colorBlue"})
      fields += "<" + name + " type='Integer' minimum='0' maximum='255'/>";
    const std::vector<std::string> streams{"\1", "\2", "\3", "\x0A", "\x1E", "\x6E"};
    const auto block = first<PointBlock>(
        read(e57Of("<pose><translation><x type='ScaledInteger' scale='0.5' "
                   "offset='1'>8</x></translation></pose><colorLimits>"
                   "<colorRedMinimum type='Integer'>10</colorRedMinimum>"
                   "<colorRedMaximum type='ScaledInteger' scale='0.1'>1100</colorRedMaximum></colorLimits>",
                   fields, streams, 1)));
    QCOMPARE(block.point(0), Vector3(6, 2, 3));
    QCOMPARE(block.colours.at(0), (Rgb{0, 51, 255}));
    VERIFY_REFUSES(read(e57Of("<pose><translation><x>1,5</x></translation></pose>", fields, streams, 1)),
                   "damaged");
  }

  void pcdColoursAndSizesAreAsPclWritesThem() {
    const std::string head = "FIELDS x y z rgb\nSIZE 4 4 4 4\nTYPE F F F F\nPOINTS 1\nDATA ";
    // The float with the bits 0xFF102030.
    QCOMPARE(first<PointBlock>(read(head + "ascii\n1 2 3 -1.91575958e+38\n")).colours.at(0),
             (Rgb{16, 32, 48}));
    // Two points, field by field, under a header that says one.
    VERIFY_REFUSES(read(head + "binary_compressed\n" + packed(33U, 32U) + '\x1F' +
                        packed(1.F, 4.F, 2.F, 5.F, 3.F, 6.F, 0, 0)),
                   "damaged");
  }

  void plyElementsBeforeThePointsAreSkipped() {
    const auto block =
        first<PointBlock>(read("ply\nformat ascii 1.0\nelement camera 1\nproperty float a\nelement vertex "
                               "1\nproperty float x\nproperty float y\n"
                               "property float z\nproperty uchar diffuse_red\nproperty uchar "
                               "diffuse_green\nproperty uchar diffuse_blue\nend_header\n\n9\n1 2 3 4 5 6\n"));
    QCOMPARE(block.point(0), Vector3(1, 2, 3));
    QCOMPARE(block.colours.at(0), (Rgb{4, 5, 6}));
    QCOMPARE(pointsIn(read("plywood formwork\n1.5 2.5 3.5\n")).at(0), Vector3(1.5, 2.5, 3.5));
  }

  void unitsInHeadingsAreNotPassedOver() {
    VERIFY_REFUSES(read("x (m),y (m),z (mm)\n1.5,2.5,3500\n"), "must name the same unit");
    for (const std::string unit : {"°/s", "dps"}) {
      const Path file = scratch_.write("imu.csv", "t,ax,ay,az,gx (" + unit + "),gy,gz\n0,0,0,9.8,180,0,0\n");
      VERIFY_NEAR(readImuTable(file).rates.at(0).x(), kPi, 1e-12);
    }
  }

  void carmenBeamsAreSpacedAsCarmenSpacesThem() {
    for (const auto& [beams, degrees] :
         {std::pair(180, 1.0), {181, 1.0}, {360, 0.5}, {361, 0.5}, {400, 0.25}, {401, 0.25}, {10, 20.0}}) {
      const auto scan = first<LaserScan>(
          read("FLASER " + std::to_string(beams) + repeated(" 1", beams) + " 0 0 0 0 0 0 1 host 1\n"));
      VERIFY_NEAR(scan.angle_increment / kDegree, degrees, 1e-5);
      VERIFY_NEAR(scan.angle_min / kDegree, beams >= 400 ? -50 : -90, 1e-4);
    }
    QCOMPARE(read("ODOM 1 2 0 0 0 0 1 host 1\nODOM nan 2 0 0 0 0 2 host 2\n").streams.at(0).info.count, 1);
  }

  void dxfBlocksArePlacedInGrids() {
    // The steps turn with the block, but are not scaled. Names have no case.
    const std::vector<PlanLine> lines = draw("0 BLOCK 2 Post 0 LINE 11 1 0 ENDBLK ",
                                             "0 INSERT 2 POST 10 100 41 2 50 90 70 3 44 10 71 2 45 7 ")
                                            .lines;
    QCOMPARE(lines.size(), 6U);
    VERIFY_NEAR((lines[5][0] - Vector2(93, 20)).norm() + (lines[5][1] - Vector2(93, 22)).norm(), 0, 1e-9);
  }

  void onlyDxfLinesThatAreDrawnAreRead() {
    const std::vector<PlanLine> lines =
        draw("",
             "0 POLYLINE 70 64 0 VERTEX 10 5 20 5 70 192 0 VERTEX 10 0 20 0 70 128 71 1 0 SEQEND 0 LINE 60 1 "
             "11 9 "
             "0 POLYLINE 70 4 0 VERTEX 10 7 20 7 70 16 0 VERTEX 10 1 70 8 0 VERTEX 10 2 70 8 0 SEQEND ")
            .lines;
    QVERIFY(lines == (std::vector<PlanLine>{{Vector2(1, 0), Vector2(2, 0)}}));
    QCOMPARE(draw("", "0 LINE 11 1 ", "9 $INSUNITS 70 21 ").metres_per_unit, 1200.0 / 3937);
  }

  void dxfPlanesFollowTheArbitraryAxisRule() {
    // Facing along x, an entity's x is the world's y, and its elevation the world's x.
    QVERIFY(draw("", "0 LWPOLYLINE 38 5 10 1 20 0 10 2 20 9 210 1 220 0 230 0 ").lines.at(0) ==
            (PlanLine{Vector2(5, 1), Vector2(5, 2)}));
    const std::string vertices = " 230 -1 0 VERTEX 10 1 0 VERTEX 10 2 0 SEQEND ";
    QCOMPARE(draw("", "0 POLYLINE 70 0" + vertices).lines.at(0)[1], Vector2(-2, 0));
    QCOMPARE(draw("", "0 POLYLINE 70 8" + vertices).lines.at(0)[1], Vector2(2, 0));
  }

  void ros2SecondsHaveASign() {
    const auto sample = first<RangeSample>(
        read(mcapOf(mcapChannel(1, "/r") + mcapMessage(1, cdrRange(-2, 300'000'000, 2.5)))));
    QCOMPARE(toNanoseconds(sample.time), -1'700'000'000);
  }

  void otherCdrEncapsulationsAreRefused() {
    // Big-endian CDR, a parameter list, and CDR2, which aligns doubles differently.
    for (const std::uint8_t kind : {0x00, 0x03, 0x07}) {
      const Bytes message{0, kind, 0, 0};
      VERIFY_REFUSES(decodeRosMessage({"/r", "sensor_msgs/msg/Range", {}, message, Serialisation::kCdr}),
                     "header is damaged");
    }
  }

  void mcapMessagesMayBeCompressedOneByOne() {
    const std::string records =
        mcapChannel(1, "/r") + mcapRecord(0x80, "private") + mcapMessage(1, zstdOf(cdrRange(1, 0, 2.5)));
    QCOMPARE(first<RangeSample>(read(mcapOf(records))).range, 2.5F);
    QVERIFY(warnings_.empty());
    VERIFY_REFUSES(read(mcapOf(mcapChunk("brotli", 1, "x"))), "unknown compression “brotli”");
  }

  void whatARos2FolderLosesIsNamed() {
    const Scratch folder;
    (void)folder.write("bag_0.db3.zstd", zstdOf("SQLite format 3"));
    Recording recording;
    VERIFY_REFUSES(importFile(folder.path(), recording),
                   "bag_0.db3.zstd: this file is compressed as a whole");
    Database(folder / "bag_1.db3", Access::kWrite, "bag")
        .execute(
            "CREATE TABLE topics(id, name, type, serialization_format); CREATE TABLE messages(id, topic_id, "
            "timestamp, data);"
            "INSERT INTO topics VALUES(1, '/a', 'b', 'cdr'); INSERT INTO messages VALUES(1, 1, 5, ''), (2, "
            "7, 6, '')");
    const Warnings warnings = importFile(folder.path(), recording);
    VERIFY_MENTIONS(warnings, "bag_0.db3.zstd: this file is compressed as a whole");
    VERIFY_MENTIONS(warnings, "belongs to no topic");
  }

  void aDamagedDatabaseGivesUpItsFirstMessages() {
    const Scratch folder;
    Database(folder / "bag.db3", Access::kWrite, "bag")
        .execute(
            "PRAGMA page_size = 1024; CREATE TABLE topics(id, name, type, serialization_format); INSERT INTO "
            "topics VALUES(1, '/a', 'b', 'cdr');"
            "CREATE TABLE messages(topic_id, timestamp, data); INSERT INTO messages VALUES(1, 5, "
            "zeroblob(900)), (1, 6, zeroblob(900))");
    std::string file = contentOf(folder / "bag.db3");
    QCOMPARE(read(file.replace(file.size() - 1024, 1, "x")).streams.at(0).info.count, 1);
    VERIFY_MENTIONS(warnings_, "the database is damaged");
  }

  void aPointCloudMessageIsOneWholeBlock() {
    const auto decode = [](std::uint32_t y_offset) {
      // Two rows of 40000 points, each row with four bytes of padding.
      const std::string row = repeated(packed(1.F, 2.F), 40'000) + "....";
      const Bytes message = bytesIn(
          packed(0U, 1U, 0U) + counted("") + packed(2U, 40'000U, 2U) + counted("x") + packed(0U, '\7', 1U) +
          counted("y") + packed(y_offset, '\7', 1U, '\0', 8U, 320'004U) + counted(row + row) + '\1');
      return std::get<PointBlock>(
          decodeRosMessage({"/points", "sensor_msgs/PointCloud2", {}, message}).measurement);
    };
    QCOMPARE(decode(4).offsets.size(), 80'000U);
    QCOMPARE(decode(4).point(79'999), Vector3(1, 2, 0));
    VERIFY_REFUSES(decode(8), "shorter than it declares");
  }

  void picturesFollowTheirRosEncoding() {
    const auto png = [](const std::string& encoding, const cv::Mat& pixels) {
      Image image{.time = {}, .encoding = encoding, .data = {}};
      cv::imencode(".png", pixels, image.data);
      return decodePicture(image).at<cv::Vec3b>(2, 2);
    };
    const cv::Mat3b stored(6, 6, cv::Vec3b(200, 0, 0));
    QVERIFY(png("rgb8; png compressed bgr8", stored) == cv::Vec3b(0, 0, 200));
    QVERIFY(png("rgb8; png compressed rgb8", stored) == cv::Vec3b(200, 0, 0));
    const cv::Mat1b cell = (cv::Mat1b(2, 2) << 200, 100, 100, 50);
    QVERIFY(png("bayer_rggb8; png compressed ", cv::repeat(cell, 3, 3)) == cv::Vec3b(200, 100, 50));
    // Video white is a luma of 235, with both chromas at 128.
    for (const auto& [encoding, pair] : {std::pair("yuyv", "\xEB\x80"), {"uyvy", "\x80\xEB"}})
      QVERIFY(decodePicture({{}, encoding, 2, 2, 4, false, bytesIn(repeated(pair, 4))}).at<cv::Vec3b>(1, 1) ==
              cv::Vec3b(255, 255, 255));
    VERIFY_REFUSES(decodeValues({{}, "rgb8", 2, 2, 6, false, Bytes(12)}), "“rgb8” is not supported");
    VERIFY_REFUSES(decodeValues({.time = {}, .encoding = "16UC1; compressedDepth rvl", .data = Bytes(40)}),
                   "not supported");
  }

  void listsAreReadAsOtherProgramsSaveThem_data() {
    QTest::addColumn<QString>("list");
    QTest::newRow("exponent") << "1.305031102250000000e+09 depth/a.png\n";
    QTest::newRow("spreadsheet")
        << "Run 4\r\n\r\n\"time\";\"file\"\r\n1305031102,25;\"depth\\a.png\";\r\n;;\r\n";
    QTest::newRow("tabs") << "1305031102,25\tdepth/a.png\n";
  }
  void listsAreReadAsOtherProgramsSaveThem() {
    QFETCH(QString, list);
    const Scratch folder;
    createFolder(folder / "depth");
    cv::imwrite(folder / "depth/a.png", cv::Mat1w(4, 4, 5000));
    (void)folder.write("depth.txt", list.toStdString());
    Recording recording;
    importFile(folder.path(), recording);
    QCOMPARE(toNanoseconds(first<Image>(recording).time), 1'305'031'102'250'000'000);
    (void)folder.write("depth.txt", "n/a depth/a.png\n");
    VERIFY_REFUSES(importFile(folder.path(), recording), "depth.txt: line 1");
  }

  void depthImagesComeInTheOrderOfTheirTimes() {
    const Scratch folder;
    for (const char* name : {"1.5.png", "1.25.png"}) cv::imwrite(folder / name, cv::Mat1w(4, 4, 5000));
    (void)folder.write("intrinsics.txt", "50 51 32 24");
    Recording recording;
    importFile(folder.path(), recording);
    QCOMPARE(toNanoseconds(first<Image>(recording).time), 1'250'000'000);
  }

  void aEurocImuNeedNotSitAtTheBodysOrigin() {
    const Scratch folder;
    for (const char* name : {"cam0", "imu0"}) createFolder(folder / name);
    (void)folder.write("cam0/data.csv", "");
    const std::string lens =
        "resolution: [64, 48]\nintrinsics: [50, 51, 32, 24]\ndistortion_coefficients: []\nT_BS:\n  data: ";
    (void)folder.write("cam0/sensor.yaml", lens + "[1,0,0,0.5, 0,1,0,0, 0,0,1,0, 0,0,0,1]");
    (void)folder.write("imu0/sensor.yaml", "T_BS:\n  data: [0,-1,0,0.25, 1,0,0,0, 0,0,1,0, 0,0,0,1]");
    Recording recording;
    importFile(folder.path(), recording);
    VERIFY_NEAR(
        (frameTreeOf(recording).lookUp("imu0", "cam0").value().translation - Vector3(0, -0.25, 0)).norm(), 0,
        1e-12);
    VERIFY_REFUSES(
        readCameraFile(folder.write("columns.yaml", lens + "[1,0,0,0, 0,1,0,0, 0,0,1,0, 0.5,0,0,1]"), "cam0"),
        "not a rigid transform");
  }

 private:
  Recording read(const std::string& content) {
    Recording recording;
    warnings_ = importFile(scratch_.write("input", content), recording);
    return recording;
  }

  template <class Sample>
  static Sample first(const Recording& recording) {
    return std::get<Sample>(recording.streams.at(0).measurements.at(0));
  }

  [[nodiscard]] DxfLines draw(const std::string& blocks, const std::string& entities,
                              const std::string& header = "") const {
    return readDxfLines(scratch_.write("drawing.dxf", dxfOf(blocks, entities, header)));
  }

  Scratch scratch_;
  Warnings warnings_;
};

PLUMBLINE_TEST(SpecificationsTest)

}  // namespace plumbline::crafted

#include "specifications_test.moc"
