#pragma once

#include "core/engine/inspection.h"
#include "core/findings/finding_place.h"
#include "views/common/shown.h"

namespace plumbline {

/// A finding in words, the same in the list and in the report.
struct FindingWording {
  FindingPlace place;
  QString kind;
  QString landing;
  QString size;

  FindingWording(const Finding& finding, const Inspection& inspection, const Notes& notes)
      : place(placeOf(finding, inspection.shape, inspection.result.landings)),
        kind(shown(kindIn(notes.catalogue, finding.kind).name)),
        landing(place.landing ? QString::fromStdString(notes.job.landingName(*place.landing)) : "–"),
        size("–") {
    if (place.length) size = shown(Text::tr("%1 m").arg(*place.length, 2));
    if (place.area) size = shown(Text::tr("%1 m²").arg(*place.area, 3));
  }
};

}  // namespace plumbline
