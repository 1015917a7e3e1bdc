#include <QJsonArray>
#include <numeric>

#include "core/engine/jobs/simulated_session.h"
#include "core/storage/session/blob_codec.h"
#include "core/storage/session/result_json.h"
#include "core/storage/session/session_check.h"
#include "core/storage/session/stored_inspection.h"
#include "tests/support/check.h"
#include "tests/support/workspace.h"

namespace plumbline {

class DamagedSessionTest : public QObject {
  Q_OBJECT

  static std::int64_t measurementsIn(const Path& file) {
    return Database(file, Access::kRead, file).integer("SELECT count(*) FROM measurements");
  }

  Path changedBy(const char* sql) {
    Path file = scratch_.write("changed.plumb", contentOf(whole_));
    Database(file, Access::kWrite, file).execute(sql);
    return file;
  }

  /// A copy with one bit flipped inside the value that `query` selects.
  Path flippedIn(const char* query) {
    const Database database(whole_, Access::kRead, whole_);
    Statement row = database.prepare(query);
    row.step();
    std::string bytes = contentOf(whole_);
    bytes.at(bytes.rfind(row.text(0))) ^= 1;
    return scratch_.write("flipped.plumb", bytes);
  }

 private Q_SLOTS:
  void initTestCase() {
    simulateSession(makeScenario(Preset::kNewBuild, 1, 8), whole_, Overwrite::kNo);
    Inspection inspection = inspectIntoSession(whole_, whole_, settingsOf(whole_), Overwrite::kYes);
    width_ = inspection.result.clear_width.value().value;
    inspection.notes.job.site = "Harbour House";
    Session session(whole_, Access::kWrite);
    storeNotes(session, inspection.notes, inspection.shaft_from_base);
    session.commit();
  }

  void aWholeSessionVerifies() {
    const Outcome run = runPlumbline({"info", whole_, "--verify", "--json"});
    QCOMPARE(run.exit_code, 0);
    QVERIFY(jsonOf(run.out)["intact"].toBool());
  }

  void oneFlippedBitCostsOneMeasurement() {
    const Path file = flippedIn(
        "SELECT substr(data, 200, 40) FROM measurements WHERE length(data) > 999 LIMIT 1 OFFSET 50");
    const Outcome run = runPlumbline({"info", file, "--verify"});
    QCOMPARE(run.exit_code, 1);
    VERIFY_MENTIONS(run.err, "records lost from the measurements: 1.");
    VERIFY_MENTIONS(run.err, "plumbline recover");
    VERIFY_REFUSES(Session(file, Access::kRead).recording(), "flipped.plumb: the session is damaged");

    const Path copy = scratch_ / "one-less.plumb";
    QCOMPARE(runPlumbline({"recover", file, copy}).exit_code, 0);
    QCOMPARE(measurementsIn(copy), measurementsIn(whole_) - 1);
    const Inspection kept = loadInspected(copy);
    QCOMPARE(kept.result.clear_width.value().value, width_);
    VERIFY_MENTIONS(kept.result.warnings, "records lost");
    QCOMPARE(runPlumbline({"recover", file, copy}).exit_code, 1);
    QCOMPARE(runPlumbline({"recover", file, file, "--force"}).exit_code, 1);
  }

  void aDamagedResultIsNeverShownButMadeAgain() {
    const Path file = flippedIn("SELECT substr(points, 100, 40) FROM slabs LIMIT 1 OFFSET 20");
    VERIFY_REFUSES(loadInspected(file), "the session is damaged");
    const Inspection again =
        inspectIntoSession(file, scratch_ / "again.plumb", settingsOf(file), Overwrite::kNo);
    QCOMPARE(again.result.clear_width.value().value, width_);
    QCOMPARE(again.notes.job.site, "Harbour House");
    VERIFY_MENTIONS(again.result.warnings, "records lost from the cloud: 1.");
  }

  void readingGoesOnBehindALostPage() {
    constexpr std::size_t kPage = 16384;
    std::string bytes = contentOf(whole_);
    bytes.replace(30 * kPage, kPage, kPage, '\0');
    const Path copy = scratch_ / "page.plumb";
    QVERIFY(!recoverSession(scratch_.write("hole.plumb", bytes), copy, Overwrite::kNo).isIntact());
    // No record is shorter than 20 bytes.
    VERIFY_BETWEEN(measurementsIn(whole_) - measurementsIn(copy), 0, kPage / 20.0);
  }

