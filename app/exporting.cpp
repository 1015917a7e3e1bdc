#include "app/exporting.h"

#include "core/formats/clouds/cloud_writers.h"
#include "core/formats/tum.h"
#include "core/storage/exports/findings_export.h"
#include "core/storage/exports/map_exports.h"
#include "core/storage/exports/survey_exports.h"
#include "views/common/shown.h"
#include "views/report/pdf_report.h"

namespace plumbline {
struct ExportJob {
  const Path& file;
  const Path& session;
  const Inspection& inspection;
  const Notes& notes;
  const ExportChoices& choices;
  const Progress& progress;
};

namespace {

std::optional<SourceFrame> frameFor(const Inspection& inspection, const ExportChoices& choices) {
  if (!choices.source_coordinates) return std::nullopt;
  if (!inspection.result.fromCloud())
    throw Error(Text::tr("only a session that was made from a point cloud has source coordinates"));
  return SourceFrame{inspection.shaft_from_base.front().pose.inverse(),
                     inspection.result.quality.metres_per_unit};
}

template <auto Write>
void writeCloud(const ExportJob& job) {
  Write(job.file, job.inspection.cloud, frameFor(job.inspection, job.choices));
}

template <SurveyTable Which>
void writeTable(const ExportJob& job) {
  writeWholeFile(job.file, surveyCsv(Which, job.inspection.result, job.notes.job));
}

void writeDrawings(const ExportJob& job) {
  writeWholeFile(job.file, job.inspection.result.map ? floorPlanDxf(job.inspection)
                                                     : surveyDxf(job.inspection, job.notes.job));
}

}  // namespace

std::vector<ExportFormat> exportFormats() {
  using enum ExportScope;
  using Job = const ExportJob&;
  return {{".pdf", Text::tr("Report"), kAny,
           [](Job job) {
             writeWholeFile(
                 job.file,
                 makePdfReport(job.inspection, job.notes, job.choices.report, job.progress).toStdString());
           }},
          {".csv", Text::tr("Findings for a spreadsheet"), kAny,
           [](Job job) { writeWholeFile(job.file, findingsCsv(job.inspection, job.notes)); }},
          {".levels.csv", Text::tr("Sizes and deviations at each level"), kShaft,
           writeTable<SurveyTable::kLevels>},
          {".landings.csv", Text::tr("Landings"), kShaft, writeTable<SurveyTable::kLandings>},
          {".intrusions.csv", Text::tr("Places to cut"), kShaft, writeTable<SurveyTable::kIntrusions>},
          {".obstructions.csv", Text::tr("Obstructions"), kShaft, writeTable<SurveyTable::kObstructions>},
          {".coco.json", Text::tr("Photographs and outlines, COCO"), kShaft,
           [](Job job) { writeCoco(job.file, job.inspection, job.notes, job.progress); }},
          {".json", Text::tr("All results"), kAny,
           [](Job job) { writeWholeFile(job.file, resultJsonOf(job.inspection, job.notes)); }},
          {".pcd", Text::tr("3D points"), kCloud, writeCloud<writePcd>},
          {".ply", Text::tr("3D points"), kCloud, writeCloud<writePly>},
          {".las", Text::tr("3D points"), kCloud, writeCloud<writeLas>},
          {".png", Text::tr("Floor plan"), kSpace,
           [](Job job) { writeWholeFile(job.file, floorPlanPng(job.inspection.plan)); }},
          {".dxf", Text::tr("Drawings for CAD"), kAny, writeDrawings},
          {".ifc", Text::tr("As-built model for BIM"), kShaft,
           [](Job job) { writeWholeFile(job.file, surveyIfc(job.inspection, job.notes.job)); }},
          {".tum", Text::tr("Path of the rig"), kAny,
           [](Job job) { writeTum(job.file, job.inspection.shaft_from_base); }},
          {".mcap", Text::tr("Raw data for ROS 2"), kAny,
           [](Job job) { writeRawData(job.file, job.session, job.progress); }}};
}

/// The one with the longest ending that fits.
std::optional<ExportFormat> exportFormatOf(const Path& file) {
  std::optional<ExportFormat> found;
  for (const ExportFormat& format : exportFormats()) {
    const bool longer = !found || std::strlen(format.ending) > std::strlen(found->ending);
    if (longer && ("." + shown(file.filename())).endsWith(format.ending, Qt::CaseInsensitive)) found = format;
  }
  return found;
}

std::string exportableEndings() {
  std::string endings;
  for (const ExportFormat& format : exportFormats())
    endings.append(endings.empty() ? "" : ", ").append(format.ending);
  return endings;
}

void exportFile(const Path& file, const Path& session, const Inspection& inspection, const Notes& notes,
                const ExportChoices& choices, const Progress& progress) {
  const std::optional<ExportFormat> format = exportFormatOf(file);
  if (!format) throw Error(Text::tr("%1 must end in one of: %2").arg(file.string()).arg(exportableEndings()));
  if (std::error_code ignored; equivalent(file, session, ignored))
    throw Error(file, Text::tr("an export cannot take the session's place"));
  const Progress writing = progress.stage(Text::tr("Writing %1").arg(file.filename().string()), 0, 1);
  if (!format->suits(inspection.result))
    throw Error(file, inspection.result.map
                          ? Text::tr("this format is for shafts, and the session is a map")
                          : Text::tr("this format is for maps, and the session is a shaft"));
  namingFile(file, [&] { format->write({file, session, inspection, notes, choices, writing}); });
}

}  // namespace plumbline
