#include "core/storage/session/session_check.h"

#include "core/storage/session/result_json.h"
#include "core/storage/session/session.h"
#include "core/storage/session/stored_inspection.h"

namespace plumbline {
namespace {

/// The rows' own checksums cannot show a row that is gone, or one that was rewritten with its checksum.
Warnings mismatchesWithResult(const Session& session) {
  const std::optional<std::string> json = session.getText(Entry::kResult);
  if (!json) return {};
  const Quality quality = std::visit([](const CommonResult& result) { return result.quality; },
                                     namingFile(session.name(), [&] { return resultFromJson(*json); }));
  Warnings faults;
  if (!quality.raw_data_sha256.empty() && quality.raw_data_sha256 != session.rawDataChecksum())
    faults.push_back(Text::tr("The measurements are not those that the stored result was made from."));
  if (quality.points != session.pointCount())
    faults.push_back(Text::tr("The cloud is not the one that the stored result was made with."));
  return faults;
}

}  // namespace

SessionHealth verifySession(const Path& session, const Progress& progress) {
  requireSession(session);
  SessionHealth health = rescueRows(session, nullptr, progress.stage(Text::tr("Checking the session"), 0, 1));
  if (!health.isIntact()) return health;
  try {
    const Session whole(session, Access::kRead);
    whole.checkStructure();
    health.contents.warnings = mismatchesWithResult(whole);
    health.is_recoverable = false;
  } catch (const DamagedSession&) {
    health.contents.warnings = {
        Text::tr("The file's structure is damaged, but every record found in it is intact.")};
  }
  return health;
}

SessionHealth recoverSession(const Path& damaged, const Path& copy, Overwrite overwrite,
                             const Progress& progress) {
  requireSession(damaged);
  if (std::error_code ignored; equivalent(damaged, copy, ignored))
    throw Error(copy, Text::tr("the recovered session cannot take the damaged one's place"));
  guardExistingSession(copy, overwrite);
  SessionHealth health;
  writeNewSession(copy, [&](Session& session) {
    health = session.copyFrom(damaged, progress.stage(Text::tr("Recovering the session"), 0, 1));
  });
  return health;
}

}  // namespace plumbline
