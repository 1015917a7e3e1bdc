#pragma once

#include <QWidget>

#include "core/engine/capture/capture_status.h"
#include "views/cloud/cloud_canvas.h"
#include "views/common/background_job.h"

namespace plumbline {

/// The latest scan from above, with the rig in it.
class LiveSection : public QWidget {
  Q_OBJECT
 public:
  using QWidget::QWidget;
  void setSnapshot(std::shared_ptr<const LiveSnapshot> snapshot);
  [[nodiscard]] QSize minimumSizeHint() const override { return {200, 160}; }

 protected:
  void paintEvent(QPaintEvent* event) override;

 private:
  std::shared_ptr<const LiveSnapshot> snapshot_;
  double reach_ = 0;
};

/// The cloud as it grows. Dragging turns it.
class LiveCloud : public CloudCanvas {
  Q_OBJECT
 public:
  using CloudCanvas::CloudCanvas;
  void setSnapshot(const std::shared_ptr<const LiveSnapshot>& snapshot);

 protected:
  void mousePressEvent(QMouseEvent* event) override;
  void mouseMoveEvent(QMouseEvent* event) override;

 private:
  QPointF last_position_;
  BackgroundJob tiling_;
};

/// Each camera's latest photograph, decoded off the UI thread.
class PhotoStrip : public QWidget {
  Q_OBJECT
 public:
  using QWidget::QWidget;
  void setPhotos(const std::vector<std::shared_ptr<const Image>>& photos);

 protected:
  void paintEvent(QPaintEvent* event) override;

 private:
  std::vector<std::shared_ptr<const Image>> shown_;
  std::vector<QImage> pictures_;
  BackgroundJob decoding_;
};

}  // namespace plumbline
