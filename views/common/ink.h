#pragma once

#include <QPainter>
#include <QPalette>

namespace plumbline {

/// The colours of a drawing, on paper or in either theme.
struct Ink {
  QColor text{40, 44, 50};
  QColor grid{215, 218, 222};
  QColor curve{20, 70, 150};
  QColor band{165, 195, 238};
  QColor allowed{222, 241, 224};
  QColor cursor{205, 100, 0};
  QColor box{27, 130, 70};

  static Ink of(const QPalette& palette) {
    if (palette.base().color().lightness() > 128) return {};
    return {{220, 224, 230}, {62, 67, 75},   {150, 200, 255}, {50, 90, 145},
            {36, 62, 44},    {255, 160, 50}, {90, 210, 130}};
  }
};

inline void drawCentred(QPainter& painter, const QPointF& centre, const QString& text) {
  painter.drawText(QRectF(centre, QSizeF()), Qt::AlignCenter | Qt::TextDontClip, text);
}

/// Drawings are sized from this, so that they suit a screen and a page alike.
inline double lineHeight(const QPainter& painter) {
  return QFontMetricsF(painter.font(), painter.device()).height();
}

}  // namespace plumbline
