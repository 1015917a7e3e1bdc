#pragma once

#include <opencv2/core/mat.hpp>

#include "core/foundation/sensors/measurements.h"

namespace plumbline {

// Pictures are 8-bit cv::Mats with the channels in the order red, green, blue.

Bytes encodeJpeg(const cv::Mat& picture, int quality);

/// A quick test of the markers, which catches a frame that was cut short.
bool isWholeJpeg(ByteView bytes);

/// Decodes JPEG, PNG or raw pixels, halving the size while the width stays at least `wanted_width`.
/// Throws an Error if the image is damaged or of an unknown encoding.
cv::Mat decodePicture(const Image& image, int wanted_width = 1 << 20);

/// The same, as one 8-bit channel.
cv::Mat decodeGrey(const Image& image);

bool isDepthImage(const Image& image);
/// A depth image in metres, or any other with one channel as it is. 16-bit depth counts millimetres, unless
/// its encoding is "16UC1/5000". Throws an Error if it is damaged.
cv::Mat1f decodeValues(const Image& image);

Image jpegImage(Time time, Bytes jpeg);

}  // namespace plumbline
