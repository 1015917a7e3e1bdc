#pragma once

#include <functional>
#include <string>

#include "core/base/bytes.h"
#include "core/base/files.h"
#include "core/base/progress.h"
#include "core/base/time.h"

namespace plumbline {

struct BagMessage {
  const std::string& topic;
  const std::string& type;
  Time received;
  ByteView data;
};

/// Streams the messages of a ROS 1 bag (format 2.0) in file order, holding a few chunks at a time. It needs
/// no index, so a bag that was cut short or damaged gives up what is whole; the warnings say what was lost.
Warnings readRos1Bag(const Path& file, const std::function<void(const BagMessage&)>& receive,
                     const Progress& progress);

}  // namespace plumbline
