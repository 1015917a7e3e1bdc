#pragma once

#include <concepts>
#include <functional>
#include <string>
#include <vector>

namespace plumbline {

/// A sentence for the user, kept as template plus arguments so that it can be translated when shown.
class Text {
 public:
  using Translator = std::function<std::string(const std::string& source)>;

  Text() = default;
  Text(std::string source, bool translatable, std::vector<Text> arguments = {});

  /// Named as in Qt so that lupdate collects the literal. Arguments are written %1 to %9.
  static Text tr(const char* source) { return {source, true}; }
  static Text verbatim(std::string text) { return {std::move(text), false}; }

  [[nodiscard]] Text arg(Text value) const;
  [[nodiscard]] Text arg(std::string value) const { return arg(verbatim(std::move(value))); }
  [[nodiscard]] Text arg(double value, int decimals) const;
  [[nodiscard]] Text arg(std::integral auto value) const { return arg(std::to_string(value)); }

  [[nodiscard]] std::string render(const Translator& translate) const;
  [[nodiscard]] std::string english() const;

  [[nodiscard]] const std::string& source() const { return source_; }
  [[nodiscard]] bool translatable() const { return translatable_; }
  [[nodiscard]] const std::vector<Text>& arguments() const { return arguments_; }

 private:
  std::string source_;
  bool translatable_ = false;
  std::vector<Text> arguments_;
};

using Warnings = std::vector<Text>;

/// Fixed-point with a decimal point in every locale, and never "-0.0".
std::string formatFixed(double value, int decimals);

/// "a, b, c"
Text listOf(const std::vector<Text>& items);

}  // namespace plumbline
