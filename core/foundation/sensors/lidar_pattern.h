#pragma once

#include <Eigen/Core>
#include <cstdint>
#include <optional>
#include <vector>

namespace plumbline {

struct Sweep;

/// How a beam met its surface.
struct BeamGeometry {
  double range = 0;  ///< with little noise
  double angle = 0;
  double incidence_cosine = 1;
};

/// A lidar's errors that go with range, incidence and angle. None of them changes a range of `usual_range`
/// that is met squarely, on average: that is the scale's business.
struct LidarPattern {
  /// What a term of 1 adds to a reading, with r the range over the usual one.
  enum Term : std::uint8_t {
    kRangeSlope,  ///< r - 1 metres
    kRangeBend,   ///< (r - 1)² metres
    kIncidence,   ///< 1 - cos(incidence) metres
    kEncoderCos,  ///< cos(angle) radians: an encoder that is off centre
    kEncoderSin,
    kEncoderCos2,  ///< cos(2 angle) radians
    kEncoderSin2,
    kToothCos,  ///< range² cos(2 pi tooth_frequency / range) metres: a triangulating lidar's pixels
    kToothSin,
    kToothCos2,  ///< the same at twice the frequency
    kToothSin2,
    kTerms
  };
  using Terms = Eigen::Vector<double, kTerms>;

  Terms terms = Terms::Zero();
  double usual_range = 1;
  double tooth_frequency = 0;  ///< 0 for no teeth

  /// The Jacobian, by the terms, of a beam's errors of range and of angle.
  [[nodiscard]] Eigen::Matrix<double, 2, kTerms> jacobianAt(const BeamGeometry& beam) const;

  void removeFrom(Sweep& sweep) const;
};

/// Of each beam, from the line through its neighbours. Nothing at an edge.
std::vector<std::optional<BeamGeometry>> beamGeometryOf(const Sweep& sweep);

}  // namespace plumbline
