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

/// How a scan that was made from one place lies against the others.
struct SetUpFit {
  std::string name;
  std::int64_t points = 0;
  double offset_x = 0;
  double offset_y = 0;
};

/// How well the scans of a point cloud agree.
struct Registration {
  double sigma = 0;  ///< of one scan's place, on each axis in plan
  std::vector<SetUpFit>
      set_ups{};  ///< none if the file does not tell them apart, and the walls' thickness gave it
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
  double photographed_share = 0;    ///< of the walls
  double metres_per_unit = 0;       ///< of a point cloud; 0 for a rig's recording
  std::optional<double> draught{};  ///< RMS acceleration of the rig by gusts, on each axis
  std::optional<double>
      lidar_pattern{};  ///< RMS of the lidar's own errors that the scan showed, and that were removed
  std::optional<double> point_sigma{};      ///< the scatter of single points on the walls
  std::optional<double> levelling_sigma{};  ///< of a point cloud, per metre
  std::optional<Registration> registration{};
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
