#pragma once

#include "core/foundation/base/progress.h"
#include "core/survey/findings/notes.h"
#include "views/findings/finding_wording.h"
#include "views/report/page_flow.h"
#include "views/report/report_options.h"

namespace plumbline {

/// What a part of any report is made from, and laid out on.
struct Report {
  PageFlow& page;
  const Notes& notes;
  const ReportOptions& options;
  const Progress& progress;

  void heading(const Text& text) const;
  void paragraph(const Text& text) const;
  /// In small grey type.
  void note(const Text& text) const;
};

void addTitle(const Report& report, const Text& title, const std::string& source, Time scanned);
/// `caveat` goes with the counts, if there are findings.
void addFindingCounts(const Report& report, const std::optional<Text>& caveat = {});
/// The first warnings and the signature end the first page. Further warnings follow it.
void endSummary(const Report& report, const Warnings& warnings);
void addAccuracyChecks(const Report& report);

/// Each accepted finding, in words beside its picture.
void addFindingList(const Report& report, const std::function<FindingWording(const Finding&)>& describe,
                    const std::function<void(const Finding&, const QRectF&)>& paint);

}  // namespace plumbline
