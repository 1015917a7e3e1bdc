#include <cstdint>
#include <cstdlib>
#include <iostream>

#include "tests/fuzz/target.h"

namespace plumbline {
namespace {

/// The target that PLUMBLINE_FUZZ names. Without one, the names are listed.
plumbline::FuzzTarget chosenTarget() {
  const auto& targets = plumbline::fuzzTargets();
  const char* name = std::getenv("PLUMBLINE_FUZZ");
  if (name != nullptr && targets.contains(name)) return targets.at(name);
  for (const auto& entry : targets) std::cout << entry.first << '\n';
  std::cout.flush();
  std::_Exit(name == nullptr ? 0 : 2);
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  static const plumbline::FuzzTarget target = chosenTarget();
  plumbline::accepts(target, {reinterpret_cast<const char*>(data), size});
  return 0;
}

}  // namespace plumbline
