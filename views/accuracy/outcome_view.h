#pragma once

#include <QImage>
#include <QWidget>

#include "core/accuracy/evaluation/evaluation.h"
class QPlainTextEdit;

namespace plumbline {

class DrawingView;
class ZoomView;

/// The words, charts and picture of a check or a calibration.
class OutcomeView : public QWidget {
 public:
  explicit OutcomeView(QWidget* parent = nullptr);

  void present(const Evaluation& evaluation, const QImage& picture = {});
  /// In place of any figures.
  void tell(const QString& message);

 private:
  QPlainTextEdit* words_;
  DrawingView* charts_;
  ZoomView* picture_;
};

}  // namespace plumbline
