#pragma once

#include "views/cloud/cloud_canvas.h"
#include "views/common/background_job.h"
#include "views/common/picture_view.h"

namespace plumbline {

enum class StandardView : std::uint8_t { kWhole, kSqueezed, kStorey, kFront, kSide, kAbove };

struct CloudLayers {
  bool near_walls = false;
  bool clear_box = true;
  bool obstructions = true;
  bool path = false;
  bool stations = true;
};

/// The cloud in 3D. This widget is clear, and lies over the canvas to take input and to draw lines and marks.
class CloudView : public PictureView {
  Q_OBJECT
 public:
  CloudView(Notebook& notebook, CloudCanvas& canvas);

  void setInspection(std::shared_ptr<const Inspection> inspection) override;
  void setColouring(CloudColour colouring);
  void setLayers(const CloudLayers& layers);
  void setClip(const Range& heights);
  void showView(StandardView view);

  [[nodiscard]] std::optional<QPointF> project(const Vector3& point) const override;
  [[nodiscard]] std::optional<Vector3> surfaceAt(const QPointF& position) const override;
  void drag(const QPointF& by, Qt::MouseButtons buttons) override;
  [[nodiscard]] bool hasCloud() const { return canvas_.frame().tiles != nullptr; }
  [[nodiscard]] bool loading() const { return tiling_.busy(); }
  [[nodiscard]] const ShaftCamera& camera() const { return canvas_.frame().camera; }

 private:
  [[nodiscard]] ObstructionLook obstructionLook() const override {
    return layers_.obstructions ? ObstructionLook::kBoxes : ObstructionLook::kNone;
  }
  void paintPicture(QPainter& painter) override;
  void zoom(double factor, const QPointF& about) override;
  void followSelection() override;
  void click(const QPointF& position) override;
  void makeTiles(int details);
  void moved();
  void paintBox(QPainter& painter, const Outline& outline, const Range& heights) const;
  [[nodiscard]] double pixelsPerMetre() const { return height() / (2 * camera().half_height); }
  [[nodiscard]] bool showsStations() const;

  CloudCanvas& canvas_;
  CloudColour colouring_ = CloudColour::kDeviation;
  CloudLayers layers_;
  BackgroundJob tiling_;
};

}  // namespace plumbline
