#include <QJsonArray>
#include <QJsonObject>
#include <QJsonValue>

#include "core/formats/picture_codec.h"
#include "core/storage/exports/findings_export.h"
#include "core/storage/session/stored_inspection.h"
#include "core/survey/findings/finding_place.h"
#include "tests/support/check.h"
#include "tests/support/photographed.h"
#include "tests/support/workspace.h"

namespace plumbline {

class FindingsTest : public QObject {
  Q_OBJECT
 private Q_SLOTS:
  void initTestCase() {
    inspection_ = simulateAndInspect(photographedShaft(Preset::kNewBuild), session_);
    // A square round the first target.
    Finding& outline = inspection_.notes.findings.emplace_back();
    outline.id = 50;
    outline.shape = Shape::kOutline;
    outline.note = "=1+1, \"x\"\n'); DROP TABLE findings; --";
    for (const auto& [x, z] : {std::pair(0.0, 2.15), {0.2, 2.15}, {0.2, 2.35}, {0.0, 2.35}})
      outline.points.push_back(inspection_.shape.pointOn(Wall::kBack, x, z));
  }

  void sizeAndLandingAreMeasured() {
    Finding finding = inspection_.notes.findings.back();
    const FindingPlace place = placeOf(finding, inspection_.shape, inspection_.result.landings);
    QCOMPARE(place.wall, Wall::kBack);
    VERIFY_NEAR(place.area.value(), 0.04, 0.0005);
    QCOMPARE(place.landing.value(), 0);
    finding.shape = Shape::kLine;
    VERIFY_NEAR(placeOf(finding, inspection_.shape, {}).length.value(), 0.6, 0.002);
    finding.shape = Shape::kOutline;
    finding.points = {{0.7, 0.9, 4}, {1, 0.9, 4}, {1, 0.7, 4}, {1, 0.7, 5}, {1, 0.9, 5}, {0.7, 0.9, 5}};
    VERIFY_NEAR(placeOf(finding, inspection_.shape, {}).area.value(), 0.5, 1e-9);
  }

  void findingsSurviveReprocessingInAnotherFrame() {
    Notes notes = inspection_.notes;
    std::ranges::find(notes.findings, "water", &Finding::kind)->status = FindingStatus::kRejected;
    notes.job.site = "海港大厦";
    notes.catalogue.push_back({"birds", Text::verbatim("Birds"), {}});
    {
      Session session(session_, Access::kWrite);
      storeNotes(session, notes, inspection_.shaft_from_base);
      session.commit();
    }
    InspectionSettings settings = inspection_.settings;
    settings.front = Wall::kLeft;
    settings.mount = Mount::kFree;
    inspectIntoSession(session_, session_, settings, Overwrite::kYes);
    const Inspection turned = loadInspected(session_);
    QCOMPARE(turned.notes.findings.size(), notes.findings.size());
    QCOMPARE(std::ranges::find(turned.notes.findings, "water", &Finding::kind)->status,
             FindingStatus::kRejected);
    QCOMPARE(turned.notes.job.site, notes.job.site);
    QCOMPARE(turned.notes.catalogue.back().id, "birds");
    const Finding kept = *std::ranges::find(turned.notes.findings, 50, &Finding::id);
    QCOMPARE(kept.note, notes.findings.back().note);
    const FindingPlace place = placeOf(kept, turned.shape, {});
    QCOMPARE(place.wall, Wall::kLeft);
    const BlueSpot target = blueSpotOnMosaic(turned, {{}, place.wall, place.along, place.height});
    VERIFY_AT_MOST(std::hypot(target.along - place.along, target.height - place.height), 0.03);
  }

  void csvKeepsTextAsText() {
    const std::string csv = findingsCsv(inspection_, inspection_.notes);
    VERIFY_MENTIONS(csv, "id,kind,status,severity,wall,along_m,height_m,");
    VERIFY_MENTIONS(csv,
                    "50,\"other\",\"accepted\",\"medium\",\"back\",0.1,2.25,\"1\",\"outline\",,0.04,\"'=1+1, "
                    "\"\"x\"\"\n'); DROP");
  }

  void cocoOutlinesEncloseWhatWasMarked() {
    writeCoco(scratch_ / "set.coco.json", inspection_, inspection_.notes);
    const QJsonObject coco = jsonOf(contentOf(scratch_ / "set.coco.json"));
    QCOMPARE(coco["images"].toArray().size(), inspection_.result.quality.photographs);
    int showing_the_target = 0;
    for (const QJsonValue annotation : coco["annotations"].toArray()) {
      QCOMPARE(coco["categories"][annotation["category_id"].toInt() - 1]["name"].toString(), "other");
      const std::string jpeg = contentOf(
          scratch_ / ("set.coco-photos/" + std::to_string(annotation["image_id"].toInt()) + ".jpg"));
      const QJsonValue box = annotation["bbox"];
      const cv::Vec3b middle =
          decodePicture(jpegImage({}, {jpeg.begin(), jpeg.end()}))
              .at<cv::Vec3b>(box[1].toInt() + box[3].toInt() / 2, box[0].toInt() + box[2].toInt() / 2);
      showing_the_target += middle[2] > 2 * middle[0] ? 1 : 0;
    }
    // An outline that runs off a photograph's edge need not have the target in its middle.
    VERIFY_AT_LEAST(showing_the_target,
                    std::max(1.0, 0.5 * static_cast<double>(coco["annotations"].toArray().size())));
  }

 private:
  Scratch scratch_;
  Path session_ = scratch_ / "shaft.plumb";
  Inspection inspection_;
};

PLUMBLINE_TEST(FindingsTest)

}  // namespace plumbline

#include "findings_test.moc"
