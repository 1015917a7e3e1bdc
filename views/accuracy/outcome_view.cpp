#include "views/accuracy/outcome_view.h"

#include <QHBoxLayout>
#include <QImage>
#include <QPlainTextEdit>
#include <QVBoxLayout>

#include "core/accuracy/evaluation/evaluation.h"
#include "views/common/shown.h"
#include "views/common/zoom_view.h"
#include "views/plots/chart_painter.h"
#include "views/plots/drawing_view.h"

namespace plumbline {

OutcomeView::OutcomeView(QWidget* parent)
    : QWidget(parent), words_(new QPlainTextEdit), charts_(new DrawingView), picture_(new ZoomView) {
  words_->setObjectName("outcome");
  words_->setReadOnly(true);
  charts_->setMinimumHeight(150);
  auto* left = new QVBoxLayout;
  left->addWidget(words_, 2);
  left->addWidget(charts_, 3);
  auto* row = new QHBoxLayout(this);
  row->setContentsMargins({});
  row->addLayout(left, 1);
  row->addWidget(picture_, 1);
  tell({});
}

void OutcomeView::present(const Evaluation& evaluation, const QImage& picture) {
  QStringList lines;
  for (const Text& line : evaluation.lines()) lines << shown(line);
  words_->setPlainText(lines.join('\n'));
  const std::vector<Chart> charts = evaluation.charts();
  charts_->setDrawing([charts](QPainter& painter, const QRectF& area, const Ink& ink) {
    paintCharts(painter, area, charts, ink);
  });
  charts_->setVisible(!charts.empty());
  picture_->setVisible(!picture.isNull());
  picture_->setPicture(picture);
}

void OutcomeView::tell(const QString& message) {
  present({});
  words_->setPlainText(message);
}

}  // namespace plumbline
