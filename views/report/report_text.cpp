#include <QDate>
#include <QDateTime>
#include <QImage>
#include <QPainter>

#include "core/foundation/base/date.h"
#include "views/common/change_wording.h"
#include "views/common/colours.h"
#include "views/common/map_wording.h"
#include "views/common/obstruction_wording.h"
#include "views/common/shown.h"
#include "views/report/report_parts.h"

namespace plumbline {
namespace {

constexpr std::size_t kWarningsInSummary = 4;

Warnings warningsBesideReason(const InspectionResult& result) {
  Warnings warnings = result.warnings;
  std::erase_if(warnings, [&](const Text& warning) { return warning.english() == result.reason.english(); });
  return warnings;
}

void addTitle(const Report& report) {
  const JobDetails& job = report.notes.job;
  const QRectF head = report.page.block(17, {20, true});
  report.page.painter().drawText(head, Qt::AlignLeft | Qt::AlignVCenter, shown(reportTitle(report.result)));
  if (const QImage logo = QImage::fromData(job.logo.data(), static_cast<int>(job.logo.size()), "PNG");
      !logo.isNull()) {
    QRectF place({}, QSizeF(logo.size()).scaled(head.width() / 4, 0.85 * head.height(), Qt::KeepAspectRatio));
    place.moveTopRight(head.topRight());
    report.page.painter().drawImage(place, logo);
  }
  Table table;
  const auto add = [&](const Text& name, const QString& value) {
    if (!value.isEmpty()) table.rows.push_back({shown(name), value});
  };
  add(Text::tr("Site"), QString::fromStdString(job.site));
  add(Text::tr("Lift"), QString::fromStdString(job.lift));
  add(Text::tr("Client"), QString::fromStdString(job.client));
  add(Text::tr("Inspector"), QString::fromStdString(job.inspector));
  if (job.kind != JobKind::kNotStated) add(Text::tr("Kind of inspection"), shown(labelOf(job.kind)));
  add(Text::tr("Recording"), QString::fromStdString(report.result.source));
  add(Text::tr("Scanned on"), QString::fromStdString(dateOf(report.inspection.shaft_from_base.front().time)));
  add(Text::tr("Reported on"), QDate::currentDate().toString(Qt::ISODate));
  report.page.table(table);
}

void addVerdict(const Report& report) {
  PageFlow& page = report.page;
  const QRectF banner = page.block(13, {16, true, Qt::white});
  page.painter().fillRect(banner, colourOf(report.result.verdict));
  page.painter().drawText(
      banner, Qt::AlignCenter,
      shown(Text::tr("Verdict: %1").arg(verdictWord(report.result.verdict).toStdString())));
  report.note(Text::tr("The verdict is about the shaft's geometry, not its condition."));
  page.skip(1);
}

void addFindingCounts(const Report& report) {
  std::array<int, 3> by_severity{};
  int unreviewed = 0;
  for (const Finding& finding : report.notes.findings) {
    if (finding.trend == Trend::kRepaired && finding.status == FindingStatus::kAccepted) continue;
    if (finding.status == FindingStatus::kAccepted)
      ++by_severity.at(static_cast<std::size_t>(finding.severity));
    if (finding.status == FindingStatus::kSuggested) ++unreviewed;
  }
  report.heading(Text::tr("Findings"));
  report.paragraph(by_severity == std::array<int, 3>{}
                       ? Text::tr("The inspector has recorded no findings.")
                       : Text::tr("Findings of high severity: %1. Medium: %2. Low: %3.")
                             .arg(by_severity[2])
                             .arg(by_severity[1])
                             .arg(by_severity[0]));
  if (!report.result.map && by_severity != std::array<int, 3>{})
    report.note(Text::tr("They do not enter the verdict, which is about the shaft's geometry."));
  if (unreviewed > 0)
    report.note(Text::tr("Suggestions by the software that nobody has reviewed, and that are left out: %1.")
                    .arg(unreviewed));
}

}  // namespace

void addSummary(const Report& report, bool with_signature) {
  const InspectionResult& result = report.result;
  PageFlow& page = report.page;
  addTitle(report);
  page.skip(2);
  result.map ? page.paragraph(mapSentence(*result.map), {12, true}) : addVerdict(report);
  if (result.clear_width) page.paragraph(clearBoxSentence(result), {12, true});
  if (const QString outdated = outdatedSentence(result); !outdated.isEmpty())
    page.paragraph(outdated, {10, true, colourOf(Verdict::kFail)});
  report.paragraph(result.reason);
  if (const QString found = obstructionsSentence(result); !found.isEmpty()) page.paragraph(found);
  page.paragraph(datumSentence(result));
  if (result.map) page.table(mapTable(result));
  if (!result.checks.empty()) {
    report.heading(Text::tr("Checks"));
    page.table(checksTable(result));
    report.note(
        Text::tr("A span is the distance from a wall's outermost level to its innermost. Every ± is two "
                 "standard deviations. "
                 "A check passes or fails only if the whole interval is on one side of its limit."));
    report.note(Text::tr("Tolerance: %1. %2")
                    .arg(profileText(result.tolerance.name))
                    .arg(profileText(result.tolerance.source)));
  }
  if (result.fit) page.paragraph(fitSentence(result));
  if (report.notes.change) page.paragraph(changeSentence(*report.notes.change));
  addFindingCounts(report);
  const Warnings warnings = warningsBesideReason(result);
  if (!warnings.empty()) report.heading(Text::tr("Warnings"));
  for (const Text& warning : std::span(warnings).first(std::min(kWarningsInSummary, warnings.size())))
    report.paragraph(warning);
  if (with_signature) addSignature(report);
  page.newPageBeforeMore();
  if (warnings.size() <= kWarningsInSummary) return;
  report.heading(Text::tr("Further warnings"));
  for (const Text& warning : std::span(warnings).subspan(kWarningsInSummary)) report.paragraph(warning);
}

void addMethod(const Report& report) {
  const InspectionResult& result = report.result;
  report.heading(labelOf(ReportSection::kMethod));
  report.paragraph(result.fromCloud() ? Text::tr("The shaft was found in a point cloud from a surveying "
                                                 "scanner, and its walls were measured level by level.")
                                      : Text::tr("A laser scanner travelled the shaft and measured its "
                                                 "cross-section many times a second. Its path was "
                                                 "worked out "
                                                 "from all its sensors at once, and each figure's "
                                                 "uncertainty comes from that same calculation."));
  report.page.paragraph(datumSentence(result));
  if (result.datum == Datum::kPlumb && !result.fromCloud()) {
    report.paragraph(Text::tr(
        "A steady draught deflects any plumb line and looks like lean. The stated uncertainty covers gusts, "
        "but not a draught that blew the same way throughout."));
  }
  report.page.table(surveyTable(result));
  report.heading(Text::tr("What was not covered"));
  const Text unseen =
      result.counts_obstructions
          ? Text::tr(
                "Nothing was measured below %1 m or above %2 m, nor behind obstructions. One that is under "
                "%3 mm across, or that lay between two scans, may have been missed.")
          : Text::tr(
                "Nothing was measured below %1 m or above %2 m, nor behind rails and other "
                "fixtures. Fixtures do not count towards the clear box.");
  report.paragraph(unseen.arg(result.lowest_height, 1).arg(result.highest_height, 1).arg(30.0, 0));
  report.paragraph(result.quality.photographs == 0
                       ? Text::tr("No photographs were used, so the condition of the walls was not assessed.")
                       : Text::tr("The photographs show %1 % of the measured walls, at about %2 mm to a "
                                  "pixel. Finer cracks may not show.")
                             .arg(100 * result.quality.photographed_share, 0)
                             .arg(1000.0 / report.inspection.album.pixels_per_metre, 1));
  report.note(Text::tr("SHA-256 of the raw data: %1").arg(result.quality.raw_data_sha256));
}

void addSignature(const Report& report) {
  report.heading(labelOf(ReportSection::kSignature));
  const QRectF area = report.page.block(22, {8});
  QPainter& painter = report.page.painter();
  const double y = area.bottom() - report.page.toDots(6);
  for (double left = 0;
       const Text& label : {Text::tr("Inspector"), Text::tr("Date"), Text::tr("Signature")}) {
    const QRectF field(left, y, 0.3 * area.width(), area.bottom() - y);
    painter.fillRect(QRectF(field.topLeft(), QSizeF(field.width(), report.page.toDots(0.2))), Qt::black);
    painter.drawText(field, Qt::AlignVCenter, shown(label));
    if (left == 0)
      painter.drawText(QRectF(area.topLeft(), field.topRight()), Qt::AlignBottom | Qt::TextWordWrap,
                       QString::fromStdString(report.notes.job.inspector));
    left += 0.35 * area.width();
  }
}

}  // namespace plumbline
