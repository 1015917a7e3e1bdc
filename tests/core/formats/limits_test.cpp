#include <sys/stat.h>

#include "core/formats/database.h"
#include "core/formats/import.h"
#include "tests/core/formats/crafted_files.h"
#include "tests/support/check.h"
#include "tests/support/workspace.h"

// A sanitizer's own bookkeeping is far larger than any cap.
#if defined(__SANITIZE_ADDRESS__) || defined(__SANITIZE_THREAD__)
#define PLUMBLINE_SANITIZED
#elif defined(__has_feature)
#if __has_feature(address_sanitizer) || __has_feature(thread_sanitizer)
#define PLUMBLINE_SANITIZED
#endif
#endif

namespace plumbline::crafted {

/// Small files that ask for much, given to the real program with little memory.
class FormatLimitsTest : public QObject {
  Q_OBJECT

 private Q_SLOTS:
  void bagsAreBounded() {
    const std::string unpacked = "the unpacked data is too large";
    const std::string bomb = zstdBomb(900, '\0');
    verifyFile(mcapOf(mcapChunk("zstd", 900 << 20, bomb)), unpacked);
    verifyFile(mcapOf(mcapChannel(1, "/r") + mcapMessage(1, bomb)), unpacked);
    verifyFile(ros1BagOf("bz2", 900 << 20, "BZh9"), unpacked);
    verifyFile(ros1BagOf("lz4", UINT32_MAX, "x"), "a record is too large: the limit is 1024 MB");
    verifyFile(mcapOf(mcapChunk("zstd", 60 << 20, zstdBomb(60, '\0'))), "too many records in a chunk");
    verifyFile(ros1BagOf("zstd", 60 << 20, zstdBomb(60, '\0')), "the header is damaged");
    verifyFile(mcapOf(mcapChannel(1, std::string(1001, 'a'))), "too many characters in a name");
    verifyFile("\x89MCAP0\r\n" + packed('\6', UINT64_MAX), "cut short");
    std::string topics;
    for (std::uint16_t id = 0; id <= 10'000; ++id)
      topics += mcapChannel(id, std::to_string(id)) + mcapMessage(id, cdrRange(1, 0, 1));
    verifyFile(mcapOf(topics), "too many topics: the limit is 10000");
  }

  void databasesAreBounded() {
    const auto verify = [](const std::string& messages, const std::string& cause) {
      const Scratch folder;
      Database(folder / "bag.db3", Access::kWrite, "bag")
          .execute(("CREATE TABLE topics(id, name, type, serialization_format); INSERT INTO topics VALUES(1, "
                    "'/a', 'b', 'cdr');" +
                    messages)
                       .c_str());
      verifyRefused({"info", folder / "bag.db3"}, "bag.db3", cause);
    };
    verify("CREATE TABLE messages(id, topic_id, timestamp, data AS (zeroblob(900000000)))",
           "computes its data");
    verify(
        "CREATE TABLE messages AS WITH RECURSIVE n(id) AS (SELECT 1 UNION SELECT id + 1 FROM n LIMIT 20000) "
        "SELECT id, 1 AS topic_id, 5 AS timestamp FROM n;"
        "ALTER TABLE messages ADD COLUMN data DEFAULT '" +
            std::string(50'000, 'a') + "'",
        "the unpacked data is too large");
  }

  void cloudsAreBounded() {
    const std::string pcd = "FIELDS x y z\nPOINTS 300000000\nDATA ";
    verifyFile(pcd + "binary\n", "declares 300000000 points but holds only 0");
    verifyFile(pcd + "binary_compressed\n" + packed(4U, 3'600'000'000U) + "abcd", "damaged");
    verifyFile("FIELDS x y z\nWIDTH 4294967296\nHEIGHT 4294967296\nDATA binary\n", "the header is damaged");
    verifyFile("FIELDS x y z\nCOUNT 1 1 999999999\nDATA binary\n", "too many fields");
    verifyFile("FIELDS x y z\n" + repeated("#\n", 600'000), "the header is too large");
    verifyFile("ply\n" + std::string(70'000, 'a'), "too many characters in a line");
    verifyFile("ply\nelement vertex 1\n" + repeated("property char a\n", 10'001), "too many fields");
    verifyFile(lasOf(6, "\1").replace(247, 8, packed(1UL << 60U)), "holds only 1");
    verifyFile(lasOf(6, "\1", lasRecord("LASF_Projection", 2112, repeated("A[", 30'000))),
               "levels of nesting");
    verifyFile("4000000000\n4000000000\n" + repeated("1 0 0\n", 9), "holds only 1");
    verifyFile(repeated("1.5 ", 100'000), "line 1 is too long");
  }

  void e57IsBounded() {
    const auto fields = [](const std::string& maximum) {
      std::string all;
      for (const std::string axis : {"X", "Y", "Z"})
        all += "<cartesian" + axis + " type='Integer' minimum='0' maximum='" + maximum + "'/>";
      return all;
    };
    // Fields that take no bits.
    verifyFile(e57Of("", fields("0"), {"", "", ""}, 1UL << 50U), "holds only");
    verifyFile(e57Of("", fields("1"), std::vector(3, std::string(2000, 'a')), 16'000, 50), "damaged");
    verifyFile(e57Of(repeated("<a>", 50'000) + repeated("</a>", 50'000), fields("0"), {"", "", ""}, 1),
               "levels of nesting");
  }

  void logsAreBounded() {
    const std::string start = zstdOf("ODOM 1 2 0 0 0 0 1 host 1\n");
    verifyFile(start + zstdBomb(900, '1'), "line 2 is too long");
    verifyFile(start + repeated(zstdOf(repeated(std::string(50'000, '#') + '\n', 100)), 40),
               "the unpacked data is too large");
    verifyFile(zstdOf(start), "compressed as a whole");
    verifyFile("FLASER 2000000000 1 2 3\n", "holds no readable scans");
  }

  void tablesAreBounded() {
    const Path table = scratch_.write("table", zstdOf("a 1 1\n") + zstdBomb(900, 'a'));
    verifyRefused({"evaluate", "lengths", table}, "table", "line 2 is too long");
  }

  void drawingsAreBounded() {
    const auto verify = [&](const std::string& content, const std::string& cause) {
      verifyRefused({"map", sourceFile("tests/fixtures/plain.bag"), "--out", scratch_ / "out", "--plan",
                     scratch_.write("plan.dxf", content)},
                    "plan.dxf", cause);
    };
    std::string blocks = "0 BLOCK 2 0 0 LINE 11 1 0 ENDBLK ";
    for (int level = 1; level <= 12; ++level)
      blocks += "0 BLOCK 2 " + std::to_string(level) +
                repeated(" 0 INSERT 2 " + std::to_string(level - 1), 10) + " 0 ENDBLK ";
    verify(dxfOf(blocks, "0 INSERT 2 12 "), "too many lines and blocks");
    verify(dxfOf("0 BLOCK 2 A 0 ENDBLK ", "0 INSERT 2 A 70 1e14 71 1e14 44 1 45 1 "),
           "too many lines and blocks");
    verify(dxfOf("0 BLOCK 2 A 0 INSERT 2 A 0 ENDBLK ", "0 INSERT 2 A "),
           "levels of nesting: the limit is 16");
    verify("0\n" + std::string(70'000, 'a'), "too many characters in a line");
  }

  void cameraFilesAndPicturesAreBounded() {
    const Scratch folder;
    const auto verify = [&](const std::string& name, const std::string& content, const std::string& cause) {
      (void)folder.write(name, content);
      verifyRefused({"info", folder.path()}, name, cause);
    };
    (void)folder.write("a.png", "");
    verify("intrinsics.yaml", std::string(100, '\n') + repeated(std::string(1000, '[') + '\n', 900),
           "levels of nesting");
    verify("intrinsics.yaml", repeated("- ", 4000), "not valid YAML");
    verify(
        "intrinsics.yaml",
        "intrinsics: &a [" + repeated("1,\n", 9000) + "1]\nresolution: [" + repeated("*a,\n", 90'000) + "1]",
        "too many fields");
    verify("intrinsics.yaml", repeated("# a remark\n", 100'000), "too large for a settings file");
    (void)folder.write("intrinsics.txt", "50 51 32 24");
    // 30000 pixels each way.
    verify("a.png", std::string("\x89PNG\r\n\x1A\n\0\0\0\rIHDR\0\0u0\0\0u0\x10", 25), "too many pixels");
  }

  void aListLeadsToNothingButPictures() {
    const Scratch folder;
    createFolder(folder / "cam0/data");
    QCOMPARE(mkfifo((folder / "cam0/data/pipe.png").c_str(), 0600), 0);
    std::filesystem::create_symlink("pipe.png", folder / "cam0/data/link.png");
    std::filesystem::create_symlink(scratch_.write("private.txt", "a secret"), folder / "cam0/data/text.png");
    (void)folder.write("cam0/data.csv", "1,pipe.png\n2,link.png\n3,text.png\n");
    Recording recording;
    VERIFY_MENTIONS(importFile(folder.path(), recording), "listed but not there: 2 of 3");
    QVERIFY(std::get<Image>(recording.streams.at(0).measurements.at(0)).data.empty());
    verifyRefused({"info", folder / "cam0/data/pipe.png"}, "pipe.png", "is not a regular file");
  }

 private:
  static void verifyRefused(std::vector<std::string> arguments, const std::string& file,
                            const std::string& cause) {
#ifdef PLUMBLINE_SANITIZED
    const Outcome outcome = runPlumbline(arguments);
#else
    arguments.insert(arguments.begin(), {"--data=" + std::to_string(400 << 20), programFile()});
    const Outcome outcome = runProgram("prlimit", arguments);
#endif
    VERIFY_MENTIONS(outcome.err, textOf(cause));
    VERIFY_MENTIONS(outcome.err, textOf(file + ": "));
    QCOMPARE(outcome.exit_code, 1);
  }

  void verifyFile(const std::string& content, const std::string& cause) const {
    verifyRefused({"info", scratch_.write("hostile", content)}, "hostile", cause);
  }

  Scratch scratch_;
};

PLUMBLINE_TEST(FormatLimitsTest)

}  // namespace plumbline::crafted

#include "limits_test.moc"
