#pragma once

#include "core/simulation/shaft_world.h"

namespace plumbline {

/// The share of red, green and blue light that a surface gives back.
using Albedo = Eigen::Array3f;

/// Mottled concrete with formwork joints and the shaft's marks, averaged over a spot `blur` metres across.
Albedo wallAlbedo(const ShaftSpec& shaft, Wall wall, double along, double height, double blur);

}  // namespace plumbline
