#pragma once

#include "core/survey/inspection/inspection.h"

namespace plumbline {

enum class SurveyTable : std::uint8_t { kLevels, kLandings, kIntrusions, kObstructions };

/// UTF-8 with a byte-order mark. What was not measured is left empty.
std::string surveyCsv(SurveyTable table, const ShaftResult& result, const JobDetails& job);
/// A dimensioned plan at each storey, and an elevation each way.
std::string surveyDxf(const Inspection& inspection, const JobDetails& job);
/// IFC 4: storeys, walls, openings, columns, obstructions and the clear box.
std::string surveyIfc(const Inspection& inspection, const JobDetails& job);
/// The session's measurements as a ROS 2 recording.
void writeRawData(const Path& file, const Path& session, const Progress& progress = {});

}  // namespace plumbline
