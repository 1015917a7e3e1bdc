#pragma once

#include "core/foundation/base/progress.h"
#include "core/shaft/walls/shaft_shape.h"
#include "core/survey/imaging/album.h"

namespace plumbline {

/// Finds the gains and the shading under which overlapping photographs agree. Photographs that cannot be read
/// are taken out of the album, with a warning.
void evenOutPhotos(Album& album, const PhotoLoader& load, const Cloud& cloud, const ShaftShape& shape,
                   Warnings& warnings, const Progress& progress);

}  // namespace plumbline
