#include "core/estimation/solvers/butterworth.h"

#include <algorithm>
#include <cmath>

#include "core/foundation/base/units.h"

namespace plumbline {

std::vector<double> zeroPhaseLowPass(std::vector<double> samples, double cutoff_hz, double sample_hz) {
  if (samples.empty()) return samples;
  const double warped = std::tan(kPi * cutoff_hz / sample_hz);
  const double feed_forward = warped / (1 + warped);
  const double feedback = (1 - warped) / (1 + warped);
  for (int pass = 0; pass < 2; ++pass) {
    double input = samples.front();
    double output = input;
    for (double& sample : samples) {
      output = feed_forward * (sample + input) + feedback * output;
      input = sample;
      sample = output;
    }
    std::reverse(samples.begin(), samples.end());
  }
  return samples;
}

}  // namespace plumbline
