#include "views/common/display_units.h"

#include <QRegularExpression>
#include <QRegularExpressionMatch>
#include <atomic>

namespace plumbline {
namespace {

constexpr double kInch = 0.0254;
constexpr double kFoot = 0.3048;

std::atomic<Units> chosen = Units::kMillimetres;

QString fixed(double value, int decimals) {
  return QString::fromStdString(formatFixed(value, decimals));
}

Text scaledNumbers(const Text& text, double factor, int more_decimals) {
  std::vector<Text> arguments;
  for (const Text& argument : text.arguments())
    arguments.push_back(scaledNumbers(argument, factor, more_decimals));
  const QString source = QString::fromStdString(text.source());
  bool is_number = false;
  const double value = source.toDouble(&is_number);
  if (!is_number) return {text.source(), text.translatable(), arguments};
  return Text::verbatim(
      formatFixed(factor * value, static_cast<int>(source.section('.', 1).size()) + more_decimals));
}

}  // namespace

void setUnits(Units units) {
  chosen = units;
}

Units units() {
  return chosen;
}

double sizeScale() {
  return chosen == Units::kInches ? 1 / kInch : 1000;
}

double heightScale() {
  return chosen == Units::kInches ? 1 / kFoot : 1;
}

QString sizeText(double metres, int decimals) {
  return fixed(metres * sizeScale(), decimals + (chosen == Units::kInches ? 1 : 0));
}

QString sizeText(const std::optional<Measured>& measured, int decimals) {
  return measured ? sizeText(measured->value, decimals) + " ± " + sizeText(2 * measured->sigma, decimals)
                  : "–";
}

QString heightText(double metres, int decimals) {
  return fixed(metres * heightScale(), decimals);
}

QString heightText(const Measured& measured, int decimals) {
  return heightText(measured.value, decimals) + " ± " + heightText(2 * measured.sigma, decimals);
}

Text withConvertedNumbers(const Text& text) {
  if (chosen == Units::kMillimetres || !text.translatable()) return text;
  std::vector<Text> arguments;
  for (const Text& argument : text.arguments()) arguments.push_back(withConvertedNumbers(argument));
  static const QRegularExpression quantity(R"((?:%(\d) (?:±|to|×) )?%(\d) (mm|m²|m)(?![A-Za-z/]))");
  for (const QRegularExpressionMatch& match : quantity.globalMatch(QString::fromStdString(text.source()))) {
    const QString unit = match.captured(3);
    const double factor = unit == "mm" ? 0.001 / kInch : std::pow(kFoot, unit == "m" ? -1 : -2);
    for (const int group : {1, 2}) {
      const std::size_t number = match.captured(group).toUInt();
      if (number >= 1 && number <= arguments.size())
        arguments[number - 1] = scaledNumbers(arguments[number - 1], factor, unit == "mm" ? 1 : 0);
    }
  }
  return {text.source(), true, arguments};
}

QString withUnitNames(QString sentence) {
  if (chosen == Units::kMillimetres) return sentence;
  static const QRegularExpression small(R"((?<=%\d |[(（])mm(?![A-Za-z/]))");
  static const QRegularExpression large(R"((?<=%\d |[(（])m(?![A-Za-z/]))");
  return sentence.replace(small, "in").replace(large, "ft");
}

}  // namespace plumbline
