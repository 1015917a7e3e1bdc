#pragma once

#include <set>

#include "core/accuracy/evaluation/alignment.h"
#include "core/accuracy/evaluation/evaluation.h"
#include "core/foundation/base/files.h"
#include "core/foundation/base/progress.h"
#include "core/foundation/results/chart.h"

namespace plumbline {

enum class Comparison : std::uint8_t { kLengths, kPoints, kTrajectory, kClouds, kPlan };

constexpr auto namesOf(Comparison /*unused*/) {
  return std::array{"lengths", "points", "trajectory", "clouds", "plan"};
}

Text labelOf(Comparison comparison);

struct EvaluationRequest {
  Comparison comparison = Comparison::kLengths;
  Path measured;
  Path reference;  ///< not for lengths, whose file holds both
  Alignment alignment = Alignment::kRigid;
  std::string control;  ///< names of control points, between commas
};

/// For the window and the command line alike.
Evaluation evaluateFiles(const EvaluationRequest& request, const Progress& progress = {});
AccuracyCheck checkOf(const EvaluationRequest& request, const Evaluation& evaluation);

}  // namespace plumbline
