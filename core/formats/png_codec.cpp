#include "core/formats/png_codec.h"

#include <png.h>

// OpenCV's codecs would do, but loading the 140 libraries behind them costs every command a third of a
// second. libpng fails by a long jump, so whatever has a destructor is made before each setjmp.

namespace plumbline {
namespace {

void failQuietly(png_structp png, png_const_charp /*message*/) {
  png_longjmp(png, 1);
}

void ignoreWarning(png_structp /*png*/, png_const_charp /*message*/) {}

void takeBytes(png_structp png, png_bytep into, std::size_t count) {
  auto& rest = *static_cast<ByteView*>(png_get_io_ptr(png));
  if (count > rest.size()) png_longjmp(png, 1);
  std::memcpy(into, rest.data(), count);
  rest = rest.subspan(count);
}

void appendBytes(png_structp png, png_bytep bytes, std::size_t count) {
  auto& written = *static_cast<Bytes*>(png_get_io_ptr(png));
  written.insert(written.end(), bytes, bytes + count);
}

bool readPixels(png_structp png, png_infop info, double most_pixels, cv::Mat& picture) {
  if (setjmp(png_jmpbuf(png)) != 0) return false;
  png_read_info(png, info);
  if (1.0 * png_get_image_width(png, info) * png_get_image_height(png, info) > most_pixels) return false;
  png_set_expand(png);
  png_set_strip_alpha(png);
  png_set_swap(png);
  const int passes = png_set_interlace_handling(png);
  png_read_update_info(png, info);
  picture.create(
      static_cast<int>(png_get_image_height(png, info)), static_cast<int>(png_get_image_width(png, info)),
      CV_MAKETYPE(png_get_bit_depth(png, info) == 16 ? CV_16U : CV_8U, png_get_channels(png, info)));
  for (int pass = 0; pass < passes; ++pass) {
    for (int row = 0; row < picture.rows; ++row) png_read_row(png, picture.ptr(row), nullptr);
  }
  return true;
}

bool writePixels(png_structp png, png_infop info, const cv::Mat& grey) {
  if (setjmp(png_jmpbuf(png)) != 0) return false;
  png_set_IHDR(png, info, grey.cols, grey.rows, 8 * static_cast<int>(grey.elemSize()), PNG_COLOR_TYPE_GRAY,
               PNG_INTERLACE_NONE, PNG_COMPRESSION_TYPE_DEFAULT, PNG_FILTER_TYPE_DEFAULT);
  png_write_info(png, info);
  png_set_swap(png);
  for (int row = 0; row < grey.rows; ++row) png_write_row(png, grey.ptr(row));
  png_write_end(png, nullptr);
  return true;
}

}  // namespace

cv::Mat decodePng(ByteView bytes, double most_pixels) {
  png_structp png = png_create_read_struct(PNG_LIBPNG_VER_STRING, nullptr, failQuietly, ignoreWarning);
  png_infop info = png_create_info_struct(png);
  png_set_read_fn(png, &bytes, takeBytes);
  cv::Mat picture;
  const bool whole = info != nullptr && readPixels(png, info, most_pixels, picture);
  png_destroy_read_struct(&png, &info, nullptr);
  return whole ? picture : cv::Mat();
}

Bytes encodePng(const cv::Mat& grey) {
  png_structp png = png_create_write_struct(PNG_LIBPNG_VER_STRING, nullptr, failQuietly, ignoreWarning);
  png_infop info = png_create_info_struct(png);
  Bytes written;
  png_set_write_fn(png, &written, appendBytes, [](png_structp) {});
  const bool whole = info != nullptr && writePixels(png, info, grey);
  png_destroy_write_struct(&png, &info);
  if (!whole) throw std::runtime_error("the picture cannot be written as a PNG");
  return written;
}

}  // namespace plumbline
