#pragma once

#include <opencv2/core/mat.hpp>

#include <memory>
#include <string>

namespace plumbline {

/// The part of cv::VideoCapture that we use. It lives in a module of its own, because the 240 libraries
/// behind it would otherwise be loaded by every command.
class VideoSource {
 public:
  virtual ~VideoSource() = default;

  virtual bool open(const std::string& device) = 0;
  virtual bool set(int property, double value) = 0;
  [[nodiscard]] virtual double get(int property) const = 0;
  virtual bool read(cv::Mat& picture) = 0;
};

/// Loads the module at the first call. Throws an Error if it is not installed.
std::unique_ptr<VideoSource> makeVideoSource();

}  // namespace plumbline
