#include "core/shaft/measures/tolerance.h"

#include <limits>

#include "core/foundation/base/units.h"
#include "core/foundation/base/yaml_map.h"

namespace plumbline {
namespace {

constexpr double kHeightRounding = 1e-6;  ///< metres

/// What a tolerance file may give.
struct ToleranceLimits {
  double least_mm = 0.5;
  double most_mm = 500;
  double lowest_m = 1;
  double highest_m = 2000;
};
constexpr ToleranceLimits kAccepted;

}  // namespace

double Tolerance::limitFor(double shaft_height) const {
  for (const ToleranceBand& band : bands) {
    if (shaft_height <= band.up_to_height + kHeightRounding) return band.limit;
  }
  throw Error(Text::tr("the tolerance “%1” has no band for a shaft of %2 m").arg(name).arg(shaft_height, 1));
}

Tolerance parseTolerance(const std::string& yaml) {
  YamlMap map = YamlMap::parse(yaml);
  Tolerance tolerance{map.text("name"), map.text("source"), {}};
  for (YamlMap& entry : map.list("bands")) {
    ToleranceBand band{std::numeric_limits<double>::infinity(),
                       entry.number("tolerance_mm", kAccepted.least_mm, kAccepted.most_mm) * kMillimetre};
    if (entry.has("up_to_height_m"))
      band.up_to_height = entry.number("up_to_height_m", kAccepted.lowest_m, kAccepted.highest_m);
    entry.rejectUnknownKeys();
    if (!tolerance.bands.empty() && band.up_to_height <= tolerance.bands.back().up_to_height) {
      throw entry.errorAt("up_to_height_m", Text::tr("must be higher than in the band before"));
    }
    tolerance.bands.push_back(band);
  }
  map.rejectUnknownKeys();
  return tolerance;
}

}  // namespace plumbline
