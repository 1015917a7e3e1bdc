#pragma once

#include <QSize>
#include <memory>
#include <optional>

#include "core/foundation/geometry/walls.h"
#include "views/cloud/cloud_tiles.h"
#include "views/cloud/shaft_camera.h"

namespace plumbline {

/// All use of VTK. An OpenGL 3.2 context must be current for every call, and for construction and
/// destruction.
class CloudScene {
 public:
  struct Frame {
    std::shared_ptr<const CloudTiles> tiles;
    ShaftCamera camera;
    TileFilter filter;
    Range clip{-1e4, 1e4};
    int detail = 0;
    double radius = 4;  ///< of the cloud in plan
    QSize pixels;
    double point_size = 2;
  };

  CloudScene();
  CloudScene(const CloudScene&) = delete;
  CloudScene& operator=(const CloudScene&) = delete;
  ~CloudScene();

  /// Draws into the framebuffer that is bound.
  void render(const Frame& frame);

 private:
  struct Parts;
  std::unique_ptr<Parts> parts_;
};

}  // namespace plumbline
