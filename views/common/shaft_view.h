#pragma once

#include "core/survey/inspection/inspection.h"
#include "views/common/obstruction_marks.h"
#include "views/common/picture_view.h"

namespace plumbline {

/// A picture of a shaft's walls, with the places to cut and the obstructions over it.
class ShaftView : public PictureView {
  Q_OBJECT
 public:
  using PictureView::PictureView;

  virtual void setInspection(std::shared_ptr<const Inspection> inspection) {
    inspection_ = std::move(inspection);
  }
  /// If it shows `shown`, it goes on with `revised`, which differs only in its roles and what follows from
  /// them.
  void revise(const Inspection* shown, std::shared_ptr<const Inspection> revised);

 protected:
  [[nodiscard]] virtual ObstructionLook obstructionLook() const { return ObstructionLook::kNone; }
  [[nodiscard]] const std::shared_ptr<const Inspection>& inspection() const { return inspection_; }

 private:
  [[nodiscard]] bool hasPicture() const override { return inspection_ != nullptr; }
  void paintOverlay(QPainter& painter) override;
  bool clickOverlay(const QPointF& position, const std::optional<Vector3>& point) override;

  std::shared_ptr<const Inspection> inspection_;
};

}  // namespace plumbline
