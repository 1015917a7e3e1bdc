#pragma once

#include <algorithm>

#include "core/foundation/base/text.h"
#include "core/foundation/geometry/trajectory.h"
#include "core/foundation/results/space_map.h"

namespace plumbline {

/// What the estimator of any rig gives. Its frame has z up and starts at the rig.
struct SpacePath {
  /// Unsure stretches this close together count as one.
  static constexpr std::chrono::milliseconds kLongestSureGap{300};
  static constexpr std::chrono::milliseconds kShortestWarnedOf{450};

  Trajectory world_from_base;
  std::vector<std::pair<Time, Time>> unsure;  ///< while the scene did not fix the rig
  SpaceMap map;                               ///< with the figures that only the estimator knows

  void addUnsure(Time from, Time to) {
    if (unsure.empty() || from - unsure.back().second > kLongestSureGap) unsure.emplace_back(from, to);
    unsure.back().second = to;
  }

  void warnIfUnsure(Warnings& warnings) const {
    const auto longest = std::ranges::max_element(
        unsure, {}, [](const std::pair<Time, Time>& span) { return span.second - span.first; });
    if (longest == unsure.end() || longest->second - longest->first < kShortestWarnedOf) return;
    const Time start = world_from_base.front().time;
    warnings.push_back(Text::tr("The scans did not fix the rig's place throughout, longest from %1 s to %2 "
                                "s. Distances across such a stretch may be wrong.")
                           .arg(toSeconds(longest->first - start), 1)
                           .arg(toSeconds(longest->second - start), 1));
  }
};

}  // namespace plumbline
