#pragma once

#include "views/cloud/cloud_canvas.h"
#include "views/common/background_job.h"
#include "views/common/picture_view.h"

namespace plumbline {

enum class StandardView : std::uint8_t { kWhole, kSqueezed, kStorey, kFront, kSide, kAbove };

/// The cloud in 3D. This widget is clear, and lies over the canvas to take input and to draw lines and marks.
class CloudView : public PictureView {
  Q_OBJECT
 public:
  /// Something that is drawn or not, as the user likes. The flag is the view's own.
  struct Layer {
    QString name;
    bool* is_shown;
  };

  CloudView(Notebook& notebook, CloudCanvas& canvas);

  [[nodiscard]] virtual std::vector<Layer> layers() { return {{tr("Path of the rig"), &shows_path_}}; }
  void showLayer(const Layer& layer, bool on);
  void setColouring(CloudColour colouring);
  void setClip(const Range& heights);
  void showView(StandardView view);

  [[nodiscard]] std::optional<QPointF> project(const Vector3& point) const override;
  [[nodiscard]] std::optional<Vector3> surfaceAt(const QPointF& position) const override;
  void drag(const QPointF& by, Qt::MouseButtons buttons) override;
  [[nodiscard]] bool hasCloud() const { return frame().tiles != nullptr; }
  [[nodiscard]] bool loading() const { return tiling_.busy(); }
  [[nodiscard]] const ShaftCamera& camera() const { return frame().camera; }
  [[nodiscard]] const ShownCloud& shownCloud() const { return shown_; }

 Q_SIGNALS:
  void cloudChanged();

 protected:
  void setCloud(ShownCloud shown);
  /// Sets how much a standard view takes in, once its direction is set. `across` is the plan's diagonal.
  virtual void fitCamera(ShaftCamera& camera, StandardView view, double across) const = 0;
  virtual void moved();
  void paintPicture(QPainter& painter) override;
  [[nodiscard]] CloudScene::Frame& frame() const { return canvas_.frame(); }
  [[nodiscard]] double pixelsPerMetre() const { return height() / (2 * camera().half_height); }

 private:
  [[nodiscard]] bool hasPicture() const override { return shown_.cloud != nullptr; }
  void zoom(double factor, const QPointF& about) override;
  void makeTiles(int details);

  CloudCanvas& canvas_;
  ShownCloud shown_;
  CloudColour colouring_ = CloudColour::kDeviation;
  bool shows_path_ = false;
  BackgroundJob tiling_;
};

}  // namespace plumbline
