#pragma once

#include <algorithm>
#include <functional>
#include <map>

#include "core/foundation/geometry/walls.h"
#include "core/foundation/sensors/measurements.h"

namespace plumbline {

/// Names one image in a session.
enum class PhotoId : std::int64_t {};

/// Gives an image's raw data. It may be called from several threads at once.
using PhotoLoader = std::function<Image(PhotoId)>;

struct AlbumCamera {
  std::string name;
  CameraInfo calibration;
};

struct Photo {
  PhotoId id{};
  std::uint32_t camera = 0;
  std::uint32_t station = 0;
  Pose shaft_from_camera;
  std::array<float, 3> gain{1, 1, 1};  ///< evens out its exposure and white balance
};

/// How the logarithm of brightness depends on the angle from the lens's axis, on distance and on incidence.
using Shading = std::array<float, 6>;

/// The photographs placed in the shaft, and the wall mosaics made from them.
struct Album {
  /// A mosaic tile is as wide as its wall and one metre high.
  using TileKey = std::pair<Wall, int>;

  std::vector<AlbumCamera> cameras;
  std::vector<Photo> photos;
  std::vector<Vector3> stations;  ///< the cameras' middle at each; ascending
  Shading shading{};
  std::int32_t pixels_per_metre = 0;
  std::map<TileKey, Bytes> tiles;  ///< JPEG

  [[nodiscard]] std::size_t stationNear(double height) const {
    return std::ranges::min_element(stations, {},
                                    [&](const Vector3& centre) { return std::abs(centre.z() - height); }) -
           stations.begin();
  }
};

}  // namespace plumbline
