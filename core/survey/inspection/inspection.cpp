#include "core/survey/inspection/inspection.h"

namespace plumbline {

void deriveSurfaces(Inspection& inspection) {
  inspection.shape = {inspection.cloud, inspection.result.meanOutline()};
  inspection.deviations = mapDeviations(inspection.cloud, inspection.shape);
}

}  // namespace plumbline
