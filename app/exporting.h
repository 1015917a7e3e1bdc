#pragma once

#include "core/survey/inspection/inspection.h"
#include "views/report/report_options.h"

namespace plumbline {

struct ExportChoices {
  ReportOptions report{};
  bool source_coordinates = false;  ///< for the cloud of a session that was made from one
};

struct ExportJob;

enum class ExportScope : std::uint8_t { kAny, kCloud, kShaft, kSpace };

struct ExportFormat {
  const char* ending;
  Text name;
  ExportScope scope;
  void (*write)(const ExportJob&);

  [[nodiscard]] bool suits(const InspectionResult& result) const {
    return scope != (result.map ? ExportScope::kShaft : ExportScope::kSpace);
  }
};

/// The report comes first.
std::vector<ExportFormat> exportFormats();
std::optional<ExportFormat> exportFormatOf(const Path& file);
/// ".pdf, .csv, ..."
std::string exportableEndings();

/// The format follows the file's ending. A report needs a QGuiApplication.
void exportFile(const Path& file, const Path& session, const Inspection& inspection, const Notes& notes,
                const ExportChoices& choices, const Progress& progress);

}  // namespace plumbline
