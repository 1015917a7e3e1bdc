#pragma once

#include "core/base/files.h"
#include "core/base/progress.h"
#include "core/formats/ros/bag_message.h"

namespace plumbline {

/// Streams an MCAP file in file order. It needs no index, so a file that was cut short gives up its whole
/// chunks.
Warnings readMcap(const Path& file, const MessageReceiver& receive, const Progress& progress);
Warnings readRos2Database(const Path& file, const MessageReceiver& receive, const Progress& progress);

}  // namespace plumbline
