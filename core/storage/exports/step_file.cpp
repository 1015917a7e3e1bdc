#include "core/storage/exports/step_file.h"

#include <string_view>
#include <utility>
#include <vector>

#include "core/formats/text_escapes.h"
#include "core/foundation/base/builtin.h"
#include "core/foundation/base/date.h"

namespace plumbline {

StepFile::StepFile(const std::string& seed) : random_(std::hash<std::string>()(seed)) {}

std::string StepFile::add(const std::string& entity, const std::vector<std::string>& attributes) {
  std::string reference = std::to_string(++count_).insert(0, 1, '#');
  data_ += reference + "=" + entity + list(attributes) + ";\n";
  return reference;
}

std::string StepFile::addRooted(const std::string& entity, const std::string& name,
                                std::vector<std::string> attributes) {
  constexpr std::string_view kDigits = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz_$";
  // 128 bits: two in the first digit, and six in each of the others.
  std::string id(1, kDigits[random_.below(4)]);
  while (id.size() < 22) id += kDigits[random_.below(kDigits.size())];
  attributes.insert(attributes.begin(), {text(id), "$", text(name)});
  return add(entity, attributes);
}

std::string StepFile::content() const {
  const std::string program = text("Plumbline " + programVersion());
  return "ISO-10303-21;\nHEADER;\nFILE_DESCRIPTION(('ViewDefinition "
         "[ReferenceView_V1.2]'),'2;1');\nFILE_NAME('','" +
         today() + "T00:00:00',(''),('')," + program + "," + program +
         ",'');\nFILE_SCHEMA(('IFC4'));\nENDSEC;\nDATA;\n" + data_ + "ENDSEC;\nEND-ISO-10303-21;\n";
}

std::string StepFile::text(const std::string& words) {
  std::string quoted = "'";
  std::string run;
  const auto end_run = [&] { quoted += run.empty() ? "" : "\\X2\\" + std::exchange(run, {}) + "\\X0\\"; };
  for (const char16_t unit : utf16Of(words)) {
    if (unit < ' ' || unit > '~') {
      run += hexOf(unit);
      continue;
    }
    end_run();
    quoted.append(unit == '\'' || unit == '\\' ? 2 : 1, static_cast<char>(unit));
  }
  end_run();
  return quoted + "'";
}

std::string StepFile::list(const std::vector<std::string>& items) {
  std::string joined = "(";
  for (const std::string& item : items) joined.append(joined.size() > 1 ? "," : "").append(item);
  return joined + ")";
}

}  // namespace plumbline
