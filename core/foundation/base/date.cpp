#include "core/foundation/base/date.h"

#include <array>
#include <ctime>
#include <string>

#include "core/foundation/base/time.h"

namespace plumbline {

std::string today() {
  return dateOf(Time(std::chrono::system_clock::now().time_since_epoch()));
}

std::string dateOf(Time time) {
  const std::time_t now = toNanoseconds(time) / 1'000'000'000;
  std::tm local{};
  localtime_r(&now, &local);
  // Some recorders count from when they were switched on.
  if (local.tm_year <= 100) return {};
  std::array<char, 32> text{};
  return {text.data(), std::strftime(text.data(), text.size(), "%F", &local)};
}

}  // namespace plumbline
