#pragma once

#include <span>
#include <vector>

namespace plumbline {

/// These return 0 for no values.
double mean(std::span<const double> values);
double rootMeanSquare(std::span<const double> values);
double quantile(std::vector<double> values, double fraction);
/// The same, leaving `values` in another order.
double quantileInPlace(std::span<double> values, double fraction);
double median(std::vector<double> values);

/// The standard deviation of zero-mean residuals, from their median size, so that outliers do not count.
double robustSigma(std::vector<double> residuals);

struct LineFit {
  double centre = 0;  ///< weighted mean of x
  double value_at_centre = 0;
  double slope = 0;
  double weight = 0;  ///< sum of weights
  double spread = 0;  ///< weighted sum of (x - centre)^2

  [[nodiscard]] double at(double x) const { return value_at_centre + slope * (x - centre); }
};

/// Least-squares line through points given one at a time.
class LineFitter {
 public:
  void add(double x, double y, double weight = 1);
  [[nodiscard]] LineFit fit() const;

 private:
  double weight_ = 0, x_ = 0, y_ = 0, xx_ = 0, xy_ = 0;
};

/// Linear interpolation over ascending `xs`, held level beyond the ends.
double interpolate(std::span<const double> xs, std::span<const double> ys, double x);

/// A value and its standard deviation.
struct Measured {
  double value = 0;
  double sigma = 0;
};

}  // namespace plumbline
