#include "views/report/report_parts.h"

#include <QDate>
#include <QImage>
#include <QPainter>
#include <utility>

#include "core/foundation/base/date.h"
#include "views/common/change_wording.h"
#include "views/common/shown.h"
#include "views/plots/chart_painter.h"

namespace plumbline {
namespace {

constexpr std::size_t kWarningsInSummary = 4;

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

void addFinding(const Report& report, const Finding& finding, const FindingWording& words,
                const std::function<void(const Finding&, const QRectF&)>& paint) {
  PageFlow& page = report.page;
  page.keepTogether(56);
  page.skip(2);
  page.paragraph(shown(Text::tr("Finding %1: %2").arg(finding.id).arg(words.kind.toStdString())), {10, true});
  const QRectF picture = page.beginBeside(56, 42, {7});
  if (!page.isDraft()) paint(finding, picture);
  const auto line = [&](const Text& pattern, const std::string& value) {
    if (!value.empty()) page.paragraph(shown(pattern.arg(value)));
  };
  line(Text::tr("Severity: %1"), shown(labelOf(finding.severity)).toStdString());
  report.paragraph(words.whereabouts);
  if (finding.shape != Shape::kPoint) line(Text::tr("Size: %1"), words.size.toStdString());
  if (finding.trend != Trend::kNotCompared)
    line(Text::tr("Since the last inspection: %1"), trendText(finding).toStdString());
  line(Text::tr("Note: %1"), finding.note);
  line(Text::tr("Action: %1"), finding.action);
  line(Text::tr("Recorded by: %1"), finding.author);
  page.endBeside();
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

void addTitle(const Report& report, const Text& title, const std::string& source, Time scanned) {
  const JobDetails& job = report.notes.job;
  const QRectF head = report.page.block(17, {20, true});
  report.page.painter().drawText(head, Qt::AlignLeft | Qt::AlignVCenter, shown(title));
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
  add(Text::tr("Recording"), QString::fromStdString(source));
  add(Text::tr("Scanned on"), QString::fromStdString(dateOf(scanned)));
  add(Text::tr("Reported on"), QDate::currentDate().toString(Qt::ISODate));
  report.page.table(table);
  report.page.skip(2);
}

void addFindingCounts(const Report& report, const std::optional<Text>& caveat) {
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
  if (caveat && by_severity != std::array<int, 3>{}) report.note(*caveat);
  if (unreviewed > 0)
    report.note(Text::tr("Suggestions by the software that nobody has reviewed, and that are left out: %1.")
                    .arg(unreviewed));
}

void endSummary(const Report& report, const Warnings& warnings) {
  if (!warnings.empty()) report.heading(Text::tr("Warnings"));
  for (const Text& warning : std::span(warnings).first(std::min(kWarningsInSummary, warnings.size())))
    report.paragraph(warning);
  if (!report.options.left_out.contains(ReportSection::kSignature)) addSignature(report);
  report.page.newPageBeforeMore();
  if (warnings.size() <= kWarningsInSummary) return;
  report.heading(Text::tr("Further warnings"));
  for (const Text& warning : std::span(warnings).subspan(kWarningsInSummary)) report.paragraph(warning);
}

void addAccuracyChecks(const Report& report) {
  for (const AccuracyCheck& check : report.notes.checks) {
    report.page.keepTogether(90);
    if (&check == &report.notes.checks.front()) report.heading(labelOf(ReportSection::kAccuracy));
    report.page.paragraph(shown(Text::tr("%1 (%2)").arg(check.title).arg(check.date)), {10, true});
    const QRectF area = report.page.block(50, {7.5});
    paintCharts(report.page.painter(), area, check.charts, {});
    for (const Text& line : check.lines) report.paragraph(line);
    report.page.skip(3);
  }
}

void addFindingList(const Report& report, const std::function<FindingWording(const Finding&)>& describe,
                    const std::function<void(const Finding&, const QRectF&)>& paint) {
  bool first = true;
  for (const Finding& finding : report.notes.findings) {
    if (finding.status != FindingStatus::kAccepted) continue;
    report.progress.throwIfCancelled();
    if (std::exchange(first, false)) {
      report.page.keepTogether(72);
      report.heading(labelOf(ReportSection::kFindings));
    }
    addFinding(report, finding, describe(finding), paint);
  }
}

}  // namespace plumbline
