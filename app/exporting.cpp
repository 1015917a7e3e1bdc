#include "app/exporting.h"

#include "core/exports/findings_export.h"
#include "core/exports/survey_exports.h"
#include "core/formats/clouds/cloud_writers.h"
#include "core/formats/tum.h"
#include "views/common/shown.h"
#include "views/report/pdf_report.h"

namespace plumbline {
namespace {

/// In the order of exportFormats().
enum class Format : std::uint8_t {
  kReport,
  kFindings,
  kLevels,
  kLandings,
  kIntrusions,
  kCoco,
  kResult,
  kPcd,
  kPly,
  kLas,
  kDxf,
  kIfc,
  kTrajectory,
  kRawData
};

/// The one with the longest ending that fits.
std::optional<std::size_t> formatIndexOf(const Path& file) {
  const std::vector<ExportFormat> formats = exportFormats();
  std::optional<std::size_t> found;
  for (std::size_t i = 0; i < formats.size(); ++i) {
    const bool longer = !found || std::strlen(formats[i].ending) > std::strlen(formats[*found].ending);
    if (longer && ("." + shown(file.filename())).endsWith(formats[i].ending, Qt::CaseInsensitive)) found = i;
  }
  return found;
}

std::optional<SourceFrame> frameFor(const Inspection& inspection, const ExportChoices& choices) {
  if (!choices.source_coordinates) return std::nullopt;
  if (!inspection.result.fromCloud())
    throw Error(Text::tr("only a session that was made from a point cloud has source coordinates"));
  return SourceFrame{inspection.shaft_from_base.front().pose.inverse(),
                     inspection.result.quality.metres_per_unit};
}

}  // namespace

std::vector<ExportFormat> exportFormats() {
  return {{".pdf", Text::tr("Report")},
          {".csv", Text::tr("Findings for a spreadsheet")},
          {".levels.csv", Text::tr("Sizes and deviations at each level")},
          {".landings.csv", Text::tr("Landings")},
          {".intrusions.csv", Text::tr("Places to cut")},
          {".coco.json", Text::tr("Photographs and outlines, COCO")},
          {".json", Text::tr("All results")},
          {".pcd", Text::tr("3D points"), true},
          {".ply", Text::tr("3D points"), true},
          {".las", Text::tr("3D points"), true},
          {".dxf", Text::tr("Plans and elevations for CAD")},
          {".ifc", Text::tr("As-built model for BIM")},
          {".tum", Text::tr("Path of the rig")},
          {".mcap", Text::tr("Raw data for ROS 2")}};
}

std::optional<ExportFormat> exportFormatOf(const Path& file) {
  const std::optional<std::size_t> index = formatIndexOf(file);
  return index ? std::optional(exportFormats()[*index]) : std::nullopt;
}

std::string exportableEndings() {
  std::string endings;
  for (const ExportFormat& format : exportFormats())
    endings.append(endings.empty() ? "" : ", ").append(format.ending);
  return endings;
}

void exportFile(const Path& file, const Path& session, const Inspection& inspection, const Notes& notes,
                const ExportChoices& choices, const Progress& progress) {
  const std::optional<std::size_t> index = formatIndexOf(file);
  if (!index) throw Error(Text::tr("%1 must end in one of: %2").arg(file.string()).arg(exportableEndings()));
  if (std::error_code ignored; equivalent(file, session, ignored))
    throw Error(file, Text::tr("an export cannot take the session's place"));
  const Progress writing = progress.stage(Text::tr("Writing %1").arg(file.filename().string()), 0, 1);
  namingFile(file, [&] {
    using enum Format;
    switch (static_cast<Format>(*index)) {
      case kReport:
        return writeWholeFile(file, makePdfReport(inspection, notes, choices.report, writing).toStdString());
      case kFindings:
        return writeWholeFile(file, findingsCsv(inspection, notes));
      case kLevels:
        return writeWholeFile(file, surveyCsv(SurveyTable::kLevels, inspection.result, notes.job));
      case kLandings:
        return writeWholeFile(file, surveyCsv(SurveyTable::kLandings, inspection.result, notes.job));
      case kIntrusions:
        return writeWholeFile(file, surveyCsv(SurveyTable::kIntrusions, inspection.result, notes.job));
      case kCoco:
        return writeCoco(file, inspection, notes, writing);
      case kResult:
        return writeWholeFile(file, resultJsonOf(inspection, notes));
      case kPcd:
        return writePcd(file, inspection.cloud, frameFor(inspection, choices));
      case kPly:
        return writePly(file, inspection.cloud, frameFor(inspection, choices));
      case kLas:
        return writeLas(file, inspection.cloud, frameFor(inspection, choices));
      case kDxf:
        return writeWholeFile(file, surveyDxf(inspection, notes.job));
      case kIfc:
        return writeWholeFile(file, surveyIfc(inspection, notes.job));
      case kTrajectory:
        return writeTum(file, inspection.shaft_from_base);
      case kRawData:
        return writeRawData(file, session, writing);
    }
  });
}

}  // namespace plumbline
