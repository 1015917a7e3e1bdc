#include "core/formats/tum.h"

#include <iomanip>

#include "core/foundation/base/text.h"

namespace plumbline {

void writeTum(const Path& file, const Trajectory& trajectory) {
  constexpr std::int64_t kPerSecond = 1'000'000'000;
  writeWholeFile(file, [&](std::ostream& out) {
    for (const auto& [time, pose] : trajectory) {
      // Whole numbers, because a double cannot hold the nanoseconds of a Unix time.
      const std::int64_t size = std::abs(toNanoseconds(time));
      out << (time < Time() ? "-" : "") << size / kPerSecond << '.' << std::setfill('0') << std::setw(9)
          << size % kPerSecond;
      for (const double value : pose.translation) out << ' ' << formatFixed(value, 5);
      for (const double value : pose.rotation.coeffs()) out << ' ' << formatFixed(value, 7);
      out << '\n';
    }
  });
}

}  // namespace plumbline
