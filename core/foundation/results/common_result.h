#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/foundation/base/statistics.h"
#include "core/foundation/base/text.h"
#include "core/foundation/results/method.h"
#include "core/foundation/sensors/mount.h"
#include "core/foundation/sensors/stream.h"

namespace plumbline {

struct UsedStream {
  StreamKind kind = StreamKind::kOther;
  std::string name;
};

struct Quality {
  std::vector<UsedStream> streams;
  BeamOrder beam_order = BeamOrder::kForward;
  std::int64_t scans = 0;
  std::int64_t scans_used = 0;
  std::int64_t points = 0;
  std::int64_t points_removed = 0;
  double duration_s = 0;
  double lidar_scale_sigma = 0;
  std::optional<double> swing_rms;
  std::optional<double> pulley_height;
  std::optional<Measured> pass_difference;
  std::int64_t photographs = 0;
  double photographed_share = 0;  ///< of the walls
  double metres_per_unit = 0;     ///< of a point cloud; 0 for a rig's recording
  std::string raw_data_sha256;
  std::string rig;
  std::string rig_calibrated;  ///< the date; empty for nominal values
};

/// What the results of a shaft and of a room both have.
struct CommonResult {
  std::string source;
  Method method = Method::kBatch;
  double lowest_height = 0;
  double highest_height = 0;
  Quality quality;
  Warnings warnings;

  [[nodiscard]] bool fromCloud() const { return quality.metres_per_unit > 0; }
};

}  // namespace plumbline
