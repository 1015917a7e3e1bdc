#pragma once

#include <functional>
#include <string>

#include "core/formats/ros/bag_message.h"
#include "core/foundation/base/bytes.h"
#include "core/foundation/base/files.h"
#include "core/foundation/base/progress.h"
#include "core/foundation/base/time.h"

namespace plumbline {

/// Streams the messages of a ROS 1 bag (format 2.0) in file order, holding a few chunks at a time. It needs
/// no index, so a bag that was cut short or damaged gives up what is whole; the warnings say what was lost.
Warnings readRos1Bag(const Path& file, const MessageReceiver& receive, const Progress& progress);

}  // namespace plumbline
