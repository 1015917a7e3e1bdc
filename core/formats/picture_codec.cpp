#include "core/formats/picture_codec.h"

#include <opencv2/imgproc.hpp>
#include <turbojpeg.h>

#include <climits>
#include <map>
#include <memory>
#include <optional>
#include <string_view>

#include "core/formats/limits.h"
#include "core/formats/png_codec.h"

namespace plumbline {
namespace {

using Codec = std::unique_ptr<void, decltype(&tjDestroy)>;

Error damaged() {
  return Error(Text::tr("the photograph is damaged"));
}

Error unsupportedEncoding(const Image& image) {
  return Error(Text::tr("the image encoding “%1” is not supported").arg(image.encoding));
}

bool encodingHas(const Image& image, std::string_view part) {
  return image.encoding.find(part) != std::string::npos;
}

void checkPixelCount(std::uint64_t width, std::uint64_t height) {
  if (width * height > kMostPixels) throw tooMany(Text::tr("pixels"), kMostPixels);
}

/// Looks at the declared size first, to tell a picture that is too large from a damaged one.
cv::Mat pixelsOfPng(ByteView bytes) {
  constexpr std::string_view kStart("\x89PNG\r\n\x1A\n\0\0\0\rIHDR", 16);
  if (bytes.size() < kStart.size() + 8 || std::memcmp(bytes.data(), kStart.data(), kStart.size()) != 0)
    throw damaged();
  const auto big_endian = [&](std::size_t at) {
    return std::uint64_t{bytes[at]} << 24U | bytes[at + 1] << 16U | bytes[at + 2] << 8U | bytes[at + 3];
  };
  checkPixelCount(big_endian(kStart.size()), big_endian(kStart.size() + 4));
  cv::Mat picture = decodePng(bytes, kMostPixels);
  if (picture.empty()) throw damaged();
  return picture;
}

bool startsAsJpeg(ByteView bytes) {
  return bytes.size() > 4 && bytes[0] == 0xFF && bytes[1] == 0xD8;
}

int shrinkage(int width, int wanted_width) {
  int factor = 1;
  while (factor < 8 && width / (2 * factor) >= wanted_width) factor *= 2;
  return factor;
}

/// OpenCV's reader would fill a damaged JPEG with grey and say nothing.
cv::Mat decodeJpeg(ByteView bytes, int wanted_width) {
  const Codec codec(tjInitDecompress(), tjDestroy);
  int width = 0;
  int height = 0;
  int unused = 0;
  if (tjDecompressHeader3(codec.get(), bytes.data(), bytes.size(), &width, &height, &unused, &unused) != 0 ||
      width < 1 || height < 1) {
    throw damaged();
  }
  checkPixelCount(width, height);
  const int factor = shrinkage(width, wanted_width);
  cv::Mat picture((height + factor - 1) / factor, (width + factor - 1) / factor, CV_8UC3);
  const int status = tjDecompress2(codec.get(), bytes.data(), bytes.size(), picture.data, picture.cols, 0,
                                   picture.rows, TJPF_RGB, TJFLAG_LIMITSCANS);
  // Many cameras pad their frames, which does the picture no harm.
  if (status != 0 &&
      std::string_view(tjGetErrorStr2(codec.get())).find("before marker 0xd9") == std::string::npos)
    throw damaged();
  return picture;
}

/// Channels, and the conversion to RGB. OpenCV names Bayer patterns by their second row.
const std::map<std::string, std::pair<int, int>>& rawLayouts() {
  static const std::map<std::string, std::pair<int, int>> layouts{
      {"rgb8", {3, -1}},
      {"bgr8", {3, cv::COLOR_BGR2RGB}},
      {"rgba8", {4, cv::COLOR_RGBA2RGB}},
      {"bgra8", {4, cv::COLOR_BGRA2RGB}},
      {"mono8", {1, cv::COLOR_GRAY2RGB}},
      {"8UC1", {1, cv::COLOR_GRAY2RGB}},
      {"uyvy", {2, cv::COLOR_YUV2RGB_UYVY}},
      {"yuyv", {2, cv::COLOR_YUV2RGB_YUY2}},
      {"yuv422", {2, cv::COLOR_YUV2RGB_UYVY}},
      {"yuv422_yuy2", {2, cv::COLOR_YUV2RGB_YUY2}},
      {"bayer_rggb8", {1, cv::COLOR_BayerBG2RGB}},
      {"bayer_bggr8", {1, cv::COLOR_BayerRG2RGB}},
      {"bayer_gbrg8", {1, cv::COLOR_BayerGR2RGB}},
      {"bayer_grbg8", {1, cv::COLOR_BayerGB2RGB}}};
  return layouts;
}

cv::Mat decodeRaw(const Image& image) {
  const auto layout = rawLayouts().find(image.encoding);
  if (layout == rawLayouts().end()) throw unsupportedEncoding(image);
  checkPixelCount(image.width, image.height);
  const auto [channels, conversion] = layout->second;
  if (image.width < 2 || image.height < 2 || std::uint64_t{image.width} * channels > image.row_bytes ||
      std::uint64_t{image.row_bytes} * image.height > image.data.size()) {
    throw damaged();
  }
  const cv::Mat raw(static_cast<int>(image.height), static_cast<int>(image.width), CV_8UC(channels),
                    const_cast<std::uint8_t*>(image.data.data()), image.row_bytes);
  if (conversion < 0) return raw.clone();
  cv::Mat picture;
  cv::cvtColor(raw, picture, conversion);
  return picture;
}

/// ROS names what it compressed, as in "rgb8; jpeg compressed bgr8". With no such name, a Bayer mosaic is
/// stored as it is, in grey.
std::optional<int> bayerConversionOf(const Image& image) {
  const auto layout = rawLayouts().find(image.encoding.substr(0, image.encoding.find(';')));
  if (layout == rawLayouts().end() || !image.encoding.starts_with("bayer_") ||
      encodingHas(image, "compressed mono") || encodingHas(image, "compressed bgr"))
    return std::nullopt;
  return layout->second.second;
}

cv::Mat decodeCompressed(const Image& image, int wanted_width) {
  const std::optional<int> bayer = bayerConversionOf(image);
  cv::Mat picture;
  if (startsAsJpeg(image.data)) {
    picture = decodeJpeg(image.data, bayer ? INT_MAX : wanted_width);
  } else {
    picture = pixelsOfPng(image.data);
    if (picture.depth() == CV_16U) picture.convertTo(picture, CV_8U, 1 / 257.0);
    if (picture.channels() == 1) cv::cvtColor(picture, picture, cv::COLOR_GRAY2RGB);
  }
  // Early releases of ROS gave the encoder red where it takes blue, and say so.
  if (encodingHas(image, "compressed rgb")) cv::cvtColor(picture, picture, cv::COLOR_BGR2RGB);
  if (bayer) {
    cv::Mat mosaic;
    cv::extractChannel(picture, mosaic, 0);
    cv::cvtColor(mosaic, picture, *bayer);
  }
  return picture;
}

cv::Mat rawValuesOf(const Image& image) {
  static const std::map<std::string, int> types{{"mono8", CV_8U},  {"8UC1", CV_8U},   {"mono16", CV_16U},
                                                {"16UC1", CV_16U}, {"16SC1", CV_16S}, {"32FC1", CV_32F}};
  const auto type = types.find(image.encoding.substr(0, image.encoding.find_first_of("/;")));
  if (type == types.end()) throw unsupportedEncoding(image);
  checkPixelCount(image.width, image.height);
  const std::size_t size = CV_ELEM_SIZE(type->second);
  if (image.width < 2 || image.height < 2 || image.width * size > image.row_bytes ||
      image.row_bytes % size != 0 || std::uint64_t{image.row_bytes} * image.height > image.data.size())
    throw damaged();
  Bytes bytes = image.data;
  for (std::size_t i = 0; image.big_endian && i + size <= bytes.size(); i += size)
    std::reverse(&bytes[i], &bytes[i] + size);
  return cv::Mat(static_cast<int>(image.height), static_cast<int>(image.width), type->second, bytes.data(),
                 image.row_bytes)
      .clone();
}

}  // namespace

Bytes encodeJpeg(const cv::Mat& picture, int quality) {
  const Codec codec(tjInitCompress(), tjDestroy);
  unsigned long size = tjBufSize(picture.cols, picture.rows, TJSAMP_420);
  Bytes jpeg(size);
  std::uint8_t* start = jpeg.data();
  if (tjCompress2(codec.get(), picture.data, picture.cols, static_cast<int>(picture.step), picture.rows,
                  TJPF_RGB, &start, &size, TJSAMP_420, quality, TJFLAG_NOREALLOC) != 0) {
    throw std::runtime_error(tjGetErrorStr2(codec.get()));
  }
  return {start, start + size};
}

bool isWholeJpeg(ByteView bytes) {
  while (!bytes.empty() && bytes.back() == 0) bytes = bytes.first(bytes.size() - 1);
  return startsAsJpeg(bytes) && bytes[bytes.size() - 2] == 0xFF && bytes.back() == 0xD9;
}

cv::Mat decodePicture(const Image& image, int wanted_width) try {
  cv::Mat picture = image.row_bytes == 0 ? decodeCompressed(image, wanted_width) : decodeRaw(image);
  // A JPEG shrinks while it is decoded.
  if (image.row_bytes == 0 && startsAsJpeg(image.data) && !bayerConversionOf(image)) return picture;
  if (const int factor = shrinkage(picture.cols, wanted_width); factor > 1)
    cv::resize(picture, picture, {}, 1.0 / factor, 1.0 / factor, cv::INTER_AREA);
  return picture;
} catch (const cv::Exception&) {
  throw damaged();
}

cv::Mat decodeGrey(const Image& image) {
  cv::Mat grey;
  if (image.encoding == "mono16") {
    decodeValues(image).convertTo(grey, CV_8U, 1 / 256.0);
  } else {
    cv::cvtColor(decodePicture(image), grey, cv::COLOR_RGB2GRAY);
  }
  return grey;
}

bool isDepthImage(const Image& image) {
  return image.encoding.starts_with("16UC1") || image.encoding.starts_with("32FC1");
}

cv::Mat1f decodeValues(const Image& image) try {
  const bool is_float = image.encoding.starts_with("32FC1");
  cv::Mat stored;
  if (image.row_bytes == 0) {
    // ROS puts twelve bytes of its own before a depth PNG.
    const std::size_t skipped = encodingHas(image, "compressedDepth") ? 12 : 0;
    if (encodingHas(image, "compressedDepth rvl") || (is_float && skipped == 0))
      throw unsupportedEncoding(image);
    if (image.data.size() < skipped) throw damaged();
    stored = pixelsOfPng(ByteView(image.data).subspan(skipped));
    if (stored.type() != CV_16UC1) throw Error(Text::tr("a depth image must have one 16-bit channel"));
  } else {
    stored = rawValuesOf(image);
  }
  cv::Mat1f values;
  stored.convertTo(values, CV_32F,
                   image.encoding.starts_with("16UC1/5000") ? 2e-4
                   : image.encoding.starts_with("16UC1")    ? 1e-3
                                                            : 1);
  if (!is_float || image.row_bytes != 0) return values;
  // Compressed, real-valued depth is stored as its inverse.
  const auto [format, scale, offset] = ByteReader(image.data).read<std::array<float, 3>>();
  for (float& value : values) value = value > 0 ? scale / (value - offset) : 0;
  return values;
} catch (const cv::Exception&) {
  throw damaged();
}

Image jpegImage(Time time, Bytes jpeg) {
  return {.time = time, .encoding = "jpeg", .data = std::move(jpeg)};
}

}  // namespace plumbline
