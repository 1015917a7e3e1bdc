#include "core/survey/findings/finding.h"

#include <nlohmann/json.hpp>

#include <algorithm>

#include "core/foundation/base/error.h"
#include "core/foundation/geometry/anchor.h"

namespace plumbline {
namespace {

/// A stored finding beyond this is damaged.
constexpr double kFarthestFinding = 1e4;
/// A suggestion repeats a finding of any kind whose middle and extent are this near to its own.
constexpr double kSameMiddle = 0.08;
constexpr double kSameExtent = 0.15;
/// It repeats one of its own kind that lies within this of its extent.
constexpr double kSameSpot = 0.1;

Eigen::AlignedBox3d boxOf(const std::vector<Vector3>& points) {
  Eigen::AlignedBox3d box;
  for (const Vector3& point : points) box.extend(point);
  return box;
}

}  // namespace

Text labelOf(Severity severity) {
  return std::array{Text::tr("Low"), Text::tr("Medium"), Text::tr("High")}.at(
      static_cast<std::size_t>(severity));
}

Text labelOf(FindingStatus status) {
  return std::array{Text::tr("Suggested"), Text::tr("Accepted"), Text::tr("Rejected")}.at(
      static_cast<std::size_t>(status));
}

Text labelOf(Trend trend) {
  return std::array{Text::tr("Not compared"), Text::tr("New"),      Text::tr("Unchanged"),
                    Text::tr("Grown"),        Text::tr("Repaired"), Text::tr("Not checked again")}
      .at(static_cast<std::size_t>(trend));
}

Vector3 Finding::centre() const {
  return boxOf(points).center();
}

double Finding::extent() const {
  return boxOf(points).diagonal().norm();
}

std::string storedFinding(const Finding& finding, const Trajectory& shaft_from_base) {
  const TimedPose& anchor = nodeNearestInHeight(shaft_from_base, finding.centre().z());
  nlohmann::json json{{"id", finding.id},
                      {"kind", finding.kind},
                      {"status", nameOf(finding.status)},
                      {"severity", nameOf(finding.severity)},
                      {"shape", nameOf(finding.shape)},
                      {"note", finding.note},
                      {"action", finding.action},
                      {"author", finding.author},
                      {"trend", nameOf(finding.trend)},
                      {"carried", finding.carried},
                      {"anchor_ns", toNanoseconds(anchor.time)}};
  for (const Vector3& point : finding.points) {
    const Vector3 from_base = anchor.pose.inverse() * point;
    json["points_from_base_m"].push_back({from_base.x(), from_base.y(), from_base.z()});
  }
  return json.dump(-1, ' ', false, nlohmann::json::error_handler_t::replace);
}

Finding restoredFinding(const std::string& stored, const Trajectory& shaft_from_base) try {
  const auto json = nlohmann::json::parse(stored);
  const auto text = [&](const char* key) { return json.at(key).get<std::string>(); };
  Finding finding{json.at("id").get<std::int64_t>(),
                  text("kind"),
                  parseName<FindingStatus>(text("status")).value(),
                  parseName<Severity>(text("severity")).value(),
                  parseName<Shape>(text("shape")).value(),
                  {},
                  text("note"),
                  text("action"),
                  text("author"),
                  parseName<Trend>(json.value("trend", nameOf(Trend::kNotCompared))).value(),
                  json.value("carried", false)};
  const Pose anchor = poseAt(shaft_from_base, timeFromNanoseconds(json.at("anchor_ns").get<std::int64_t>()));
  for (const auto& point : json.at("points_from_base_m"))
    finding.points.push_back(anchor * Vector3(point.get<std::array<double, 3>>().data()));
  if (!(finding.points.at(0).norm() + finding.extent() < kFarthestFinding)) throw std::range_error("points");
  return finding;
} catch (const std::exception&) {
  throw Error(Text::tr("a stored finding is damaged"));
}

Findings mergeSuggestions(Findings existing, Findings fresh) {
  std::erase_if(existing, [](const Finding& finding) {
    return finding.status == FindingStatus::kSuggested && finding.author.empty();
  });
  std::erase_if(fresh, [&](const Finding& suggestion) {
    return std::ranges::any_of(existing, [&](const Finding& known) {
      const double apart = (known.centre() - suggestion.centre()).norm();
      const bool same_outline =
          apart < kSameMiddle && std::abs(known.extent() - suggestion.extent()) < kSameExtent;
      return same_outline || (known.kind == suggestion.kind && apart < kSameSpot + suggestion.extent() / 2);
    });
  });
  std::ranges::sort(fresh, {}, [](const Finding& finding) { return finding.centre().z(); });
  std::int64_t id = existing.empty() ? 0 : std::ranges::max(existing, {}, &Finding::id).id;
  for (Finding& suggestion : fresh) {
    suggestion.id = ++id;
    existing.push_back(std::move(suggestion));
  }
  return existing;
}

}  // namespace plumbline
