#pragma once

#include <array>
#include <cstdint>
#include <vector>

namespace plumbline {

enum class ErrorCause : std::uint8_t {
  kNoise,  ///< of the points, and whatever else has no name here
  kLidarScale,
  kLidarPattern,
  kGusts,
  kSteadyDraught,
  kGuidePlay,
  kTwist,
  kHeightSensors,
  kRangefinderBias,
  kRegistration,
  kLevelling,
  kReferences  ///< what is left once they have been used
};
constexpr auto namesOf(ErrorCause /*unused*/) {
  return std::array{
      "noise", "lidar_scale",    "lidar_pattern",    "gusts",        "steady_draught", "guide_play",
      "twist", "height_sensors", "rangefinder_bias", "registration", "levelling",      "references"};
}

/// The lean and the span are those of the wall where they are least sure.
enum class HeadlineFigure : std::uint8_t { kClearWidth, kClearDepth, kLean, kSpan, kHighestSill };
constexpr auto namesOf(HeadlineFigure /*unused*/) {
  return std::array{"clear_width", "clear_depth", "lean", "span", "highest_sill"};
}

enum class Remedy : std::uint8_t {
  kTapeWidth,
  kTapeDepth,
  kTapeSills,
  kCloseDoors,
  kAddBallast,
  kScanBackUp,
  kScanSlower,
  kRegisterAgain,
  kLevelBetter,
  kScanDenser
};
constexpr auto namesOf(Remedy /*unused*/) {
  return std::array{"tape_width",   "tape_depth",  "tape_sills",     "close_doors",  "add_ballast",
                    "scan_back_up", "scan_slower", "register_again", "level_better", "scan_denser"};
}

struct BudgetPart {
  ErrorCause cause = ErrorCause::kNoise;
  double sigma = 0;
};

/// What a figure's standard deviation is made of. It is in metres, or for the lean in metres per metre.
struct ErrorBudget {
  HeadlineFigure figure = HeadlineFigure::kClearWidth;
  double sigma = 0;
  std::vector<BudgetPart> parts{};      ///< the largest first; their squares add up to the whole's
  Remedy remedy = Remedy::kScanSlower;  ///< the one thing that would shrink it most
};

}  // namespace plumbline
