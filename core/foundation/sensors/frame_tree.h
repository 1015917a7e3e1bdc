#pragma once

#include <map>
#include <optional>
#include <string>

#include "core/foundation/sensors/measurements.h"

namespace plumbline {

/// The rigid links among a recording's frames. A link on the dynamic topic counts while it never changes,
/// since ROS 1 repeats fixed transforms there.
class FrameTree {
 public:
  void add(const TransformSet& transforms);

  [[nodiscard]] std::optional<Pose> lookUp(const std::string& target, const std::string& source) const;

  /// The topmost frame rigidly joined to `frame`; itself if there is none.
  [[nodiscard]] std::string rootOf(const std::string& frame) const { return climb(frame).first; }

 private:
  struct Link {
    std::string parent;
    Pose parent_from_child;
    bool rigid = true;
  };

  /// The root, and root_from_frame.
  [[nodiscard]] std::pair<std::string, Pose> climb(const std::string& frame) const;

  std::map<std::string, Link> links_by_child_;
};

class Recording;
struct RigProfile;

FrameTree frameTreeOf(const Recording& recording);
/// The profile's base frame if the recording joins it to the lidar, else the recording's own.
std::string baseFrameOf(const FrameTree& tree, const RigProfile& profile, const std::string& lidar_frame);

}  // namespace plumbline
