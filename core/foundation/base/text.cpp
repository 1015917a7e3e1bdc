#include "core/foundation/base/text.h"

#include <array>
#include <charconv>

namespace plumbline {

Text::Text(std::string source, bool translatable, std::vector<Text> arguments)
    : source_(std::move(source)), translatable_(translatable), arguments_(std::move(arguments)) {}

Text Text::arg(Text value) const {
  Text extended = *this;
  extended.arguments_.push_back(std::move(value));
  return extended;
}

Text Text::arg(double value, int decimals) const {
  return arg(formatFixed(value, decimals));
}

std::string Text::render(const Translator& translate) const {
  const std::string pattern = translatable_ ? translate(source_) : source_;
  std::string rendered;
  // One pass, so that a "%2" inside a file name stays as it is.
  for (std::size_t i = 0; i < pattern.size(); ++i) {
    const auto index = static_cast<std::size_t>(pattern[i + 1] - '1');
    if (pattern[i] == '%' && index < arguments_.size()) {
      rendered += arguments_[index].render(translate);
      ++i;
    } else {
      rendered += pattern[i];
    }
  }
  return rendered;
}

std::string Text::english() const {
  return render([](const std::string& source) { return source; });
}

std::string formatFixed(double value, int decimals) {
  std::array<char, 400> buffer{};
  char* end = std::to_chars(buffer.begin(), buffer.end(), value, std::chars_format::fixed, decimals).ptr;
  std::string text(buffer.data(), end);
  if (text.starts_with('-') && text.find_first_not_of("-0.") == std::string::npos) text.erase(0, 1);
  return text;
}

Text listOf(const std::vector<Text>& items) {
  if (items.empty()) return {};
  Text list = items.front();
  for (std::size_t i = 1; i < items.size(); ++i) list = Text::tr("%1, %2").arg(list).arg(items[i]);
  return list;
}

}  // namespace plumbline
