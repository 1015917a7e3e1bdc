#pragma once

#include "core/base/progress.h"
#include "core/imaging/album.h"
#include "core/mapping/shaft_shape.h"

namespace plumbline {

/// Finds the gains and the shading under which overlapping photographs agree. Photographs that cannot be read
/// are taken out of the album, with a warning.
void evenOutPhotos(Album& album, const PhotoLoader& load, const Cloud& cloud, const ShaftShape& shape,
                   Warnings& warnings, const Progress& progress);

}  // namespace plumbline
