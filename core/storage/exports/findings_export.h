#pragma once

#include "core/foundation/base/files.h"
#include "core/foundation/base/progress.h"
#include "core/survey/inspection/inspection.h"
#include "core/survey/inspection/mapped_room.h"

namespace plumbline {

/// result.json, with the job and the findings.
std::string resultJsonOf(const Inspection& inspection, const Notes& notes);
std::string resultJsonOf(const MappedRoom& room, const Notes& notes);

/// UTF-8 with a byte-order mark, for spreadsheets. No cell can be taken for a formula.
std::string findingsCsv(const Inspection& inspection, const Notes& notes);
std::string findingsCsv(const MappedRoom& room, const Notes& notes);

/// Writes `file`, and beside it a folder of the photographs, with the accepted findings outlined in each.
void writeCoco(const Path& file, const Inspection& inspection, const Notes& notes,
               const Progress& progress = {});

}  // namespace plumbline
