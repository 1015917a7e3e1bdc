#include "core/storage/session/session_file.h"

#include "core/formats/file_type.h"
#include "core/storage/session/session.h"
#include "core/storage/session/session_lock.h"

namespace plumbline {

void guardExistingSession(const Path& session, Overwrite overwrite) {
  std::error_code ignored;
  if (overwrite == Overwrite::kNo && exists(session, ignored)) {
    throw Error(session,
                Text::tr("a session is already there. Choose another place, or give --force to replace it"));
  }
  lockForChange(session);
}

void requireSession(const Path& file) {
  if (recogniseFile(file) != FileType::kSession)
    throw Error(file, Text::tr("this is not a session. Inspect it first"));
}

void writeNewSession(const Path& file, const std::function<void(Session&)>& fill) {
  createFolder(file.parent_path());
  PendingFile pending(file);
  {
    Session session(pending.path(), Access::kWrite, file);
    fill(session);
    session.commit();
  }
  pending.commit();
}

}  // namespace plumbline
