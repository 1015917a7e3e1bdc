#include <opencv2/calib3d.hpp>
#include <opencv2/imgproc.hpp>

#include "core/formats/clouds/cloud_writers.h"
#include "core/formats/picture_codec.h"
#include "core/foundation/sensors/lens.h"
#include "core/storage/session/session.h"
#include "core/survey/imaging/panorama.h"
#include "tests/support/check.h"
#include "tests/support/photographed.h"
#include "tests/support/workspace.h"

namespace plumbline {

class PhotographsTest : public QObject {
  Q_OBJECT
 private Q_SLOTS:
  void initTestCase() {
    for (const Preset preset : {Preset::kNewBuild, Preset::kInService})
      shafts_[preset] = simulateAndInspect(photographedShaft(preset), scratch_ / nameOf(preset));
  }

  void anyNumberOfCoresGivesTheSameBits() {
    const Inspection& usual = shafts_.at(Preset::kNewBuild);
    writePcd(scratch_ / "usual.pcd", usual.cloud);
    for (const int cores : {1, 7}) {
      Inspection other;
      onThreads(cores, [&] {
        other = simulateAndInspect(photographedShaft(Preset::kNewBuild), scratch_ / std::to_string(cores));
      });
      writePcd(scratch_ / "other.pcd", other.cloud);
      QVERIFY(contentOf(scratch_ / "other.pcd") == contentOf(scratch_ / "usual.pcd"));
      QVERIFY(other.album.tiles == usual.album.tiles);
      other.result.source = usual.result.source;
      QVERIFY(resultJsonOf(other, other.notes) == resultJsonOf(usual, usual.notes));
    }
  }

  void lensesAgreeWithOpenCv() {
    for (const bool fisheye : {true, false}) {
      CameraInfo info{{},
                      1000,
                      800,
                      fisheye ? "equidistant" : "plumb_bob",
                      {-0.05, 0.01, 0.002, -0.001},
                      {600, 0, 510, 0, 605, 395, 0, 0, 1}};
      const Lens lens = Lens::from(info).value();
      const std::vector<cv::Point3d> points{{0.5, -0.3, 1}, {-0.7, 0.55, 1}, {0, 0.01, 2}};
      std::vector<cv::Point2d> expected;
      const cv::Matx33d matrix(info.intrinsics.data());
      if (fisheye) {
        cv::fisheye::projectPoints(points, expected, cv::Vec3d(), cv::Vec3d(), matrix, info.distortion);
      } else {
        cv::projectPoints(points, cv::Vec3d(), cv::Vec3d(), matrix, info.distortion, expected);
      }
      for (std::size_t i = 0; i < points.size(); ++i) {
        const Vector3 direction = Vector3(points[i].x, points[i].y, points[i].z).normalized();
        const Vector2 pixel(expected[i].x, expected[i].y);
        VERIFY_AT_MOST((lens.pixelOf(direction.cast<float>()).value().cast<double>() - pixel).norm(), 0.01);
        VERIFY_AT_MOST((lens.directionOf(pixel) - direction).norm(), 1e-4);
      }
      QVERIFY(!lens.pixelOf({0, 0, -1}));
    }
  }

  void targetsAreSharpAndInPlace() {
    for (const auto& [preset, inspection] : shafts_) {
      writePcd(scratch_ / "cloud.pcd", inspection.cloud);
      for (const Mark& mark : photographedShaft(preset).shaft.marks) {
        if (mark.kind != MarkKind::kTarget) continue;
        for (const BlueSpot& spot :
             {blueSpotOnMosaic(inspection, mark), blueSpotInPcd(scratch_ / "cloud.pcd", mark)}) {
          // The simulator's frame and the shaft frame differ by the clear box's centre, a few millimetres.
          VERIFY_NEAR(spot.along, mark.along, 0.015);
          VERIFY_NEAR(spot.height, mark.height, 0.04);
          VERIFY_NEAR(spot.spread, 0.041, 0.006);
        }
      }
    }
  }

  void eachDefectIsSuggestedOnceAndNothingElse() {
    for (const auto& [preset, inspection] : shafts_) {
      const ShaftSpec shaft = photographedShaft(preset).shaft;
      for (const Mark& mark : shaft.marks)
        QCOMPARE(suggestionsAt(inspection, nameOf(mark.kind), mark), mark.kind == MarkKind::kTarget ? 0 : 1);
      for (const Bulge& bulge : shaft.bulges)
        QCOMPARE(suggestionsAt(inspection, "bulge", {{}, bulge.wall, bulge.along, bulge.height}), 1);
      QCOMPARE(inspection.notes.findings.size(), 3 + shaft.bulges.size());
    }
  }

