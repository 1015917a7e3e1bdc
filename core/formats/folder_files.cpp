#include "core/formats/folder_files.h"

#include <algorithm>
#include <vector>

namespace plumbline {

bool isFileAt(const Path& file) {
  std::error_code ignored;
  return is_regular_file(file, ignored);
}

std::vector<Path> filesIn(const Path& folder, const std::function<bool(const std::string&)>& wanted) {
  std::vector<Path> files;
  std::error_code ignored;
  for (const auto& entry : std::filesystem::directory_iterator(folder, ignored)) {
    if (wanted(entry.path().filename().string()) && isFileAt(entry.path())) files.push_back(entry.path());
  }
  std::ranges::sort(files, {}, [](const Path& file) { return std::pair(file.native().size(), file); });
  return files;
}

}  // namespace plumbline
