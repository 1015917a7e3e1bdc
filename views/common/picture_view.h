#pragma once

#include <QWidget>

#include "core/survey/inspection/inspection.h"
#include "views/common/obstruction_marks.h"

namespace plumbline {

/// A view of the shaft's surface in which one drags, zooms, picks and draws.
class PictureView : public QWidget {
  Q_OBJECT
 public:
  explicit PictureView(Notebook& notebook, QWidget* parent = nullptr);

  virtual void setInspection(std::shared_ptr<const Inspection> inspection) {
    inspection_ = std::move(inspection);
  }
  /// If it shows `shown`, it goes on with `revised`, which differs only in its roles and what follows from
  /// them.
  void revise(const Inspection* shown, std::shared_ptr<const Inspection> revised);
  [[nodiscard]] virtual std::optional<QPointF> project(const Vector3& point) const = 0;
  [[nodiscard]] bool shows(const Vector3& point) const;
  [[nodiscard]] QSize minimumSizeHint() const override { return {220, 160}; }

 protected:
  [[nodiscard]] virtual std::optional<Vector3> surfaceAt(const QPointF& position) const = 0;
  virtual void paintPicture(QPainter& painter) = 0;
  virtual void drag(const QPointF& by, Qt::MouseButtons buttons) = 0;
  virtual void zoom(double factor, const QPointF& about) = 0;
  virtual void followSelection() = 0;
  [[nodiscard]] virtual ObstructionLook obstructionLook() const { return ObstructionLook::kNone; }
  virtual void click(const QPointF& position);

  [[nodiscard]] const std::shared_ptr<const Inspection>& inspection() const { return inspection_; }
  [[nodiscard]] Selection& selection() const { return notebook_.selection(); }
  [[nodiscard]] Projection projection() const;
  void paintNotice(QPainter& painter, const QString& text) const;

  void paintEvent(QPaintEvent* event) override;
  void mousePressEvent(QMouseEvent* event) override;
  void mouseMoveEvent(QMouseEvent* event) override;
  void mouseReleaseEvent(QMouseEvent* event) override;
  void mouseDoubleClickEvent(QMouseEvent* event) override;
  void wheelEvent(QWheelEvent* event) override;
  void keyPressEvent(QKeyEvent* event) override;

 private:
  Notebook& notebook_;
  std::shared_ptr<const Inspection> inspection_;
  QPointF last_position_;
  bool dragged_ = false;
};

}  // namespace plumbline
