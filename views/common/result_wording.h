#pragma once

#include <QStringList>
#include <vector>

#include "core/inspection/result.h"

// A result in words and tables, the same in the window, the report and the terminal.

namespace plumbline {

struct Table {
  QStringList header;  ///< empty for a list of names and values
  std::vector<QStringList> rows;
  std::vector<std::optional<double>> heights;  ///< where in the shaft each row is, if anywhere
};

QString titleOf(Wall wall);
QString verdictWord(Verdict verdict);
QString datumSentence(Datum datum);

/// Uncertainties are shown as two standard deviations.
QString millimetres(const std::optional<Measured>& measured, int decimals = 1);

/// Empty if there is no clear box.
QString clearBoxSentence(const InspectionResult& result);

Table checksTable(const InspectionResult& result);
Table wallsTable(const InspectionResult& result);
Table clearBoxTable(const InspectionResult& result);
Table landingsTable(const InspectionResult& result);
Table surveyTable(const InspectionResult& result);

}  // namespace plumbline
