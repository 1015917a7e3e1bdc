#include "core/storage/session/session_lock.h"

#include <fcntl.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include <map>
#include <mutex>

#include "core/foundation/base/error.h"

namespace plumbline {

SessionLock tryToLock(const Path& session) {
  static std::mutex mutex;
  static std::map<std::pair<dev_t, ino_t>, std::weak_ptr<void>> held;
  const std::lock_guard guard(mutex);
  struct stat identity{};
  if (stat(session.c_str(), &identity) != 0) return nullptr;
  std::weak_ptr<void>& ours = held[{identity.st_dev, identity.st_ino}];
  if (SessionLock lock = ours.lock()) return lock;
  const std::shared_ptr<int> file(new int(open(session.c_str(), O_RDONLY | O_CLOEXEC | O_NONBLOCK)),
                                  [](const int* number) {
                                    close(*number);
                                    delete number;
                                  });
  // A file system that has no locks must not keep everyone out.
  if (*file < 0 || (flock(*file, LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK)) return nullptr;
  ours = file;
  return file;
}

SessionLock lockForChange(const Path& session) {
  SessionLock lock = tryToLock(session);
  if (!lock && access(session.c_str(), R_OK) == 0)
    throw Error(session, Text::tr("this session is open in another Plumbline. Close it there first"));
  return lock;
}

}  // namespace plumbline
