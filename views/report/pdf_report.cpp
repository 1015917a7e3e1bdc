#include "views/report/pdf_report.h"

#include <QBuffer>
#include <QIODevice>
#include <QPageLayout>
#include <QPageSize>
#include <QPdfWriter>

#include "core/base/builtin.h"
#include "views/common/shown.h"
#include "views/report/report_parts.h"

namespace plumbline {
namespace {

int render(const Inspection& inspection, const Notes& notes, const ReportOptions& options, QBuffer& pdf,
           int page_count, const Progress& progress) {
  pdf.open(QIODevice::WriteOnly | QIODevice::Truncate);
  QPdfWriter writer(&pdf);
  writer.setPageSize(QPageSize(options.paper == Paper::kA4 ? QPageSize::A4 : QPageSize::Letter));
  writer.setPageMargins({18, 16, 18, 12}, QPageLayout::Millimeter);
  writer.setResolution(600);
  writer.setTitle(shown(Text::tr("Lift shaft inspection")));
  const QString program = "Plumbline " + QString::fromStdString(programVersion());
  writer.setCreator(program);
  const std::string subject =
      notes.job.site.empty() ? inspection.result.source : notes.job.site + " " + notes.job.lift;
  PageFlow page(writer, program + " · " + QString::fromStdString(subject), page_count);
  const Report report{page, inspection, notes, progress};
  addSummary(report, !options.left_out.contains(ReportSection::kSignature));
  // In the order of ReportSection.
  constexpr std::array kParts{addVerticality, addSurvey,         addFit,
                              addPlans,       addUnrolledWalls,  addFindings,
                              addChanges,     addAccuracyChecks, addMethod};
  for (std::size_t i = 0; i < kParts.size(); ++i) {
    progress.report(i, kParts.size());
    const auto section = static_cast<ReportSection>(i);
    const bool has_figures =
        inspection.result.form == ShaftForm::kRectangular || section >= ReportSection::kWalls;
    if (has_figures && !options.left_out.contains(section)) kParts.at(i)(report);
  }
  return page.pages();
}

}  // namespace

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
