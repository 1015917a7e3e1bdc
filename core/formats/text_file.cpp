#include "core/formats/text_file.h"

#include <iconv.h>

#include "core/base/error.h"

namespace plumbline {
namespace {

constexpr std::uintmax_t kLimitInMegabytes = 256;

/// Without a mark, UTF-16 shows in the zero bytes of its digits and line ends.
const char* encodingOf(std::string_view bytes) {
  if (bytes.starts_with("\xFF\xFE")) return "UTF-16LE";
  if (bytes.starts_with("\xFE\xFF")) return "UTF-16BE";
  const std::size_t zero = bytes.find('\0');
  if (zero > 1) return "UTF-8";
  return zero == 0 ? "UTF-16BE" : "UTF-16LE";
}

std::string toUtf8(std::string bytes, const char* encoding) {
  std::string text(2 * bytes.size(), '\0');
  char* in = bytes.data();
  char* out = text.data();
  std::size_t in_left = bytes.size();
  std::size_t out_left = text.size();
  iconv_t converter = iconv_open("UTF-8", encoding);
  if (reinterpret_cast<std::intptr_t>(converter) != -1) {
    iconv(converter, &in, &in_left, &out, &out_left);
    iconv_close(converter);
  }
  if (in_left != 0) throw Error(Text::tr("is not readable text; save it as CSV in UTF-8"));
  text.resize(text.size() - out_left);
  return text;
}

}  // namespace

std::string readTextFile(const Path& file) {
  std::ifstream stream = openForReading(file);
  if (file_size(file) > kLimitInMegabytes << 20)
    throw Error(file, Text::tr("is larger than %1 MB, the limit for a table").arg(kLimitInMegabytes));
  std::string text(std::istreambuf_iterator<char>(stream), {});
  const char* const encoding = encodingOf(text);
  text = namingFile(file, [&] { return toUtf8(std::move(text), encoding); });
  if (text.find('\0') != std::string::npos)
    throw Error(file, Text::tr("is not readable text; save it as CSV in UTF-8"));
  if (text.starts_with("\xEF\xBB\xBF")) text.erase(0, 3);
  return text;
}

}  // namespace plumbline
