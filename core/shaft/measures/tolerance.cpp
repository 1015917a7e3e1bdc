#include "core/shaft/measures/tolerance.h"

#include <limits>

#include "core/foundation/base/units.h"
#include "core/foundation/base/yaml_map.h"

namespace plumbline {

double Tolerance::limitFor(double shaft_height) const {
  for (const ToleranceBand& band : bands) {
    if (shaft_height <= band.up_to_height + 1e-6) return band.limit;
  }
  throw Error(Text::tr("the tolerance “%1” has no band for a shaft of %2 m").arg(name).arg(shaft_height, 1));
}

Tolerance parseTolerance(const std::string& yaml) {
  YamlMap map = YamlMap::parse(yaml);
  Tolerance tolerance{map.text("name"), map.text("source"), {}};
  for (YamlMap& entry : map.list("bands")) {
    ToleranceBand band{std::numeric_limits<double>::infinity(),
                       entry.number("tolerance_mm", 0.5, 500) * kMillimetre};
    if (entry.has("up_to_height_m")) band.up_to_height = entry.number("up_to_height_m", 1, 2000);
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
