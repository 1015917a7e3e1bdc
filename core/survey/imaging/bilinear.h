#pragma once

#include <opencv2/core.hpp>
#include <opencv2/core/hal/intrin.hpp>

#include <Eigen/Core>

namespace plumbline {

/// Red, green and blue between the pixels of an 8-bit picture, and a fourth lane that means nothing. The
/// place must lie before the last row and column.
inline cv::v_float32x4 bilinearSample(const cv::Mat& picture, float x, float y) {
  const auto column = static_cast<int>(x);
  const auto row = static_cast<int>(y);
  const cv::v_float32x4 one = cv::v_setall_f32(1);
  const cv::v_float32x4 right = cv::v_setall_f32(x - static_cast<float>(column));
  const cv::v_float32x4 down = cv::v_setall_f32(y - static_cast<float>(row));
  const auto along_row = [&](const std::uint8_t* pixel) {
    const auto four_at = [](const std::uint8_t* bytes) {
      return cv::v_cvt_f32(cv::v_reinterpret_as_s32(cv::v_load_expand_q(bytes)));
    };
    // The second pixel is read from a byte early, so as not to read beyond the picture.
    return (one - right) * four_at(pixel) + right * cv::v_rotate_right<1>(four_at(pixel + 2));
  };
  const std::uint8_t* upper = picture.ptr(row, column);
  return (one - down) * along_row(upper) + down * along_row(upper + picture.step[0]);
}

inline cv::v_float32x4 lanesOf(const Eigen::Array3f& colour) {
  return {colour[0], colour[1], colour[2], 0};
}

inline Eigen::Array3f colourOf(const cv::v_float32x4& lanes) {
  Eigen::Array4f four;
  cv::v_store(four.data(), lanes);
  return four.head<3>();
}

}  // namespace plumbline
