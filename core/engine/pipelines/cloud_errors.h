#pragma once

#include "core/engine/pipelines/cloud_gathering.h"
#include "core/shaft/measures/shaft_inspection.h"
#include "core/shaft/walls/wall_samples.h"

namespace plumbline {

/// About what surveying scanners' ranges are good to.
constexpr double kScannerScaleSigma = 1e-4;

SurveyErrors errorsOfScanner(int levels, double noise, double levelling_sigma);

/// An even sample of each level, which keeps its set-ups whatever becomes of the cloud.
std::vector<ScannedLevel> sampleLevels(const GatheredCloud& gathered);

/// Finds how well the scans agree on the walls of `survey`, and adds what follows to its errors.
std::optional<Registration> allowForRegistration(ShaftSurvey& survey, std::vector<ScannedLevel> levels);

/// Says what the plumb datum rests on, and where the scans disagree.
void warnOfScans(const ShaftResult& result, Warnings& warnings);

}  // namespace plumbline
