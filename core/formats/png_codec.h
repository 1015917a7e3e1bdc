#pragma once

#include <opencv2/core/mat.hpp>

#include "core/foundation/base/bytes.h"

namespace plumbline {

/// 8 or 16 bits as stored, in one channel or as red, green and blue. Transparency is dropped.
/// Empty if the bytes are no whole PNG, or hold more than `most_pixels`.
cv::Mat decodePng(ByteView bytes, double most_pixels);

/// Of one channel with 8 or 16 bits.
Bytes encodePng(const cv::Mat& grey);

}  // namespace plumbline
