#pragma once

#include <QCache>
#include <QTransform>
#include <QWheelEvent>

#include "core/survey/comparison/shaft_change.h"
#include "views/common/background_job.h"
#include "views/common/shaft_view.h"
#include "views/walls/wall_pictures.h"

namespace plumbline {

/// The unrolled walls, true to scale. Only the tiles in view are decoded, off the UI thread.
class WallsView : public ShaftView {
  Q_OBJECT
 public:
  using ShaftView::ShaftView;

  void setInspection(std::shared_ptr<const Inspection> inspection) override;
  struct Viewpoint {
    QPointF middle;  ///< in unrolled metres, with y as minus the height
    double zoom = 1;
  };

  [[nodiscard]] Viewpoint viewpoint() const { return {middle_, zoom_}; }
  void setViewpoint(const Viewpoint& viewpoint);
  /// In place of the deviations, until the next inspection.
  void showChange(const ShaftChange& change);
  void setLook(WallLook look);
  void setMiddleHeight(double height);
  [[nodiscard]] std::optional<QPointF> project(const Vector3& point) const override;
  [[nodiscard]] bool loading() const { return decoding_.busy(); }

 Q_SIGNALS:
  void moved(double middle_height);

 private:
  [[nodiscard]] std::optional<Vector3> surfaceAt(const QPointF& position) const override;
  [[nodiscard]] ObstructionLook obstructionLook() const override { return ObstructionLook::kOnWalls; }
  void paintPicture(QPainter& painter) override;
  void drag(const QPointF& by, Qt::MouseButtons buttons) override;
  void zoom(double factor, const QPointF& about) override;
  void followSelection() override;
  void wheelEvent(QWheelEvent* event) override;
  void paintTiles(QPainter& painter, Wall wall, std::vector<Album::TileKey>& missing);
  void paintScales(QPainter& painter) const;
  void decode(const std::vector<Album::TileKey>& keys);
  [[nodiscard]] double scale() const;
  /// From unrolled metres, with y as minus the height, to the screen.
  [[nodiscard]] QTransform toScreen() const;

  WallLook look_ = WallLook::kPhoto;
  double zoom_ = 1;
  QPointF middle_;
  PerWall<QImage> heat_maps_;
  QCache<std::pair<int, int>, QImage> tiles_{200'000};  ///< the cost is in kilobytes
  BackgroundJob decoding_;
};

}  // namespace plumbline
