#include <opencv2/imgcodecs.hpp>

#include "core/formats/import.h"
#include "core/formats/picture_codec.h"
#include "core/foundation/sensors/frame_tree.h"
#include "tests/support/check.h"
#include "tests/support/workspace.h"

namespace plumbline {

class ImageFoldersTest : public QObject {
  Q_OBJECT
 private Q_SLOTS:
  void aEurocFolderKeepsItsNanosecondsAndItsTransforms() {
    const Scratch folder;
    createFolder(folder / "mav0/cam0/data");
    createFolder(folder / "mav0/imu0");
    cv::imwrite(folder / "mav0/cam0/data/a.png", cv::Mat1b(48, 64, 90));
    (void)folder.write(
        "mav0/cam0/data.csv",
        "#timestamp [ns],filename\r\n1403715273262142977,a.png\r\n1403715273312143104,gone.png\r\n");
    (void)folder.write("mav0/cam0/sensor.yaml",
                       "%YAML:1.0\nT_BS:\n  data: [0, -1, 0, 0.1, 1, 0, 0, 0.2, 0, 0, 1, 0.3, 0, 0, 0, "
                       "1]\nresolution: [64, 48]\ncamera_model: pinhole\n"
                       "intrinsics: [50, 51, 32, 24]\ndistortion_model: "
                       "radial-tangential\ndistortion_coefficients: [-0.1, 0, 0, 0]\n");
    (void)folder.write("mav0/imu0/data.csv", "#t,w,w,w,a,a,a\n5,0.1,0.2,0.3,9,0.5,-3.5e-1\n");
    Recording recording;
    VERIFY_MENTIONS(importFile(folder.path(), recording), "listed but not there: 1 of 2");
    QCOMPARE(toNanoseconds(timeOf(recording.streams.at(0).measurements.at(0))), 1'403'715'273'262'142'977);
    QCOMPARE(std::get<CameraInfo>(recording.streams.at(1).measurements.at(0)).intrinsics[4], 51);
    VERIFY_NEAR(
        (frameTreeOf(recording).lookUp("imu0", "cam0").value() * Vector3(1, 0, 0) - Vector3(0.1, 1.2, 0.3))
            .norm(),
        0, 1e-12);
    QCOMPARE(std::get<ImuSample>(recording.streams.back().measurements.at(0)).specific_force,
             Vector3(9, 0.5, -0.35));
    (void)folder.write("mav0/imu0/data.csv", "5,0.1,0.2,0.3,9,0.5,-3\n6,0.1,0.2\n");
    VERIFY_REFUSES(importFile(folder.path(), recording), "imu0/data.csv: line 2");
  }

  void depthCountsInItsFoldersUnit() {
    const Scratch scratch;
    const Path tum = scratch / "rgbd_dataset_freiburg3_x";
    createFolder(tum / "depth");
    cv::imwrite(tum / "depth/1.25.png", cv::Mat1w(48, 64, 7500));
    (void)scratch.write(tum / "depth.txt", "# depth maps\n1305031102.160407 depth/1.25.png\n");
    Recording recording;
    QVERIFY(importFile(tum, recording).empty());
    const auto& image = std::get<Image>(recording.streams.at(0).measurements.at(0));
    QCOMPARE(toNanoseconds(image.time), 1'305'031'102'160'407'000);
    VERIFY_NEAR(decodeValues(image)(5, 5), 1.5, 1e-6);
    QCOMPARE(std::get<CameraInfo>(recording.streams.at(1).measurements.at(0)).intrinsics[0], 535.4);
    (void)scratch.write(tum / "depth.txt", "1.0 ../../secret.png\n");
    VERIFY_REFUSES(importFile(tum, recording), "depth.txt: line 1");

    std::filesystem::remove(tum / "depth.txt");
    VERIFY_REFUSES(importFile(tum, recording), "with an intrinsics file");
    for (const char* text :
         {"50 0 32\n0 51 24\n0 0 1\n", "# fx fy cx cy\r\n50, 51, 32, 24", "50,0 51,0 32,0 24,0\n"}) {
      (void)scratch.write(tum / "intrinsics.txt", text);
      Recording plain;
      importFile(tum, plain);
      QCOMPARE(toNanoseconds(timeOf(plain.streams.at(0).measurements.at(0))), 1'250'000'000);
      VERIFY_NEAR(decodeValues(std::get<Image>(plain.streams[0].measurements[0]))(5, 5), 7.5, 1e-6);
      QCOMPARE(std::get<CameraInfo>(plain.streams.at(1).measurements.at(0)).intrinsics[5], 24);
    }
    cv::imwrite(tum / "depth/1.25.png", cv::Mat1b(48, 64, 75));
    VERIFY_REFUSES(importFile(tum, recording), "1.25.png: a depth image must have one 16-bit channel");
    (void)scratch.write(tum / "intrinsics.txt", "50 51 32");
    VERIFY_REFUSES(importFile(tum, recording), "intrinsics.txt: must hold");
  }

  void depthTopicsAreDecoded() {
    const Image big_endian{{}, "16UC1", 2, 2, 6, true, {0x03, 0xE8, 0, 0, 9, 9, 0, 0, 0x07, 0xD0, 9, 9}};
    VERIFY_NEAR(decodeValues(big_endian)(1, 1), 2, 1e-6);
    const std::array<float, 4> metres{0, 1.25F, 0, 0};
    const ByteView bytes = bytesOf(std::span<const float>(metres));
    QCOMPARE(decodeValues({{}, "32FC1", 2, 2, 8, false, {bytes.begin(), bytes.end()}})(0, 1), 1.25F);
    Bytes png;
    cv::imencode(".png", cv::Mat1w(2, 2, 1500), png);
    png.insert(png.begin(), 12, 0);
    VERIFY_NEAR(decodeValues({.time = {}, .encoding = "16UC1; compressedDepth png", .data = png})(0, 0), 1.5,
                1e-6);
    VERIFY_REFUSES(decodeValues({{}, "32FC1", 2, 3, 8, false, {bytes.begin(), bytes.end()}}), "damaged");
  }
};

PLUMBLINE_TEST(ImageFoldersTest)

}  // namespace plumbline

#include "image_folders_test.moc"
