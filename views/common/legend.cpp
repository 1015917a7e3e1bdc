#include "views/common/legend.h"

#include <QHBoxLayout>
#include <QPaintEvent>
#include <QPainter>

#include "views/common/colours.h"
#include "views/common/shown.h"

namespace plumbline {

void Legend::setScale(const QString& low, const QString& high, std::function<QRgb(float)> colour) {
  low_ = low;
  high_ = high;
  colour_ = std::move(colour);
  update();
}

void Legend::setDeviationScale(double metres) {
  setScale(shown(Text::tr("%1 mm outwards").arg(1000 * metres, 0)),
           shown(Text::tr("%1 mm inwards").arg(1000 * metres, 0)),
           [](float share) { return deviationColour(2 * share - 1); });
  setToolTip(shown(Text::tr("Red is into the shaft; grey is not wall.")));
}

void Legend::paintEvent(QPaintEvent* /*event*/) {
  QPainter painter(this);
  painter.drawText(rect(), Qt::AlignLeft | Qt::AlignVCenter, low_);
  painter.drawText(rect(), Qt::AlignRight | Qt::AlignVCenter, high_);
  const int left = fontMetrics().horizontalAdvance(low_) + 6;
  const int right = width() - fontMetrics().horizontalAdvance(high_) - 6;
  for (int x = left; x < right && colour_; ++x)
    painter.fillRect(x, height() / 2 - 5, 1, 10,
                     colour_(static_cast<float>(x - left) / static_cast<float>(right - left)));
}

QGridLayout* gridAboveLegend(QWidget* panel, QWidget* look, Legend* legend, int column) {
  auto* controls = new QHBoxLayout;
  controls->addWidget(look);
  controls->addWidget(legend, 1);
  controls->addStretch();
  auto* grid = new QGridLayout(panel);
  grid->setContentsMargins(2, 2, 2, 2);
  grid->setSpacing(3);
  grid->addLayout(controls, 1, column);
  grid->setRowStretch(0, 1);
  return grid;
}

}  // namespace plumbline
