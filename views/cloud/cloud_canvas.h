#pragma once

#include <QOpenGLWidget>
#include <QTimer>

#include "views/cloud/cloud_scene.h"

namespace plumbline {

/// Draws cloud tiles, coarsely while they move and finely at rest. It takes no input.
class CloudCanvas : public QOpenGLWidget {
  Q_OBJECT
 public:
  explicit CloudCanvas(QWidget* parent = nullptr);
  ~CloudCanvas() override;

  [[nodiscard]] static bool isSupported();

  /// Call redraw() after changing it.
  [[nodiscard]] CloudScene::Frame& frame() { return frame_; }
  [[nodiscard]] const CloudScene::Frame& frame() const { return frame_; }
  void redraw();

 protected:
  void initializeGL() override;
  void paintGL() override;

 private:
  void releaseScene();

  std::unique_ptr<CloudScene> scene_;
  CloudScene::Frame frame_;
  QTimer settling_;
};

}  // namespace plumbline
