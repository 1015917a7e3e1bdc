#pragma once

#include <functional>
#include <string>

#include "core/base/bytes.h"
#include "core/base/files.h"
#include "core/base/progress.h"
#include "core/base/time.h"
#include "core/formats/ros/bag_message.h"

namespace plumbline {

/// Streams the messages of a ROS 1 bag (format 2.0) in file order, holding a few chunks at a time. It needs
/// no index, so a bag that was cut short or damaged gives up what is whole; the warnings say what was lost.
Warnings readRos1Bag(const Path& file, const MessageReceiver& receive, const Progress& progress);

}  // namespace plumbline
