#pragma once

#include <string>
#include <string_view>

namespace plumbline {

/// Bytes that are not UTF-8 become question marks.
std::u16string utf16Of(std::string_view utf8);
/// Four digits, in capitals.
std::string hexOf(char16_t unit);

/// Quoted, and so that no spreadsheet takes it for a formula.
std::string csvText(const std::string& text);
/// Tells a spreadsheet that a CSV file is UTF-8.
constexpr const char* kByteOrderMark = "\xEF\xBB\xBF";

}  // namespace plumbline
