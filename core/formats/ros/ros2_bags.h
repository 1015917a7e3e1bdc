#pragma once

#include "core/formats/ros/bag_message.h"
#include "core/foundation/base/files.h"
#include "core/foundation/base/progress.h"

namespace plumbline {

/// Streams an MCAP file in file order. It needs no index, so a file that was cut short gives up its whole
/// chunks.
Warnings readMcap(const Path& file, const MessageReceiver& receive, const Progress& progress);
Warnings readRos2Database(const Path& file, const MessageReceiver& receive, const Progress& progress);

/// The parts of a ROS 2 folder that the recorder compressed as whole files, and that nobody has unpacked.
std::vector<Path> packedRos2FilesIn(const Path& folder);
Error compressedAsWhole(const Path& file);

}  // namespace plumbline
