#include "core/formats/file_type.h"

#include "core/base/error.h"

namespace plumbline {

FileType recogniseFile(const Path& file) {
  std::ifstream stream = openForReading(file);
  std::string start(32, '\0');
  stream.read(start.data(), static_cast<std::streamsize>(start.size()));
  start.resize(static_cast<std::size_t>(stream.gcount()));

  if (start.empty()) throw Error(file, Text::tr("the file is empty"));
  if (start.starts_with("#ROSBAG V2.0")) return FileType::kRos1Bag;
  if (start.starts_with("SQLite format 3")) return FileType::kSession;
  for (const std::string old_magic : {"#ROSRECORD V", "#ROSLOG V", "#ROSBAG V"}) {
    if (!start.starts_with(old_magic)) continue;
    throw Error(file, Text::tr("this ROS bag has format %1, and only 2.0 can be read. Convert it with "
                               "“rosbag fix”")
                          .arg(start.substr(old_magic.size(), 3)));
  }
  throw Error(file, Text::tr("this is neither a ROS 1 bag nor a Plumbline session"));
}

}  // namespace plumbline
