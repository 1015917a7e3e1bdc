#pragma once

#include <memory>
#include <optional>
#include <span>

#include "core/foundation/geometry/pose.h"

namespace plumbline {

struct ScanMatchOptions {
  double first_reach_m = 0.3;  ///< farthest pairing in the first iteration
  double last_reach_m = 0.05;
  double kept_share = 0.85;  ///< the worst pairs are trimmed
  int iterations = 12;
  std::size_t fewest_pairs = 20;
};

/// Turning the scan by `turn` about its origin and then moving it by `shift` lays it on the reference.
struct ScanMatch {
  Vector2 shift = Vector2::Zero();
  double turn = 0;
  Eigen::Matrix3d information;  ///< of (shift, turn); singular in a direction that the scene leaves free
  double overlap = 0;           ///< share of the scan that lies on the reference
  double rms = 0;
};

/// Trimmed point-to-line matching against one reference scan.
class ScanMatcher {
 public:
  /// `reference` is in beam order, so that neighbours give each point's line.
  explicit ScanMatcher(std::span<const Vector2> reference);
  ScanMatcher(ScanMatcher&&) noexcept;
  ScanMatcher& operator=(ScanMatcher&&) noexcept;
  ~ScanMatcher();

  [[nodiscard]] std::size_t size() const;

  /// `points` are relative to `origin`, the guess of the scanner's place. Nothing if too few pairs are found.
  [[nodiscard]] std::optional<ScanMatch> match(std::span<const Vector2> points, const Vector2& origin,
                                               const ScanMatchOptions& options = {}) const;

 private:
  class Lines;
  std::unique_ptr<Lines> lines_;
};

}  // namespace plumbline
