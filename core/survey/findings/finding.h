#pragma once

#include "core/foundation/base/names.h"
#include "core/foundation/geometry/trajectory.h"
#include "core/foundation/geometry/walls.h"

namespace plumbline {

enum class Severity : std::uint8_t { kLow, kMedium, kHigh };
/// Only what is accepted counts in the report.
enum class FindingStatus : std::uint8_t { kSuggested, kAccepted, kRejected };
enum class Shape : std::uint8_t { kPoint, kLine, kOutline };
/// Since an earlier inspection.
enum class Trend : std::uint8_t { kNotCompared, kNew, kUnchanged, kGrown, kRepaired, kUnchecked };

constexpr auto namesOf(Trend /*unused*/) {
  return std::array{"not-compared", "new", "unchanged", "grown", "repaired", "unchecked"};
}

constexpr auto namesOf(Severity /*unused*/) {
  return std::array{"low", "medium", "high"};
}

constexpr auto namesOf(FindingStatus /*unused*/) {
  return std::array{"suggested", "accepted", "rejected"};
}

constexpr auto namesOf(Shape /*unused*/) {
  return std::array{"point", "line", "outline"};
}

Text labelOf(Severity severity);
Text labelOf(Trend trend);
Text labelOf(FindingStatus status);

struct Finding {
  std::int64_t id = 0;
  std::string kind = "other";  ///< an id in the catalogue
  FindingStatus status = FindingStatus::kAccepted;
  Severity severity = Severity::kMedium;
  Shape shape = Shape::kPoint;
  std::vector<Vector3> points;  ///< in the shaft frame; never empty
  std::string note;
  std::string action;
  std::string author;  ///< empty for a suggestion that nobody has touched
  Trend trend = Trend::kNotCompared;
  bool carried = false;  ///< copied from an earlier inspection, and not found in this one

  bool operator==(const Finding&) const = default;
  /// The middle of its extent.
  [[nodiscard]] Vector3 centre() const;
  [[nodiscard]] double extent() const;
};

using Findings = std::vector<Finding>;

/// A finding is stored as it lay from the rig when the rig passed it. That belongs to the raw data, so it
/// holds when reprocessing turns or shifts the shaft frame.
std::string storedFinding(const Finding& finding, const Trajectory& shaft_from_base);
/// Throws an Error if `stored` is damaged.
Finding restoredFinding(const std::string& stored, const Trajectory& shaft_from_base);

/// What the inspector has dealt with stays. Old suggestions give way to `fresh` ones, except where those
/// repeat what stays.
Findings mergeSuggestions(Findings existing, Findings fresh);

}  // namespace plumbline
