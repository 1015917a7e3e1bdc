#include "core/accuracy/calibration/vignetting.h"

#include <opencv2/imgproc.hpp>

#include <algorithm>

#include "core/accuracy/calibration/calibration.h"
#include "core/accuracy/calibration/photographs.h"
#include "core/estimation/solvers/curve_fit.h"
#include "core/foundation/base/even_choice.h"
#include "core/foundation/base/statistics.h"
#include "core/foundation/base/units.h"
#include "core/foundation/results/chart.h"
#include "core/foundation/sensors/lens.h"
#include "core/foundation/sensors/rig_profile.h"

namespace plumbline {
namespace {

constexpr std::size_t kMostChartSpots = 600;

struct VignettingOptions {
  std::size_t most_photos = 10;
  int columns = 40;
  int clipped_grey = 250;
  double most_clipped_share = 0.02;
  double least_mean_grey = 30;
  float black_grey = 15;
  std::size_t fewest_spots = 200;
  double inverse_sigma = 100;  ///< of a spot's log brightness
  double most_rms = 0.04;
  double most_gradient = 0.1;
};
constexpr VignettingOptions kVignetting;

struct Spot {
  Vector3 direction;
  double log_grey = 0;
  int photo = 0;
};

std::vector<Spot> spotsOf(const std::vector<NamedPhoto>& photos, const SensorProfile& camera) {
  std::vector<Spot> spots;
  for (int photo = 0; photo < std::ssize(photos); ++photo) {
    const cv::Mat grey = greyOf(pictureOf(photos[photo]));
    const cv::Size size(kVignetting.columns, std::max(1, kVignetting.columns * grey.rows / grey.cols));
    const Lens lens = lensFor(camera, grey).resized(size.width, size.height);
    if (cv::countNonZero(grey > kVignetting.clipped_grey) >
            kVignetting.most_clipped_share * static_cast<double>(grey.total()) ||
        cv::mean(grey)[0] < kVignetting.least_mean_grey)
      throw Error(Text::tr("%1 is too bright or too dark. Set the exposure so that its middle is light grey.")
                      .arg(photos[photo].name));
    cv::Mat_<float> small;
    cv::resize(cv::Mat_<float>(grey), small, size, 0, 0, cv::INTER_AREA);
    // Cells at the rim of a round fisheye picture are partly black.
    cv::Mat_<float> darkest;
    cv::erode(small, darkest, {});
    for (auto cell = small.begin(); cell != small.end(); ++cell) {
      if (darkest(cell.pos()) > kVignetting.black_grey)
        spots.push_back({lens.directionOf({cell.pos().x, cell.pos().y}), std::log(*cell), photo});
    }
  }
  return spots;
}

double logFalloff(const Parameters& p, const Spot& spot) {
  const double off_axis = 1 - spot.direction.z();
  return p[0] * off_axis + p[1] * square(off_axis);
}

/// The two terms, a gradient that would show uneven light, and each photograph's exposure.
double expectedLogGrey(const Parameters& p, const Spot& spot) {
  return logFalloff(p, spot) + p.segment<2>(2).dot(spot.direction.head<2>()) + p[4 + spot.photo];
}

}  // namespace

Calibration calibrateVignetting(const std::vector<NamedPhoto>& photos, const SensorProfile& camera) {
  const std::vector<Spot> spots = spotsOf(evenChoice(photos, kVignetting.most_photos), camera);
  const Text uneven = Text::tr(
      "The photographs are not of an even white. Lay two sheets of white paper over the lens, and light them "
      "from afar.");
  if (spots.size() < kVignetting.fewest_spots) throw Error(uneven);
  const CurveFit fit = fitCurve(Parameters::Zero(5 + spots.back().photo),
                                [&](const Parameters& p, std::vector<double>& residuals) {
                                  for (const Spot& spot : spots)
                                    residuals.push_back(spot.log_grey - expectedLogGrey(p, spot));
                                  for (double& residual : residuals) residual *= kVignetting.inverse_sigma;
                                });
  const double rms = rootMeanSquare(fit.residuals) / kVignetting.inverse_sigma;
  if (rms > kVignetting.most_rms || fit.values.segment<2>(2).norm() > kVignetting.most_gradient)
    throw Error(uneven);

  ChartSeries measured{Text::tr("Measured")};
  ChartSeries fitted{Text::tr("Fitted")};
  for (const Spot& spot : evenChoice(spots, kMostChartSpots)) {
    const double degrees = std::acos(spot.direction.z()) / kDegree;
    measured.add(degrees, 100 * std::exp(spot.log_grey - fit.values[4 + spot.photo]));
    fitted.add(degrees, 100 * std::exp(logFalloff(fit.values, spot)));
  }
  const std::size_t rim = std::ranges::max_element(fitted.x) - fitted.x.begin();
  Calibration calibration;
  calibration.evidence.figures = {
      {"linear_term", fit.values[0]}, {"square_term", fit.values[1]}, {"rms_share", rms}};
  calibration.evidence.sentences = {
      Text::tr("At %1 degrees from the axis, %2 % of the brightness is left.")
          .arg(fitted.x[rim], 0)
          .arg(fitted.y[rim], 0),
      Text::tr("The photographs follow the curve to %1 % RMS.").arg(100 * rms, 1)};
  calibration.evidence.other_charts = {{ChartStyle::kDots,
                                        {Text::tr("Angle from the axis (degrees)")},
                                        {Text::tr("Brightness (%)")},
                                        {measured, fitted}}};
  calibration.edits = {editOf(camera, "vignetting_measured").set("vignetting", {fit.values.data(), 2})};
  return calibration;
}

}  // namespace plumbline
