#include "core/formats/text_escapes.h"

#include <iconv.h>

#include <string>
#include <string_view>

namespace plumbline {

std::u16string utf16Of(std::string_view utf8) {
  std::string source(utf8);
  std::u16string units(source.size(), u'?');
  char* in = source.data();
  char* out = reinterpret_cast<char*>(units.data());
  std::size_t in_left = source.size();
  std::size_t out_left = 2 * units.size();
  iconv_t converter = iconv_open("UTF-16LE", "UTF-8");
  if (reinterpret_cast<std::intptr_t>(converter) == -1) return units;
  while (iconv(converter, &in, &in_left, &out, &out_left), in_left > 0) *in = '?';
  iconv_close(converter);
  units.resize(units.size() - out_left / 2);
  return units;
}

std::string hexOf(char16_t unit) {
  std::string digits;
  for (const unsigned shift : {12U, 8U, 4U, 0U}) digits += "0123456789ABCDEF"[unit >> shift & 15U];
  return digits;
}

std::string csvText(const std::string& text) {
  std::string cell = text.find_first_of("=+-@\t\r") == 0 ? "\"'" : "\"";
  for (const char character : text) cell.append(character == '"' ? 2 : 1, character);
  return cell + '"';
}

}  // namespace plumbline
