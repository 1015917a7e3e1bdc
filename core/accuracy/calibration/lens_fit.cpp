#include "core/accuracy/calibration/lens_fit.h"

#include <opencv2/calib3d.hpp>

#include <algorithm>

#include "core/accuracy/calibration/calibration.h"
#include "core/accuracy/calibration/checkerboard.h"
#include "core/accuracy/evaluation/evaluation.h"
#include "core/estimation/solvers/curve_fit.h"
#include "core/foundation/base/even_choice.h"
#include "core/foundation/base/progress.h"
#include "core/foundation/base/statistics.h"
#include "core/foundation/sensors/lens.h"
#include "core/foundation/sensors/rig_profile.h"

namespace plumbline {
namespace {

/// Focal lengths, centre, and four terms of distortion. Each view's turn and shift follow.
constexpr int kLensUnknowns = 8;
constexpr double kNoOutliers = 1e9;  ///< an outlier size that no residual reaches

struct LensFitOptions {
  std::size_t fewest_views = 6;
  std::size_t most_views = 30;
  int fisheye_iterations = 30;
  double fisheye_tolerance = 1e-6;
  double judged_width_px = 1200.0;  ///< errors are judged as if the picture were at most this wide
  double diverged_px = 5;           ///< a median error beyond this shows that the solver failed
  double outlier_px = 0.6;          ///< a view is dropped beyond this, and `outlier_ratio` times the median
  double outlier_ratio = 2.5;
  double least_corner_sigma_px = 0.1;
  double most_relative_sigma = 0.015;  ///< of the focal lengths and the centre
  double least_coverage = 0.3;
  double good_coverage = 0.7;
};
constexpr LensFitOptions kLensFit;

class LensSolver {
 public:
  LensSolver(const Checkerboard& board, LensModel model, cv::Size size)
      : fisheye_(model == LensModel::kFisheye), size_(size) {
    for (int row = 0; row < board.rows; ++row) {
      for (int column = 0; column < board.columns; ++column) grid_.emplace_back(column, row, 0);
    }
  }

  /// Nothing if OpenCV throws.
  [[nodiscard]] std::optional<Parameters> solve(const std::vector<BoardView>& views) const try {
    std::vector<std::vector<cv::Point2f>> corners;
    for (const BoardView& view : views) corners.push_back(view.corners);
    const std::vector grids(views.size(), std::vector<cv::Point3f>(grid_.begin(), grid_.end()));
    cv::Mat matrix;
    cv::Mat distortion;
    std::vector<cv::Mat> turns;
    std::vector<cv::Mat> shifts;
    if (fisheye_) {
      cv::fisheye::calibrate(grids, corners, size_, matrix, distortion, turns, shifts,
                             cv::fisheye::CALIB_RECOMPUTE_EXTRINSIC | cv::fisheye::CALIB_CHECK_COND |
                                 cv::fisheye::CALIB_FIX_SKEW,
                             {cv::TermCriteria::COUNT | cv::TermCriteria::EPS, kLensFit.fisheye_iterations,
                              kLensFit.fisheye_tolerance});
    } else {
      cv::calibrateCamera(grids, corners, size_, matrix, distortion, turns, shifts, cv::CALIB_FIX_K3);
    }
    const cv::Matx33d k = matrix;
    Parameters p(kLensUnknowns + 6 * views.size());
    p.head<kLensUnknowns>() << k(0, 0), k(1, 1), k(0, 2), k(1, 2), Eigen::Vector4d(distortion.ptr<double>());
    for (int i = 0; i < std::ssize(views); ++i)
      p.segment<6>(kLensUnknowns + 6 * i) << Vector3(turns[i].ptr<double>()),
          Vector3(shifts[i].ptr<double>());
    return p.allFinite() ? std::optional(p) : std::nullopt;
  } catch (const cv::Exception&) {
    return std::nullopt;
  }

