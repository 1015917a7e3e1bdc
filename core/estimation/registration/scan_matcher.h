#pragma once

#include <optional>
#include <span>
#include <vector>

#include "core/estimation/registration/nearest_in_scan.h"

namespace plumbline {

/// Turning the scan by `turn` about its origin and then moving it by `shift` lays it on the reference.
struct ScanMatch {
  Vector2 shift = Vector2::Zero();
  double turn = 0;
  Eigen::Matrix3d information;  ///< of (shift, turn); singular in a direction that the scene leaves free
  double overlap = 0;           ///< share of the scan that lies on the reference
  double rms = 0;
};

/// Pairs a scan with the lines of one reference scan, trims the worst pairs, and aligns it by `alignInPlan`.
class ScanMatcher {
 public:
  /// `reference` is in beam order, so that neighbours give each point's line.
  explicit ScanMatcher(std::span<const Vector2> reference);

  /// `points` are relative to `origin`, the guess of the scanner's place. Nothing if too few pairs are found.
  [[nodiscard]] std::optional<ScanMatch> match(std::span<const Vector2> points, const Vector2& origin) const;

  struct Lines {
    std::vector<Vector2> centres;
    std::vector<Vector2> normals;
  };

 private:
  Lines lines_;
  NearestInScan search_;
};

}  // namespace plumbline
