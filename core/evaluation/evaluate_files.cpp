#include "core/evaluation/evaluate_files.h"

#include <sstream>

#include "core/base/error.h"
#include "core/evaluation/survey_checks.h"
#include "core/evaluation/trajectory_error.h"

namespace plumbline {
namespace {

std::set<std::string> namesIn(const std::string& list) {
  std::set<std::string> names;
  std::istringstream stream(list);
  for (std::string name; std::getline(stream >> std::ws, name, ',');)
    names.insert(name.substr(0, name.find_last_not_of(' ') + 1));
  return names;
}

}  // namespace

Evaluation evaluateFiles(const EvaluationRequest& request) {
  if (request.comparison == Comparison::kLengths) {
    const std::vector<TapedLength> lengths = readTapedLengths(request.measured);
    return namingFile(request.measured, [&] { return evaluateLengths(lengths); });
  }
  if (request.comparison == Comparison::kPoints) {
    const std::vector<NamedPoint> measured = readNamedPoints(request.measured);
    return evaluateCheckPoints(measured, readNamedPoints(request.reference), request.alignment,
                               namesIn(request.control));
  }
  const Trajectory measured = readTrajectory(request.measured);
  return evaluateTrajectory(measured, readTrajectory(request.reference), request.alignment);
}

}  // namespace plumbline
