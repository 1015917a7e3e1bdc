#include "core/foundation/base/pending_folder.h"

#include <unistd.h>

#include "core/foundation/base/error.h"

namespace plumbline {

PendingFolder::PendingFolder(Path target)
    : target_(std::move(target)), temporary_(target_.string() + ".partial-" + std::to_string(getpid())) {
  std::error_code ignored;
  remove_all(temporary_, ignored);
  createFolder(temporary_);
}

PendingFolder::~PendingFolder() {
  std::error_code ignored;
  remove_all(temporary_, ignored);
}

void PendingFolder::commit() {
  // A new folder appears in one step.
  std::error_code occupied;
  rename(temporary_, target_, occupied);
  if (!occupied) return;
  createFolder(target_);
  for (const Path& file : std::vector<Path>(std::filesystem::directory_iterator(temporary_), {})) {
    std::error_code cause;
    rename(file, target_ / file.filename(), cause);
    if (cause)
      throw Error(target_ / file.filename(), Text::tr("cannot be written (%1)").arg(cause.message()));
  }
}

}  // namespace plumbline
