#pragma once

#include "core/foundation/base/progress.h"
#include "core/survey/inspection/inspection.h"
#include "views/report/page_flow.h"
#include "views/report/report_options.h"

namespace plumbline {

/// What a part of the report is made from, and laid out on.
struct Report {
  PageFlow& page;
  const Inspection& inspection;
  const Notes& notes;
  const Progress& progress;
  const InspectionResult& result = inspection.result;

  void heading(const Text& text) const;
  void paragraph(const Text& text) const;
  /// In small grey type.
  void note(const Text& text) const;
};

void addSummary(const Report& report, bool with_signature);
void addVerticality(const Report& report);
void addSurvey(const Report& report);
void addObstructions(const Report& report);
void addFit(const Report& report);
void addPlans(const Report& report);
void addUnrolledWalls(const Report& report);
void addFindings(const Report& report);
void addChanges(const Report& report);
void addAccuracyChecks(const Report& report);
void addMethod(const Report& report);
void addSignature(const Report& report);

void addFloorPlan(const Report& report);
void addMapChecks(const Report& report);
void addMapMethod(const Report& report);
/// `part` is in metres; all of the map if there is none.
void paintMapPart(const Report& report, const QRectF& area, const std::optional<QRectF>& part = {});

Text reportTitle(const InspectionResult& result);

}  // namespace plumbline
