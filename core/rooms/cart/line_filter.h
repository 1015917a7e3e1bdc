#pragma once

#include "core/rooms/cart/scan_lines.h"

namespace plumbline {

/// A line of a scan that was taken for a line of the map.
struct LineSighting {
  std::size_t landmark = 0;  ///< numbered in order of first sight
  ScanLine line;
};

/// Line-feature SLAM (Jung et al. 2015): an unscented Kalman filter over the cart's pose and the lines that
/// it saw last.
class LineFilter {
 public:
  /// `covariance` is of the motion, in the frame that it ends in.
  void predict(const PlanPose& motion, const Eigen::Matrix3d& covariance);
  /// Pairs lines one to one by Mahalanobis distance. One that fits several is ignored, and one that fits none
  /// joins the map.
  std::vector<LineSighting> correct(const std::vector<ScanLine>& lines);

  [[nodiscard]] PlanPose pose() const { return {state_.head<2>(), wrappedAngle(state_[2])}; }
  /// The share of all lines that were paired.
  [[nodiscard]] double matchRate() const {
    return static_cast<double>(matched_) / std::max(1.0, static_cast<double>(seen_));
  }

 private:
  /// Its states are the direction it faces and its offset from `anchor`.
  struct Landmark {
    std::size_t number = 0;
    Vector2 anchor;
    double from = 0;  ///< its extent, from the anchor
    double to = 0;
    std::size_t last_seen = 0;
  };
  struct Innovation;

  [[nodiscard]] std::pair<double, double> extentOn(std::size_t slot, const ScanLine& line) const;
  [[nodiscard]] Innovation innovation(std::size_t slot, const ScanLine& line) const;
  [[nodiscard]] std::vector<std::size_t> slotsThatFit(const ScanLine& line) const;
  void update(std::size_t slot, const ScanLine& line);
  std::size_t addLandmark(const ScanLine& line);

  Eigen::VectorXd state_ = Eigen::VectorXd::Zero(3);
  Eigen::MatrixXd covariance_ = Eigen::MatrixXd::Zero(3, 3);
  std::vector<Landmark> landmarks_;
  std::size_t numbered_ = 0;
  std::size_t seen_ = 0;
  std::size_t matched_ = 0;
};

}  // namespace plumbline
