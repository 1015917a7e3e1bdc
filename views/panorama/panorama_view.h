#pragma once

#include "core/survey/imaging/panorama.h"
#include "views/common/background_job.h"
#include "views/common/shaft_view.h"

namespace plumbline {

/// Looks round from one photo station. It looks up by shifting, not tilting, so that upright stays upright.
class PanoramaView : public ShaftView {
  Q_OBJECT
 public:
  using ShaftView::ShaftView;

  void setInspection(std::shared_ptr<const Inspection> inspection) override;
  [[nodiscard]] std::optional<QPointF> project(const Vector3& point) const override;
  [[nodiscard]] std::size_t station() const { return station_; }
  [[nodiscard]] bool ready() const { return stitched_ == station_; }
  /// The picked point if it is in view, else the middle of the view.
  [[nodiscard]] std::optional<Vector3> subject() const;
  void step(int stations);

 private:
  [[nodiscard]] std::optional<Vector3> surfaceAt(const QPointF& position) const override;
  void paintPicture(QPainter& painter) override;
  void drag(const QPointF& by, Qt::MouseButtons buttons) override;
  void zoom(double factor, const QPointF& about) override;
  void followSelection() override;
  void stitch();
  [[nodiscard]] double focalLength() const { return zoom_ * std::max(width(), height()) / 3; }
  [[nodiscard]] bool hasStations() const { return inspection() && !inspection()->album.stations.empty(); }

  std::size_t station_ = 0;
  std::optional<std::size_t> stitched_;
  double turn_ = 0;
  double slope_ = 0;
  double zoom_ = 1;
  QImage picture_;
  QString problem_;
  std::shared_ptr<const Surroundings> surroundings_;
  BackgroundJob stitching_;
};

}  // namespace plumbline
