#pragma once

#include "core/foundation/base/files.h"

namespace plumbline {

/// A PDF of a checkerboard with 8 by 6 inner corners, and of the lidars' markers at their true size. Needs a
/// QGuiApplication.
void writeTargetSheets(const Path& file);

}  // namespace plumbline
