#include "app/exporting.h"

#include "core/engine/findings_export.h"
#include "core/formats/pcd.h"
#include "core/formats/tum.h"
#include "views/common/shown.h"
#include "views/report/pdf_report.h"

namespace plumbline {
namespace {

enum class Format : std::uint8_t { kReport, kFindings, kCoco, kResult, kCloud, kTrajectory };

constexpr auto namesOf(Format /*unused*/) {
  return std::array{".pdf", ".csv", ".coco.json", ".json", ".pcd", ".tum"};
}

std::optional<Format> formatOf(const Path& file) {
  for (const char* ending : namesOf(Format{})) {
    if (shown(file).endsWith(ending, Qt::CaseInsensitive)) return parseName<Format>(ending);
  }
  return std::nullopt;
}

}  // namespace

bool isExportable(const Path& file) {
  return formatOf(file).has_value();
}

std::string exportableEndings() {
  return QString::fromStdString(allNames<Format>()).replace('|', ", ").toStdString();
}

void exportFile(const Path& file, const Inspection& inspection, const Notes& notes,
                const ReportOptions& report, const Progress& progress) {
  const std::optional<Format> format = formatOf(file);
  if (!format) throw Error(Text::tr("%1 must end in one of: %2").arg(file.string()).arg(exportableEndings()));
  const Progress writing = progress.stage(Text::tr("Writing %1").arg(file.filename().string()), 0, 1);
  switch (*format) {
    case Format::kReport:
      return writeWholeFile(file, makePdfReport(inspection, notes, report, writing).toStdString());
    case Format::kFindings:
      return writeWholeFile(file, findingsCsv(inspection, notes));
    case Format::kCoco:
      return writeCoco(file, inspection, notes, writing);
    case Format::kResult:
      return writeWholeFile(file, resultJsonOf(inspection, notes));
    case Format::kCloud:
      return writePcd(file, inspection.cloud);
    case Format::kTrajectory:
      return writeTum(file, inspection.shaft_from_base);
  }
}

}  // namespace plumbline
