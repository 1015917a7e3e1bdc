#include "core/shaft/walls/survey_errors.h"

#include "core/foundation/base/random.h"
#include "core/foundation/base/units.h"

namespace plumbline {
namespace {

ByLevel sumOf(const ByLevel& a, const ByLevel& b) {
  ByLevel sum{std::min(a.first_level, b.first_level), {}};
  sum.values.resize(std::max(a.endLevel(), b.endLevel()) - sum.first_level);
  for (int level = sum.first_level; float& value : sum.values) {
    value = static_cast<float>(a.at(level) + b.at(level));
    ++level;
  }
  return sum;
}

}  // namespace

SidewaysPart tiltOf(ErrorCause cause, double sigma, int first_level, int last_level) {
  SidewaysPart part{cause, std::vector<SidewaysError>(kErrorDraws)};
  Random random(static_cast<std::uint64_t>(cause) + kErrorDraws);
  for (const int axis : {0, 1}) {
    std::vector<double> tilts(kErrorDraws);
    for (double& tilt : tilts) tilt = random.normal();
    const double exact = sigma / rootMeanSquare(tilts);
    for (std::size_t draw = 0; draw < tilts.size(); ++draw) {
      ByLevel& error = part.draws[draw][axis];
      error.first_level = first_level;
      for (int level = first_level; level <= last_level; ++level)
        error.values.push_back(static_cast<float>(exact * tilts[draw] * heightOf(level)));
    }
  }
  return part;
}

void SurveyErrors::add(SidewaysPart part) {
  if (sideways.empty()) {
    sideways = part.draws;
  } else {
    for (std::size_t draw = 0; draw < sideways.size(); ++draw) {
      for (const int axis : {0, 1})
        sideways[draw][axis] = sumOf(sideways[draw][axis], part.draws.at(draw)[axis]);
    }
  }
  sideways_parts.push_back(std::move(part));
}

void SurveyErrors::swapAxes() {
  for (SidewaysError& error : sideways) std::swap(error[0], error[1]);
  for (SidewaysPart& part : sideways_parts) {
    for (SidewaysError& error : part.draws) std::swap(error[0], error[1]);
  }
  for (SizeMode& mode : size_modes) mode.share.reverseInPlace();
}

double SurveyErrors::scaleSigma(int axis) const {
  double variance = 0;
  for (const SizeMode& mode : size_modes) variance += square(mode.share[axis]);
  return std::sqrt(variance);
}

double SurveyErrors::heightSigma(double height) const {
  double variance = 0;
  for (const HeightMode& mode : height_modes) variance += square(mode.error.atHeight(height));
  return std::sqrt(variance);
}

double SurveyErrors::riseSigma(double from, double to) const {
  double variance = 0;
  for (const HeightMode& mode : height_modes)
    variance += square(mode.error.atHeight(to) - mode.error.atHeight(from));
  return std::sqrt(variance);
}

}  // namespace plumbline
