#include <opencv2/videoio.hpp>

#include "devices/camera/video_source.h"

namespace plumbline {
namespace {

class OpenCvVideo : public plumbline::VideoSource {
 public:
  bool open(const std::string& device) override { return capture_.open(device, cv::CAP_V4L2); }
  bool set(int property, double value) override { return capture_.set(property, value); }
  [[nodiscard]] double get(int property) const override { return capture_.get(property); }
  bool read(cv::Mat& picture) override { return capture_.read(picture); }

 private:
  cv::VideoCapture capture_;
};

}  // namespace

extern "C" plumbline::VideoSource* plumblineNewVideoSource() {
  return new OpenCvVideo;
}

}  // namespace plumbline
