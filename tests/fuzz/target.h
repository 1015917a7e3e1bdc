#pragma once

#include <map>
#include <string>
#include <string_view>

#include "core/foundation/base/files.h"

namespace plumbline {

/// Gives arbitrary bytes to one parser. It may throw an Error, and must do nothing else amiss.
using FuzzTarget = void (*)(std::string_view input);

std::map<std::string, FuzzTarget>& fuzzTargets();

/// Whether the target took the input without an Error.
bool accepts(FuzzTarget target, std::string_view input);

/// A file of this name in the process's scratch folder, for parsers that read from disk.
Path fileHolding(std::string_view input, const Path& name);

}  // namespace plumbline

/// Begins the body of a target, which sees its bytes as `input`. Its kept inputs are in inputs/NAME.
#define FUZZ_TARGET(name)                                                                            \
  static void fuzz_##name(std::string_view input);                                                   \
  static const bool registered_##name = plumbline::fuzzTargets().emplace(#name, fuzz_##name).second; \
  static void fuzz_##name(std::string_view input)
