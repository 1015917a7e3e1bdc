#pragma once

#include <vector>

namespace plumbline {

/// A first-order Butterworth low-pass run forwards and then backwards, so that it delays nothing.
std::vector<double> zeroPhaseLowPass(std::vector<double> samples, double cutoff_hz, double sample_hz);

}  // namespace plumbline
