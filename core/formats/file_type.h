#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <vector>

#include "core/foundation/base/files.h"

namespace plumbline {

enum class FileType : std::uint8_t {
  kSession,
  kRos1Bag,
  kMcap,
  kRos2Database,
  kRos2Folder,
  kCarmen,
  kEuroc,
  kTumRgbd,
  kDepthImages,
  kPcd,
  kPly,
  kLas,
  kE57,
  kPts,
  kPtx,
  kXyz
};

constexpr auto namesOf(FileType /*unused*/) {
  return std::array{"session",      "ros1", "mcap", "db3", "ros2", "carmen", "euroc", "tum-rgbd",
                    "depth-images", "pcd",  "ply",  "las", "e57",  "pts",    "ptx",   "xyz"};
}

constexpr bool isImageFolder(FileType type) {
  return type >= FileType::kEuroc && type <= FileType::kDepthImages;
}
constexpr bool isCloud(FileType type) {
  return type >= FileType::kPcd;
}

/// Nothing if it is of no kind that can be inspected.
std::optional<FileType> typeOfFile(const Path& file);
/// Recognises an input by its content. Throws an Error that says what else the file seems to be.
FileType recogniseFile(const Path& file);
/// The recordings in a ROS 2 folder, in the order in which they were written.
std::vector<Path> ros2FilesIn(const Path& folder);

}  // namespace plumbline