  /// In pixels, two for each corner.
  void addErrors(const Parameters& p, const std::vector<BoardView>& views, int index,
                 std::vector<double>& errors) const {
    const cv::Matx33d matrix(p[0], 0, p[2], 0, p[1], p[3], 0, 0, 1);
    const double* const pose = &p[kLensUnknowns + 6 * index];
    std::vector<cv::Point2d> pixels;
    if (fisheye_) {
      cv::fisheye::projectPoints(grid_, pixels, cv::Vec3d(pose), cv::Vec3d(pose + 3), matrix,
                                 cv::Vec4d(&p[4]));
    } else {
      cv::projectPoints(grid_, cv::Vec3d(pose), cv::Vec3d(pose + 3), matrix, cv::Vec4d(&p[4]), pixels);
    }
    for (std::size_t i = 0; i < pixels.size(); ++i)
      errors.insert(errors.end(),
                    {pixels[i].x - views[index].corners[i].x, pixels[i].y - views[index].corners[i].y});
  }

  [[nodiscard]] std::vector<double> rmsOfViews(const Parameters& p,
                                               const std::vector<BoardView>& views) const {
    std::vector<double> all;
    for (int i = 0; i < std::ssize(views); ++i) {
      std::vector<double> errors;
      addErrors(p, views, i, errors);
      all.push_back(std::numbers::sqrt2 * rootMeanSquare(errors));
    }
    return all;
  }

  /// The unit in which errors are judged.
  [[nodiscard]] double pixel() const { return std::max(1.0, size_.width / kLensFit.judged_width_px); }

