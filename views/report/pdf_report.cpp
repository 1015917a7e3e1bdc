#include "views/report/pdf_report.h"

#include <QBuffer>
#include <QDate>

#include "core/base/builtin.h"
#include "views/common/colours.h"
#include "views/common/shown.h"
#include "views/plots/plot_painter.h"
#include "views/report/page_flow.h"

namespace plumbline {
namespace {

const TextStyle& noteStyle() {
  static const TextStyle style{8, false, QColor(80, 85, 92)};
  return style;
}

void addSummary(PageFlow& page, const InspectionResult& result) {
  page.paragraph(shown(Text::tr("Lift shaft inspection")), {20, true});
  page.paragraph(shown(Text::tr("%1, reported on %2")
                           .arg(result.source)
                           .arg(QDate::currentDate().toString(Qt::ISODate).toStdString())),
                 noteStyle());
  page.skip(2);
  const QRectF banner = page.block(14, {16, true, Qt::white});
  page.painter().fillRect(banner, colourOf(result.verdict));
  page.painter().drawText(banner, Qt::AlignCenter,
                          shown(Text::tr("Verdict: %1").arg(verdictWord(result.verdict).toStdString())));
  page.skip(3);
  if (result.clear_width) page.paragraph(clearBoxSentence(result), {12, true});
  page.paragraph(shown(result.reason));
  page.paragraph(datumSentence(result.datum));

  if (!result.checks.empty()) {
    page.heading(shown(Text::tr("Checks")));
    page.table(checksTable(result));
    page.paragraph(
        shown(Text::tr(
            "A span is the distance from a wall's outermost level to its innermost. Every ± is two standard "
            "deviations. A check passes or fails only if the whole interval is on one side of its limit.")),
        noteStyle());
  }
  Warnings warnings = result.warnings;
  std::erase_if(warnings, [&](const Text& warning) { return warning.english() == result.reason.english(); });
  if (!warnings.empty()) page.heading(shown(Text::tr("Warnings")));
  for (const Text& warning : warnings) page.paragraph(shown(warning));

  page.heading(shown(Text::tr("The survey")));
  page.table(surveyTable(result));
  if (result.datum == Datum::kPlumb) {
    page.paragraph(shown(Text::tr("A steady draught deflects any plumb line and looks like lean. The stated "
                                  "uncertainty covers gusts, "
                                  "but not a draught that blew the same way throughout.")),
                   noteStyle());
  }
}

void addPlots(PageFlow& page, const HeightPlots& plots, double millimetres) {
  const QRectF area = page.block(millimetres, {7.5});
  PlotPainter(plots, plots.heights, area, QFontMetricsF(page.painter().font(), page.painter().device()))
      .paint(page.painter());
  page.skip(3);
}

void addVerticality(PageFlow& page, const InspectionResult& result) {
  if (result.datum != Datum::kNone) {
    page.newPage();
    page.heading(shown(result.datum == Datum::kPlumb ? Text::tr("Verticality")
                                                     : Text::tr("Walls in relation to the guide rails")));
    addPlots(page, verticalityPlots(result), 190);
  } else {
    page.heading(shown(Text::tr("Walls")));
  }
  page.table(wallsTable(result));
  page.paragraph(
      shown(Text::tr(
          "Left and right are as seen from the landing. Flatness is the departure from a straightedge held "
          "level across the wall, positive into the shaft.")),
      noteStyle());
}

void addSizes(PageFlow& page, const InspectionResult& result) {
  page.newPage();
  page.heading(shown(Text::tr("Width and depth")));
  addPlots(page, sizePlots(result), 105);
  if (result.clear_box.empty()) return;
  page.heading(shown(Text::tr("Clear box")));
  page.table(clearBoxTable(result));
  page.paragraph(shown(Text::tr("The clear box is the largest upright box that fits inside the walls over "
                                "the surveyed height. Places "
                                "along a wall are from its centre, to the right or towards the back.")),
                 noteStyle());
}

void addLandings(PageFlow& page, const InspectionResult& result) {
  page.heading(shown(Text::tr("Landings")));
  if (result.landings.empty()) page.paragraph(shown(Text::tr("No landing was found.")));
  page.table(landingsTable(result));
}

int render(const InspectionResult& result, QBuffer& pdf, int page_count) {
  pdf.open(QIODevice::WriteOnly | QIODevice::Truncate);
  QPdfWriter writer(&pdf);
  writer.setPageSize(QPageSize(QPageSize::A4));
  writer.setPageMargins({18, 16, 18, 12}, QPageLayout::Millimeter);
  writer.setResolution(600);
  writer.setTitle(shown(Text::tr("Lift shaft inspection")));
  const QString program = shown(Text::tr("Plumbline %1").arg(programVersion()));
  writer.setCreator(program);

  PageFlow page(writer, program + " · " + QString::fromStdString(result.source), page_count);
  addSummary(page, result);
  addVerticality(page, result);
  addSizes(page, result);
  addLandings(page, result);
  return page.pages();
}

}  // namespace

void writePdfReport(const Path& file, const InspectionResult& result) {
  QBuffer draft;
  QBuffer pdf;
  render(result, pdf, render(result, draft, 0));
  writeWholeFile(file, pdf.data().toStdString());
}

}  // namespace plumbline
