#pragma once

#include "core/foundation/sensors/lens.h"
#include "core/survey/imaging/panorama.h"
#include "views/common/background_job.h"
#include "views/common/shaft_view.h"

namespace plumbline {

/// One photograph as the camera took it, at its full resolution.
class PhotographView : public ShaftView {
  Q_OBJECT
 public:
  using ShaftView::ShaftView;

  void setInspection(std::shared_ptr<const Inspection> inspection) override;
  /// Loads the photograph that shows `point` best.
  void showPhotoOf(const Vector3& point);
  [[nodiscard]] std::optional<QPointF> project(const Vector3& point) const override;
  [[nodiscard]] const QImage& picture() const { return picture_; }

 private:
  [[nodiscard]] std::optional<Vector3> surfaceAt(const QPointF& position) const override;
  void paintPicture(QPainter& painter) override;
  void drag(const QPointF& by, Qt::MouseButtons buttons) override;
  void zoom(double factor, const QPointF& about) override;
  void followSelection() override;
  [[nodiscard]] QTransform toScreen() const;

  QImage picture_;
  QString notice_;
  Photo photo_;
  std::optional<Lens> lens_;
  std::shared_ptr<const Surroundings> surroundings_;
  double zoom_ = 1;
  QPointF shift_;
  BackgroundJob loading_;
};

}  // namespace plumbline