  void aFileCutShortGivesBackItsStart() {
    const Path cut = scratch_.write("cut.plumb", contentOf(whole_).substr(0, 700'001));
    const Outcome listed = runPlumbline({"info", cut, "--json"});
    QCOMPARE(listed.exit_code, 0);
    VERIFY_MENTIONS(listed.out, "cannot be read");
    const Path copy = scratch_ / "start.plumb";
    QVERIFY(!recoverSession(cut, copy, Overwrite::kNo).result_is_whole);
    const auto scans = Session(copy, Access::kRead).measurements(StreamId{});
    const auto all_scans = Session(whole_, Access::kRead).measurements(StreamId{});
    VERIFY_BETWEEN(scans.size(), 50, all_scans.size() - 1);
    // The page that was cut through gives back some of its records, and not always its first.
    for (const Measurement& scan : scans) {
      const auto original =
          std::ranges::find(all_scans, timeOf(scan), [](const Measurement& any) { return timeOf(any); });
      QVERIFY(original != all_scans.end() && encodeMeasurement(scan) == encodeMeasurement(*original));
    }
    QCOMPARE(std::filesystem::file_size(cut), 700'001U);
  }

  void aRemovedMeasurementIsNoticed() {
    const Outcome run =
        runPlumbline({"info", changedBy("DELETE FROM measurements WHERE id = 77"), "--verify"});
    QCOMPARE(run.exit_code, 1);
    VERIFY_MENTIONS(run.err, "not those that the stored result was made from");
    QVERIFY2(run.err.find("recover") == std::string::npos, "a copy would lack it too");
  }

  void nothingInTheSchemaRuns() {
    VERIFY_REFUSES(
        Session(changedBy("DROP TABLE findings; CREATE VIEW findings AS SELECT 1, 2, 3"), Access::kRead),
        "table “findings” is not");
    VERIFY_REFUSES(
        Session(
            changedBy("DROP TABLE findings; CREATE TABLE findings(id, json AS (zeroblob(9e8)), checksum)"),
            Access::kRead),
        "table “findings” is not");
    const Path file =
        changedBy("CREATE TRIGGER wipe AFTER INSERT ON entries BEGIN DELETE FROM measurements; END");
    Session session(file, Access::kWrite);
    session.putText(Entry::kSourceName, "edited");
    session.commit();
    QCOMPARE(measurementsIn(file), measurementsIn(whole_));
  }

  void aJournalCannotPointAtAnotherFile() {
    const Path other = scratch_.write("other.txt", "kept");
    const Path file = scratch_.write("sent.plumb", contentOf(whole_));
    // SQLite's file format: a header, then the name, its length and its sum, and the magic again.
    const std::string magic = "\xD9\xD5\x05\xF9\x20\xA1\x63\xD7";
    std::string journal = magic + std::string(1016, '\0') + other.string();
    for (const std::size_t number :
         {other.string().size(),
          std::accumulate(other.native().begin(), other.native().end(), std::size_t{0})})
      journal += {'\0', '\0', static_cast<char>(number >> 8U), static_cast<char>(number)};
    (void)scratch_.write("sent.plumb-journal", journal + magic);
    VERIFY_REFUSES(Session(file, Access::kRead), "sent.plumb-journal: this journal points at another file");
    QCOMPARE(contentOf(other), "kept");
  }

  void storedSizesAndNestingAreBounded() {
    Text doubling = Text("x", false, {});
    for (int i = 0; i < 60; ++i) doubling = Text("%1%1", true, {doubling});
    VERIFY_REFUSES(decodeTexts(encodeTexts({doubling})), "damaged");

    ShaftResult result = loadInspected(whole_).result;
    result.walls.back().position = 1e7;
    const Path file = scratch_.write("vast.plumb", contentOf(whole_));
    Session session(file, Access::kWrite);
    session.putText(Entry::kResult, resultToJson(result));
    session.commit();
    VERIFY_REFUSES(loadInspected(file), "vast.plumb: the stored result is damaged");
  }

 private:
  Scratch scratch_;
  Path whole_ = scratch_ / "whole.plumb";
  double width_ = 0;
};

PLUMBLINE_TEST(DamagedSessionTest)

}  // namespace plumbline

#include "damaged_session_test.moc"
