#pragma once

#include <QOpenGLWidget>
#include <QTimer>

#include "views/cloud/cloud_scene.h"
#include "views/common/background_job.h"
#include "views/common/selection.h"

namespace plumbline {

struct LiveSnapshot;

/// The cloud in 3D. Drag turns it, right-drag moves it, the wheel zooms, and a click picks a height.
class CloudView : public QOpenGLWidget {
  Q_OBJECT

 public:
  explicit CloudView(Selection& selection, QWidget* parent = nullptr);
  ~CloudView() override;

  [[nodiscard]] static bool isSupported();

  void setInspection(const std::shared_ptr<const Inspection>& inspection);
  void showLive(const std::shared_ptr<const LiveSnapshot>& snapshot);
  void showWholeShaft();

  [[nodiscard]] bool hasCloud() const { return frame_.tiles != nullptr; }
  [[nodiscard]] const ShaftCamera& camera() const { return frame_.camera; }

 protected:
  void initializeGL() override;
  void paintGL() override;
  void mousePressEvent(QMouseEvent* event) override;
  void mouseMoveEvent(QMouseEvent* event) override;
  void mouseReleaseEvent(QMouseEvent* event) override;
  void wheelEvent(QWheelEvent* event) override;

 private:
  void releaseScene();
  void redrawMoving();
  void followSelection();
  [[nodiscard]] Vector2 metresFromMiddle(const QPointF& position) const;
  [[nodiscard]] std::optional<double> heightUnder(const QPointF& position) const;

  Selection& selection_;
  BackgroundJob tiling_;
  std::unique_ptr<CloudScene> scene_;
  CloudScene::Frame frame_;
  Range heights_{0, 1};
  QTimer settling_;  ///< runs while the view is moving and is drawn coarsely
  QPointF last_position_;
  bool dragged_ = false;
};

}  // namespace plumbline
