#pragma once

#include "core/engine/pipelines/cloud_inspection.h"
#include "core/engine/preparation/cloud_reading.h"

namespace plumbline {

/// The shaft as it is measured: from its bottom, and along the cloud's own vertical or else its own axis.
struct FramedShaft {
  ShaftPlace place;
  double unit = 1;
  Pose survey_from_source;
  Vector2 lean = Vector2::Zero();  ///< of its axis in that frame

  [[nodiscard]] Outline lowestOutline() const {
    return {{{-place.size.y() / 2, place.size.y() / 2, -place.size.x() / 2, place.size.x() / 2}}};
  }
};

struct GatheredCloud {
  Cloud cloud;
  std::vector<std::vector<std::uint16_t>>
      set_ups;  ///< of each point, by level; 0 where the source gives none
};

FramedShaft frameShaft(const CloudReading& reading, const ShaftPlace& place, bool levelled);

/// The points around the shaft, with an even sample of each level that holds too many.
GatheredCloud gatherCloud(const PointSource& source, const FramedShaft& shaft, const CloudSettings& settings,
                          bool coloured, const Progress& progress);

}  // namespace plumbline
