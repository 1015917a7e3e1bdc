#include "core/formats/checksums.h"
#include "core/formats/clouds/cloud_writers.h"
#include "core/storage/session/recording_file.h"
#include "tests/core/formats/crafted_files.h"
#include "tests/support/check.h"
#include "tests/support/surveys.h"
#include "tests/support/workspace.h"

namespace plumbline {
namespace {

const std::vector<Vector3> kSurveyed{{512'345.678, 5'432'109.876, 231.5},
                                     {512'346.001, 5'432'110.002, 232.25},
                                     {512'344.125, 5'432'108.5, 230}};

}  // namespace

class CloudFilesTest : public QObject {
  Q_OBJECT

 private Q_SLOTS:
  void textKeepsItsMillimetres_data() {
    QTest::addColumn<QString>("content");
    const QString rows =
        "512345.678 5432109.876 231.5\n512346.001 5432110.002 232.25\n512344.125 5432108.5 230\n";
    QTest::newRow("xyz") << rows;
    QTest::newRow("spreadsheet") << "\uFEFFShaft 2\r\n\r\nX;Y;Z\r\n" +
                                        QString(rows).replace('.', ',').replace(' ', ';').replace('\n',
                                                                                                  "\r\n");
    QTest::newRow("north first") << "Point,Northing,Easting,Elevation\n7,5432109.876,512345.678,231.5\n9,"
                                    "5432110.002,512346.001,232.25\n4,5432108.5,512344.125,230\n";
    QTest::newRow("numbered")
        << "1 512345.678 5432109.876 231.5\n2 512346.001 5432110.002 232.25\n3 512344.125 5432108.5 230\n";
    QTest::newRow("named")
        << "P1,512345.678,5432109.876,231.5\nP2,512346.001,5432110.002,232.25\nP3,512344.125,5432108.5,230\n";
    QTest::newRow("pts") << "3\n" + QString(rows).replace('\n', " -12 255 0 9\n");
    QTest::newRow("ptx")
        << "2\n2\n0 0 0\n1 0 0\n0 1 0\n0 0 1\n0 1 0 0\n-1 0 0 0\n0 0 1 0\n512345 5432109 230 1\n0.876 -0.678 "
           "1.5 0.5\n0 0 0 0.5\n1.002 -1.001 2.25 0.5\n-0.5 0.875 0 0.5\n";
    QTest::newRow("ply") << "ply\nformat ascii 1.0\nelement vertex 3\nproperty double x\nproperty double "
                            "y\nproperty double z\nend_header\n" +
                                rows;
    QTest::newRow("pcd") << "VERSION .7\nFIELDS x y z\nSIZE 4 4 4\nTYPE F F F\nWIDTH 4\nHEIGHT 1\nPOINTS "
                            "4\nDATA ascii\nnan nan nan\n" +
                                rows;
  }
  void textKeepsItsMillimetres() {
    QFETCH(QString, content);
    verifySurveyed(scratch_.write("cloud", content.toStdString()));
  }

  void exportsComeBackInTheSourcesCoordinates() {
    const SourceFrame source{{aboutVertical(0.7), kSurveyed[0]}, 1};
    Cloud cloud{{{0, {}}}};
    for (const Vector3& point : kSurveyed) {
      const Eigen::Vector3f own = (source.source_from_shaft.inverse() * point).cast<float>();
      cloud.slabs[0].points.push_back({own.x(), own.y(), own.z()});
      cloud.slabs[0].colours.push_back({200, 100, 7});
    }
    for (const auto write : {writePcd, writePly, writeLas}) {
      write(scratch_ / "export", cloud, source);
      verifySurveyed(scratch_ / "export");
      QCOMPARE(
          std::get<PointBlock>(loadRecording(scratch_ / "export").streams[0].measurements[0]).colours.at(2),
          (Rgb{200, 100, 7}));
      const std::string whole = contentOf(scratch_ / "export");
      VERIFY_REFUSES(read(whole.substr(0, whole.size() - 3)),
                     "cloud: the file declares 3 points but holds only 2");
      for (std::size_t size = 0; size < whole.size(); size += 7)
        VERIFY_REFUSES(read(whole.substr(0, size)), "cloud: ");
    }
  }

  void e57IsUnpackedBitByBit() {
    QCOMPARE(crc32c(bytesOf(std::span<const char>("123456789", 9))), 0xE3069283U);
    QCOMPARE(crc32(bytesOf(std::span<const char>("123456789", 9))), 0xCBF43926U);
    const std::string fields =
        "<cartesianX type='ScaledInteger' minimum='-8' maximum='23' scale='0.5'/><cartesianY type='Integer' "
        "minimum='4' maximum='4'/><cartesianZ type='Integer' minimum='0' maximum='7'/><cartesianInvalidState "
        "type='Integer' minimum='0' maximum='2'/>";
    // x takes five bits each: 1, 30 and 8. z takes three: 5, 2 and 7. The second point is invalid.
    const auto e57 = [&](int count) {
      const auto bits = [](const Bytes& bytes) { return std::string(bytes.begin(), bytes.end()); };
      return crafted::e57Of(
          "<pose><rotation><w>0</w><z>1</z></rotation><translation><x>1000</x></translation></pose>", fields,
          {bits({0b110'00001, 0b0'01000'11}), "", bits({0b11'010'101, 0b1}), bits({0b00'10'00})}, count);
    };
    const std::vector<Vector3> points = read(e57(3));
    QCOMPARE(points.size(), 2U);
    VERIFY_AT_MOST((points[0] - Vector3(1003.5, -4, 5)).norm() + (points[1] - Vector3(1000, -4, 7)).norm(),
                   1e-6);
    VERIFY_REFUSES(read(e57(9)), "declares 9 points but holds only 3");
    VERIFY_REFUSES(read(e57(3).replace(90, 1, "x")), "damaged");
  }

  void scansAreNumbered() {
    using Numbers = std::vector<std::uint16_t>;
    const auto numbers_in = [&](const std::string& content) {
      return std::get<PointBlock>(loadRecording(scratch_.write("cloud", content)).streams[0].measurements[0])
          .set_ups;
    };
    QCOMPARE(numbers_in("2\n1 2 3\n1 2 4\n1\n1 2 5\n"), (Numbers{1, 1, 2}));
    const std::string ptx =
        "1\n1\n0 0 0\n1 0 0\n0 1 0\n0 0 1\n1 0 0 0\n0 1 0 0\n0 0 1 0\n0 0 0 1\n1 2 3 0.5\n";
    QCOMPARE(numbers_in(ptx + ptx), (Numbers{1, 2}));
    std::string fields;
    for (const std::string axis : {"X", "Y", "Z"})
      fields += "<cartesian" + axis + " type='Integer' minimum='0' maximum='255'/>";
    QCOMPARE(numbers_in(crafted::e57Of("", fields, {"\1", "\2", "\3"}, 1, 2)), (Numbers{1, 2}));
    // The second point's source id.
    for (const auto& [format, place] :
         {std::pair<std::uint8_t, std::size_t>(0, 375 + 20 + 18), {6, 375 + 30 + 20}}) {
      std::string las = crafted::lasOf(format, "\1\1");
      QVERIFY(numbers_in(las).empty());
      QCOMPARE(numbers_in(las.replace(place, 2, "\2\1")), (Numbers{0, 258}));
    }
  }

  void overDeclaredAndForeignFilesAreRefused() {
    const std::string pcd = "FIELDS x y z\nSIZE 4 4 4\nTYPE F F F\nPOINTS 300000000\nDATA ";
    VERIFY_REFUSES(read(pcd + "binary\n0123456789ab"), "declares 300000000 points but holds only 1");
    VERIFY_REFUSES(read(pcd + "binary_compressed\n" + std::string("\4\0\0\0\xFF\xFF\xFF\xFF", 8) + "abcd"),
                   "damaged");
    VERIFY_REFUSES(read("x,y,z\n#DIV/0!,2.5,3.5\n1.5,2.5,3.5\n"), "line 2: “#DIV/0!” is not a number");
    VERIFY_REFUSES(read("999999999999\n1 2 3\n"), "holds only 1");
    VERIFY_REFUSES(read("1.5 2.5 3.5 9\n1.5 2.5 3"), "line 2 should hold 4 numbers");
    VERIFY_REFUSES(read("ply\nformat binary_little_endian 1.0\nelement vertex 99999999999\nproperty float "
                        "x\nproperty float y\nend_header\n"),
                   "holds only 0");
    writeLas(scratch_ / "plain.las", {{{0, {{1, 2, 3}}}}});
    VERIFY_REFUSES(read(contentOf(scratch_ / "plain.las").replace(104, 1, "\x80")), "laszip");
  }

 private:
  std::vector<Vector3> read(const std::string& content) {
    return pointsIn(loadRecording(scratch_.write("cloud", content)));
  }

  static void verifySurveyed(const Path& file) {
    const std::vector<Vector3> points = pointsIn(loadRecording(file));
    QCOMPARE(points.size(), kSurveyed.size());
    for (std::size_t i = 0; i < points.size(); ++i) VERIFY_AT_MOST((points[i] - kSurveyed[i]).norm(), 1e-4);
  }

  Scratch scratch_;
};

PLUMBLINE_TEST(CloudFilesTest)

}  // namespace plumbline

#include "cloud_files_test.moc"
