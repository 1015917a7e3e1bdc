#pragma once

#include <QTransform>
#include <QWidget>

#include "core/engine/jobs.h"
class QCheckBox;
class QComboBox;
class QDoubleSpinBox;

namespace plumbline {

class ZoomView;

/// A point cloud's units, up axis and crop box, beside a view of it along the up axis.
class CloudSettingsPage : public QWidget {
  Q_OBJECT

 public:
  CloudSettingsPage(const CloudSettings& settings, const InputSummary& summary, QWidget* parent = nullptr);

  [[nodiscard]] CloudSettings settings() const;

 private:
  void drawPreview();
  void pickCorner(const QPointF& pixel);
  /// The file's axes that run to the right and up the preview.
  [[nodiscard]] std::array<int, 2> planAxes() const;

  std::vector<Vector3> sample_;
  QComboBox* unit_;
  QComboBox* up_;
  QCheckBox* cropping_;
  std::array<std::array<QDoubleSpinBox*, 2>, 3> limits_{};
  ZoomView* preview_;
  QTransform pixel_from_plan_;
  std::size_t next_corner_ = 0;
};

}  // namespace plumbline
