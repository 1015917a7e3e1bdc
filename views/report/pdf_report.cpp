#include "views/report/pdf_report.h"

#include <QBuffer>
#include <QIODevice>
#include <QPageLayout>
#include <QPageSize>
#include <QPdfWriter>

#include "core/foundation/base/builtin.h"
#include "views/common/shown.h"
#include "views/report/report_parts.h"

namespace plumbline {
namespace {

using Parts = std::vector<std::pair<ReportSection, void (*)(const Report&)>>;

Parts partsFor(const InspectionResult& result) {
  using enum ReportSection;
  if (result.map)
    return {{kPlans, addFloorPlan},
            {kAccuracy, addMapChecks},
            {kAccuracy, addAccuracyChecks},
            {kFindings, addFindings},
            {kMethod, addMapMethod}};
  Parts parts{{kWalls, addUnrolledWalls},
              {kFindings, addFindings},
              {kChanges, addChanges},
              {kAccuracy, addAccuracyChecks},
              {kMethod, addMethod}};
  if (result.form == ShaftForm::kRectangular)
    parts.insert(parts.begin(), {{kVerticality, addVerticality},
                                 {kSurvey, addSurvey},
                                 {kObstructions, addObstructions},
                                 {kFit, addFit},
                                 {kPlans, addPlans}});
  return parts;
}

int render(const Inspection& inspection, const Notes& notes, const ReportOptions& options, QBuffer& pdf,
           int page_count, const Progress& progress) {
  pdf.open(QIODevice::WriteOnly | QIODevice::Truncate);
  QPdfWriter writer(&pdf);
  writer.setPageSize(QPageSize(options.paper == Paper::kA4 ? QPageSize::A4 : QPageSize::Letter));
  writer.setPageMargins({18, 16, 18, 12}, QPageLayout::Millimeter);
  writer.setResolution(600);
  writer.setTitle(shown(reportTitle(inspection.result)));
  const QString program = "Plumbline " + QString::fromStdString(programVersion());
  writer.setCreator(program);
  const std::string subject =
      notes.job.site.empty() ? inspection.result.source : notes.job.site + " " + notes.job.lift;
  PageFlow page(writer, program + " · " + QString::fromStdString(subject), page_count);
  const Report report{page, inspection, notes, progress};
  addSummary(report, !options.left_out.contains(ReportSection::kSignature));
  const Parts parts = partsFor(inspection.result);
  for (std::size_t done = 0; const auto& [section, add] : parts) {
    progress.report(done++, parts.size());
    if (!options.left_out.contains(section)) add(report);
  }
  return page.pages();
}

}  // namespace

Text reportTitle(const InspectionResult& result) {
  return result.map ? Text::tr("Mapping report") : Text::tr("Lift shaft inspection");
}

void Report::heading(const Text& text) const {
  page.heading(shown(text));
}

void Report::paragraph(const Text& text) const {
  page.paragraph(shown(text));
}

void Report::note(const Text& text) const {
  page.paragraph(shown(text), {8, false, QColor(80, 85, 92)});
}

QByteArray makePdfReport(const Inspection& inspection, const Notes& notes, const ReportOptions& options,
                         const Progress& progress) {
  QBuffer draft;
  QBuffer pdf;
  render(inspection, notes, options, pdf, render(inspection, notes, options, draft, 0, progress.part(0, 0.2)),
         progress.part(0.2, 1));
  return pdf.data();
}

}  // namespace plumbline
