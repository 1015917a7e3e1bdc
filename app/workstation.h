#pragma once

#include <QCoreApplication>
#include <memory>

#include "core/foundation/base/files.h"

namespace plumbline {

enum class DisplayUse : std::uint8_t {
  kNone,  ///< enough to lay out a PDF
  kWindows,
};

/// Whether a window could be opened. Qt aborts when it cannot, so ask first.
bool hasDisplay();

std::unique_ptr<QCoreApplication> makeApplication(DisplayUse use);

/// Needs an application with DisplayUse::kWindows. `file` may be empty.
void showWindowUntilClosed(const Path& file);

/// Throws an Error if there is no display.
void runWorkstation(const Path& file);

}  // namespace plumbline
