#pragma once

#include <string>

// Compiled in from resources/, so that the program needs no files beside it.

namespace plumbline {

std::string builtinRigYaml();
std::string builtinToleranceYaml();
std::string programVersion();

}  // namespace plumbline
