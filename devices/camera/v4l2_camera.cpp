#include <linux/videodev2.h>
#include <opencv2/imgproc.hpp>
#include <opencv2/videoio.hpp>

#include "core/formats/picture_codec.h"
#include "devices/camera/camera.h"
#include "devices/camera/video_source.h"
#include "devices/links/descriptor.h"
#include "devices/teraranger/teraranger_codec.h"

namespace plumbline {
namespace {

class V4l2Camera : public Camera {
 public:
  V4l2Camera(std::unique_ptr<VideoSource> source, const Device& device,
             const std::optional<CameraInfo>& calibration)
      : source_(std::move(source)), half_exposure_(fromSeconds(device.exposure_ms / 2000)) {
    constexpr int kMjpeg = V4L2_PIX_FMT_MJPEG;
    source_->set(cv::CAP_PROP_FOURCC, kMjpeg);
    source_->set(cv::CAP_PROP_FRAME_WIDTH, calibration ? calibration->width : 10'000);
    source_->set(cv::CAP_PROP_FRAME_HEIGHT, calibration ? calibration->height : 10'000);
    source_->set(cv::CAP_PROP_BUFFERSIZE, 2);
    sends_jpeg_ = static_cast<int>(source_->get(cv::CAP_PROP_FOURCC)) == kMjpeg &&
                  source_->set(cv::CAP_PROP_CONVERT_RGB, 0);

    // V4L2's own values: 1 is manual and 3 automatic, and exposure counts tenths of a millisecond.
    const bool manual = device.exposure_ms > 0;
    source_->set(cv::CAP_PROP_AUTO_EXPOSURE, manual ? 1 : 3);
    if (manual && !source_->set(cv::CAP_PROP_EXPOSURE, 10 * device.exposure_ms))
      throw Error(Text::tr("This camera does not take a fixed exposure. Choose automatic exposure."));

    // Focusing changes the focal length. A lens with no motor refuses both, which is as good.
    source_->set(cv::CAP_PROP_AUTOFOCUS, 0);
    source_->set(cv::CAP_PROP_FOCUS, device.focus);
    if (source_->get(cv::CAP_PROP_AUTOFOCUS) > 0)
      throw Error(
          Text::tr("This camera's autofocus cannot be turned off, so its lens cannot be calibrated."));
  }

  Frame nextFrame() override try {
    cv::Mat picture;
    if (!source_->read(picture)) throw noPicture();
    Frame frame;
    frame.width = static_cast<int>(source_->get(cv::CAP_PROP_FRAME_WIDTH));
    frame.height = static_cast<int>(source_->get(cv::CAP_PROP_FRAME_HEIGHT));
    if (sends_jpeg_) {
      frame.jpeg.assign(picture.datastart, picture.datastart + picture.total() * picture.elemSize());
    } else {
      cv::cvtColor(picture, picture, cv::COLOR_BGR2RGB);
      frame.jpeg = encodeJpeg(picture, 95);
    }
    // The kernel stamps each buffer on the monotonic clock.
    const double stamp_ms = source_->get(cv::CAP_PROP_POS_MSEC);
    const Duration age = std::chrono::steady_clock::now().time_since_epoch() - fromSeconds(stamp_ms / 1000);
    frame.age = (stamp_ms > 0 ? std::max(age, Duration()) : Duration()) + half_exposure_;
    return frame;
  } catch (const cv::Exception&) {
    throw noPicture();
  }

 private:
  static Error noPicture() {
    return Error(
        Text::tr("The camera gives no picture. Check its cable, or move it to a USB port of its own."));
  }

  std::unique_ptr<VideoSource> source_;
  Duration half_exposure_;
  bool sends_jpeg_ = false;
};

}  // namespace

std::unique_ptr<Camera> setUpCamera(std::unique_ptr<VideoSource> opened, const Device& device,
                                    const std::optional<CameraInfo>& calibration) {
  return std::make_unique<V4l2Camera>(std::move(opened), device, calibration);
}

std::unique_ptr<Camera> openV4l2Camera(const Device& device, const std::optional<CameraInfo>& calibration) {
  if (access(device.address.c_str(), R_OK | W_OK) != 0) throw openingError(device.address, errno);
  std::unique_ptr<VideoSource> source = makeVideoSource();
  if (!std::filesystem::is_character_file(device.address) || !source->open(device.address))
    throw Error(Text::tr("%1 is not a camera, or another program is using it.").arg(device.address));
  return setUpCamera(std::move(source), device, calibration);
}

}  // namespace plumbline
