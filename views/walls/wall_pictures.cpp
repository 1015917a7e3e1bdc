#include "views/walls/wall_pictures.h"

#include <QPainter>

#include "core/formats/picture_codec.h"
#include "core/survey/imaging/blending.h"
#include "views/common/colours.h"
#include "views/common/pictures.h"

namespace plumbline {

double UnrolledLayout::leftOf(Wall wall) const {
  double left = 0;
  for (std::size_t i = 0; kUnrolledWalls.at(i) != wall; ++i)
    left += shape_.widthOf(kUnrolledWalls.at(i)) + kGap;
  return left;
}

double UnrolledLayout::placeOf(const Vector3& point) const {
  const Wall wall = shape_.wallNear(point);
  return leftOf(wall) + std::clamp(shape_.fromLeft(wall, point[alongAxis(wall)]), 0.0, shape_.widthOf(wall));
}

std::optional<Vector3> UnrolledLayout::pointAt(double from_left, double height) const {
  for (const Wall wall : kUnrolledWalls) {
    const double within = from_left - leftOf(wall);
    if (within >= 0 && within <= shape_.widthOf(wall))
      return shape_.pointOn(wall, shape_.alongAt(wall, within), height);
  }
  return std::nullopt;
}

QImage heatMapOf(const DeviationMap& map, double scale) {
  const Eigen::ArrayXXf& cells = map.cells;
  QImage image(static_cast<int>(cells.cols()), static_cast<int>(cells.rows()), QImage::Format_RGB32);
  for (int y = 0; y < image.height(); ++y) {
    for (int x = 0; x < image.width(); ++x)
      image.setPixel(x, y, deviationColour(cells(image.height() - 1 - y, x) / static_cast<float>(scale)));
  }
  return image;
}

QRectF heatMapArea(const DeviationMap& map) {
  const auto rows = static_cast<int>(map.cells.rows());
  return {0, kLevelSpacing / 2 - heightOf(map.first_level + rows),
          static_cast<double>(map.cells.cols()) * DeviationMap::kCellWidth, heightOf(rows)};
}

QRectF tileArea(const Inspection& inspection, const Album::TileKey& key) {
  const int cells_per_metre = inspection.album.pixels_per_metre / kCellPixels;
  return {0, -1.0 - key.second,
          std::ceil(inspection.shape.widthOf(key.first) * cells_per_metre) / cells_per_metre, 1};
}

QImage tileOf(const Inspection& inspection, const Album::TileKey& key, double pixels_per_metre) try {
  const auto tile = inspection.album.tiles.find(key);
  if (tile == inspection.album.tiles.end()) return {};
  return toQImage(decodePicture(jpegImage({}, tile->second),
                                static_cast<int>(pixels_per_metre * inspection.shape.widthOf(key.first))));
} catch (const Error&) {
  return {};
}

QImage wallPicture(const Inspection& inspection, Wall wall, WallLook look, const QRectF& area,
                   double pixels_per_metre) {
  QImage picture((area.size() * pixels_per_metre).toSize().expandedTo({1, 1}), QImage::Format_RGB32);
  picture.fill(qRgb(kUnseenGrey, kUnseenGrey, kUnseenGrey));
  QPainter painter(&picture);
  painter.setRenderHint(QPainter::SmoothPixmapTransform);
  painter.scale(picture.width() / area.width(), picture.height() / area.height());
  painter.translate(-area.topLeft());
  if (look == WallLook::kDeviation)
    painter.drawImage(heatMapArea(inspection.deviations[wall]),
                      heatMapOf(inspection.deviations[wall], deviationScale(inspection.result)));
  for (auto metre = static_cast<int>(std::floor(-area.bottom()));
       look == WallLook::kPhoto && metre < -area.top(); ++metre)
    painter.drawImage(tileArea(inspection, {wall, metre}),
                      tileOf(inspection, {wall, metre}, pixels_per_metre));
  return picture;
}

}  // namespace plumbline
