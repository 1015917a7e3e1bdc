#pragma once

#include "core/survey/findings/finding_place.h"
#include "core/survey/inspection/inspection.h"
#include "views/common/result_wording.h"
#include "views/common/shown.h"

namespace plumbline {

/// A finding in words, the same in the list and in the report.
struct FindingWording {
  FindingPlace place;
  QString kind;
  QString landing;
  QString size;
  QString wall;  ///< or, in a space, the place in plan

  FindingWording(const Finding& finding, const Inspection& inspection, const Notes& notes)
      : place(placeIn(inspection.result, inspection.shape, finding)),
        kind(shown(kindIn(notes.catalogue, finding.kind).name)),
        landing(place.landing ? QString::fromStdString(notes.job.landingName(*place.landing)) : "–"),
        size("–"),
        wall(place.in_plan
                 ? shown(Text::tr("x %1 m, y %2 m").arg(place.in_plan->x(), 2).arg(place.in_plan->y(), 2))
                 : titleOf(place.wall)) {
    if (place.length) size = shown(Text::tr("%1 m").arg(*place.length, 2));
    if (place.area) size = shown(Text::tr("%1 m²").arg(*place.area, 3));
  }
};

}  // namespace plumbline
