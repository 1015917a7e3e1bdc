#include "tests/fuzz/target.h"

#include <cstdlib>
#include <map>
#include <string_view>

#include "core/foundation/base/error.h"
#include "core/foundation/base/files.h"

namespace plumbline {
namespace {

class ScratchFolder {
 public:
  ScratchFolder() {
    std::string pattern = std::filesystem::temp_directory_path() / "plumbline-fuzz-XXXXXX";
    if (mkdtemp(pattern.data()) == nullptr) throw std::runtime_error("no scratch folder");
    path_ = pattern;
  }
  ScratchFolder(const ScratchFolder&) = delete;
  ScratchFolder& operator=(const ScratchFolder&) = delete;
  ~ScratchFolder() {
    std::error_code ignored;
    remove_all(path_, ignored);
  }

  [[nodiscard]] const Path& path() const { return path_; }

 private:
  Path path_;
};

}  // namespace

std::map<std::string, FuzzTarget>& fuzzTargets() {
  static std::map<std::string, FuzzTarget> targets;
  return targets;
}

bool accepts(FuzzTarget target, std::string_view input) {
  try {
    target(input);
    return true;
  } catch (const Error&) {
    return false;
  }
}

Path fileHolding(std::string_view input, const Path& name) {
  static const ScratchFolder folder;
  Path file = folder.path() / name;
  createFolder(file.parent_path());
  std::ofstream(file, std::ios::binary | std::ios::trunc) << input;
  return file;
}

}  // namespace plumbline