 private:
  bool fisheye_;
  cv::Size size_;
  std::vector<cv::Point3d> grid_;
};

/// OpenCV does not always say which view it stumbled over, so they are let in one at a time, the most central
/// first.
void keepSolvable(const LensSolver& solver, BoardViews& found, const Progress& progress) {
  const cv::Point2f middle = cv::Size2f(found.brightest.size()) / 2.0F;
  std::ranges::stable_sort(found.views, {}, [&](const BoardView& view) {
    return cv::norm(view.corners.front() - middle) + cv::norm(view.corners.back() - middle);
  });
  std::vector<Text> dropped;
  for (const BoardView& view : std::exchange(found.views, {})) {
    progress.throwIfCancelled();
    found.views.push_back(view);
    const std::optional<Parameters> p = solver.solve(found.views);
    if (p && (found.views.size() < 3 ||
              median(solver.rmsOfViews(*p, found.views)) < kLensFit.diverged_px * solver.pixel()))
      continue;
    found.views.pop_back();
    dropped.push_back(Text::verbatim(view.name));
  }
  if (!dropped.empty())
    found.warnings.push_back(
        Text::tr("Left out, as OpenCV's solver fails on them: %1.").arg(listOf(dropped)));
}

Parameters solveWithSoundViews(const LensSolver& solver, BoardViews& found, const Progress& progress) {
  for (bool sifted = false; found.views.size() >= kLensFit.fewest_views;) {
    progress.throwIfCancelled();
    const std::optional<Parameters> p = solver.solve(found.views);
    const std::vector<double> errors = p ? solver.rmsOfViews(*p, found.views) : std::vector<double>();
    if (!p || (!sifted && median(errors) > kLensFit.diverged_px * solver.pixel())) {
      const std::size_t before = found.views.size();
      keepSolvable(solver, found, progress);
      if (std::exchange(sifted, true) && found.views.size() == before) break;
      continue;
    }
    const auto worst = std::ranges::max_element(errors);
    if (*worst < std::max(kLensFit.outlier_px * solver.pixel(), kLensFit.outlier_ratio * median(errors)))
      return *p;
    const auto view = found.views.begin() + (worst - errors.begin());
    found.warnings.push_back(
        Text::tr("%1 was left out: it fits to only %2 px.").arg(view->name).arg(*worst, 1));
    found.views.erase(view);
  }
  throw Error(Text::tr("Only %1 photographs are usable, and %2 are needed. Check the number of inner corners "
                       "and the kind of lens, and photograph the whole board, sharp and tilted.")
                  .arg(found.views.size())
                  .arg(kLensFit.fewest_views));
}

CameraInfo lensOf(const Parameters& p, LensModel model, cv::Size size) {
  CameraInfo lens;
  lens.width = size.width;
  lens.height = size.height;
  lens.distortion_model = model == LensModel::kFisheye ? "equidistant" : "plumb_bob";
  lens.distortion.assign(&p[4], &p[kLensUnknowns]);
  if (model == LensModel::kPinhole) lens.distortion.push_back(0);
  lens.intrinsics = {p[0], 0, p[2], 0, p[1], p[3], 0, 0, 1};
  return lens;
}

}  // namespace

Calibration calibrateLens(BoardViews found, const Checkerboard& board, LensModel model,
                          const SensorProfile& camera, const Progress& progress) {
  found.views = evenChoice(std::move(found.views), kLensFit.most_views);
  const LensSolver solver(board, model, found.brightest.size());
  const Parameters start = solveWithSoundViews(solver, found, progress);
  // OpenCV gives no uncertainty for a fisheye. This does, taking only one corner in four as independent.
  const double corner_sigma =
      std::numbers::sqrt2 *
      std::max(kLensFit.least_corner_sigma_px, rootMeanSquare(solver.rmsOfViews(start, found.views)));
  const CurveFit fit = fitCurve(
      start,
      [&](const Parameters& p, std::vector<double>& residuals) {
        for (int i = 0; i < std::ssize(found.views); ++i) solver.addErrors(p, found.views, i, residuals);
        for (double& residual : residuals) residual /= corner_sigma;
      },
      kNoOutliers, progress);
  const std::vector<double> errors = solver.rmsOfViews(fit.values, found.views);
  const double rms = rootMeanSquare(errors);
  const Coverage coverage = coverageOf(found);
  const CameraInfo lens = lensOf(fit.values, model, found.brightest.size());
  if (rms > solver.pixel())
    throw Error(
        Text::tr("The corners fit the lens poorly. Check the kind of lens, fix the board to something flat, "
                 "and hold it still."));
  if (fit.largestSigma(0, 4) > kLensFit.most_relative_sigma * fit[0].value || !Lens::from(lens))
    throw Error(
        Text::tr("These views leave the focal length open. Photograph the board from close by, tilted by 30 "
                 "degrees or more in each direction."));
  if (coverage.share < kLensFit.least_coverage)
    throw Error(
        Text::tr("The board covered only %1 % of the picture. Photograph it near the edges and corners too.")
            .arg(100 * coverage.share, 0));

  Calibration calibration{{}, {givingLens(camera, lens)}, coverage.picture, lens};
  Evaluation& evidence = calibration.evidence;
  evidence.unit = ErrorUnit::kPixels;
  evidence.warnings = found.warnings;
  if (coverage.share < kLensFit.good_coverage)
    evidence.warnings.push_back(Text::tr(
        "The lens is not known well in the orange parts of the picture, which the board did not reach."));
  for (std::size_t i = 0; i < errors.size(); ++i) evidence.addResidual(found.views[i].name, errors[i]);
  evidence.figures = {{"views", static_cast<double>(errors.size())},
                      {"rms_px", rms},
                      {"coverage", coverage.share},
                      {"focal_x_px", fit[0].value},
                      {"focal_y_px", fit[1].value},
                      {"focal_sigma_px", fit.largestSigma(0, 2)},
                      {"centre_x_px", fit[2].value},
                      {"centre_y_px", fit[3].value},
                      {"centre_sigma_px", fit.largestSigma(2, 2)}};
  evidence.sentences = {Text::tr("Focal lengths: %1 and %2 ± %3 px.")
                            .arg(fit[0].value, 1)
                            .arg(fit[1].value, 1)
                            .arg(2 * fit.largestSigma(0, 2), 1),
                        Text::tr("Centre: %1 and %2 ± %3 px.")
                            .arg(fit[2].value, 1)
                            .arg(fit[3].value, 1)
                            .arg(2 * fit.largestSigma(2, 2), 1),
                        Text::tr("%1 photographs fit to %2 px RMS, and cover %3 % of the picture.")
                            .arg(errors.size())
                            .arg(rms, 2)
                            .arg(100 * coverage.share, 0)};
  return calibration;
}

}  // namespace plumbline
