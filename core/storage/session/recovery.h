#pragma once

#include "core/formats/database.h"
#include "core/foundation/base/progress.h"
#include "core/foundation/sensors/recording.h"

namespace plumbline {

/// What reading a whole session against its checksums showed.
struct SessionHealth {
  Contents contents;            ///< counts what is intact; its warnings name the damage
  bool result_is_whole = true;  ///< if not, the session must be inspected again

  bool is_recoverable = true;  ///< false if a copy would have the same fault

  [[nodiscard]] bool isIntact() const { return contents.warnings.empty(); }
};

/// Reads every row of the session `file`, stepping over those that are damaged, and adds the others to
/// `target`, if there is one.
SessionHealth rescueRows(const Path& file, const Database* target, const Progress& progress = {});

}  // namespace plumbline