  void theMosaicHasNoBands() {
    // Exposure varies by 7 % between photographs, and light falls by a third towards their edges.
    std::vector<double> brightness;
    for (int metre = 1; metre < 8; ++metre) {
      std::vector<cv::Mat> tiles;
      for (const Wall wall : {Wall::kLeft, Wall::kRight})
        tiles.push_back(
            decodePicture(jpegImage({}, shafts_[Preset::kNewBuild].album.tiles.at({wall, metre}))));
      cv::Mat both;
      cv::hconcat(tiles, both);
      for (int part = 0; part < 4; ++part)
        brightness.push_back(cv::mean(both.rowRange(part * both.rows / 4, (part + 1) * both.rows / 4))[0]);
    }
    const double usual = median(brightness);
    for (const double value : brightness) VERIFY_NEAR(value / usual, 1, 0.04);
  }

  void aRailIsNotPaintedOntoTheWall() {
    double wall_points = 0;
    double steel_on_wall = 0;
    double steel_on_rails = 0;
    for (const Slab& slab : shafts_[Preset::kInService].cloud.slabs) {
      for (std::size_t i = 0; i < slab.points.size(); ++i) {
        const auto [red, green, blue] = slab.colours[i];
        const bool steel = blue > 1.2 * red && blue < 2 * red;
        // The front wall's doors are steel too.
        if (slab.points[i].y < -0.8) continue;
        wall_points += std::isnan(slab.points[i].deviation) ? 0 : 1;
        (std::isnan(slab.points[i].deviation) ? steel_on_rails : steel_on_wall) += steel ? 1 : 0;
      }
    }
    VERIFY_AT_LEAST(steel_on_rails, 0.05 * wall_points);
    VERIFY_AT_MOST(steel_on_wall, 0.003 * wall_points);
  }

  void thePanoramaShowsATargetWhereGeometrySays() {
    const Inspection& inspection = shafts_[Preset::kNewBuild];
    const Mark mark = photographedShaft(Preset::kNewBuild).shaft.marks.front();
    const std::size_t station = inspection.album.stationNear(mark.height);
    const cv::Mat picture =
        stitchPanorama(inspection.album, station, inspection.load_photo, inspection.cloud, inspection.shape);
    cv::Mat blue;
    cv::inRange(picture, cv::Scalar(0, 0, 140), cv::Scalar(70, 255, 255), blue);
    const cv::Moments moments = cv::moments(blue, true);
    const Vector3 direction =
        panoramaDirection(2 * M_PI * (moments.m10 / moments.m00 + 0.5) / picture.cols) +
        kPanoramaSlope * (1 - 2 * (moments.m01 / moments.m00 + 0.5) / picture.rows) * Vector3::UnitZ();
    const Vector3 centre = inspection.album.stations[station];
    const Vector3 hit = centre + direction * (0.9 - centre.y()) / direction.y();
    VERIFY_NEAR(hit.x(), mark.along, 0.02);
    VERIFY_NEAR(hit.z(), mark.height, 0.04);
  }

  void aMissingCameraAndDamagedPhotographsAreSurvived() {
    const Path file = scratch_.write("damaged.plumb", contentOf(scratch_ / "new-build"));
    Database(file, Access::kWrite, file)
        .execute(
            "DELETE FROM measurements WHERE stream = (SELECT id FROM streams WHERE name = 'cam1');"
            "UPDATE measurements SET data = CAST(substr(data, 1, 3000) || zeroblob(length(data) - 3000) AS "
            "BLOB) WHERE id ="
            " (SELECT max(id) FROM measurements WHERE stream = (SELECT id FROM streams WHERE name = "
            "'cam2'))");
    const Inspection inspection = inspectIntoSession(file, file, settingsOf(file), Overwrite::kYes);
    VERIFY_MENTIONS(inspection.result.warnings, "Photographs left out: 1. The first is from cam2");
    VERIFY_BETWEEN(inspection.result.quality.photographed_share, 0.7, 0.99);
    QCOMPARE(inspection.result.clear_width->value, shafts_[Preset::kNewBuild].result.clear_width->value);
  }

  void withNoPhotographsTheBulgeIsStillSuggested() {
    const Inspection inspection =
        simulateAndInspect(makeScenario(Preset::kNewBuild, 2, 11), scratch_ / "blind.plumb");
    QVERIFY(inspection.album.tiles.empty() && inspection.cloud.slabs.front().colours.empty());
    QCOMPARE(inspection.notes.findings.size(), 1);
    QCOMPARE(inspection.notes.findings[0].kind, "bulge");
  }

 private:
  Scratch scratch_;
  std::map<Preset, Inspection> shafts_;
};

PLUMBLINE_TEST(PhotographsTest)

}  // namespace plumbline

#include "core/storage/exports/findings_export.h"
#include "photographs_test.moc"
#include "tests/support/threads.h"
