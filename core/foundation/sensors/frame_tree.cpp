#include "core/foundation/sensors/frame_tree.h"

#include "core/foundation/sensors/recording.h"
#include "core/foundation/sensors/rig_profile.h"

namespace plumbline {

void FrameTree::add(const TransformSet& transforms) {
  for (const FrameLink& link : transforms.links) {
    if (!link.parent_from_child.isValid()) continue;
    const Link incoming{plainFrameName(link.parent),
                        {link.parent_from_child.rotation.normalized(), link.parent_from_child.translation}};
    Link& known = links_by_child_.try_emplace(plainFrameName(link.child), incoming).first->second;
    const Pose change = known.parent_from_child.inverse() * incoming.parent_from_child;
    if (transforms.is_static) {
      known = incoming;
    } else if (known.parent != incoming.parent || change.translation.norm() > 1e-5 ||
               change.rotation.vec().norm() > 1e-5) {
      known.rigid = false;
    }
  }
}

std::optional<Pose> FrameTree::lookUp(const std::string& target, const std::string& source) const {
  const auto [target_root, root_from_target] = climb(target);
  const auto [source_root, root_from_source] = climb(source);
  if (target_root != source_root || target_root.empty()) return std::nullopt;
  return root_from_target.inverse() * root_from_source;
}

std::pair<std::string, Pose> FrameTree::climb(const std::string& frame) const {
  std::string root = plainFrameName(frame);
  Pose root_from_frame;
  // Bounded, because a damaged tree may hold a cycle.
  for (std::size_t step = 0; step < links_by_child_.size(); ++step) {
    const auto link = links_by_child_.find(root);
    if (link == links_by_child_.end() || !link->second.rigid) break;
    root_from_frame = link->second.parent_from_child * root_from_frame;
    root = link->second.parent;
  }
  return {root, root_from_frame};
}

FrameTree frameTreeOf(const Recording& recording) {
  FrameTree tree;
  for (const RecordedStream& stream : recording.streams) {
    if (stream.info.kind != StreamKind::kTransforms) continue;
    for (const Measurement& measurement : stream.measurements) tree.add(std::get<TransformSet>(measurement));
  }
  return tree;
}

std::string baseFrameOf(const FrameTree& tree, const RigProfile& profile, const std::string& lidar_frame) {
  for (const std::string& name : {profile.base_frame, std::string("base_link")}) {
    if (tree.lookUp(name, lidar_frame)) return name;
  }
  const std::string root = tree.rootOf(lidar_frame);
  return root == plainFrameName(lidar_frame) && !tree.lookUp(profile.base_frame, lidar_frame)
             ? profile.base_frame
             : root;
}

}  // namespace plumbline
