#include "views/accuracy/target_sheets.h"

#include <QBuffer>
#include <QIODevice>
#include <QPageLayout>
#include <QPageSize>
#include <QPainter>
#include <QPainterPath>
#include <QPdfWriter>

#include "core/accuracy/calibration/checkerboard.h"
#include "core/accuracy/calibration/markers.h"
#include "core/foundation/base/units.h"
#include "views/common/shown.h"

namespace plumbline {
namespace {

// In tenths of a millimetre. Both pages fit A4 and Letter.
constexpr double kSquare = 240;
constexpr double kMargin = 200;

void paintBoard(QPainter& painter) {
  const Checkerboard board;
  for (int row = 0; row <= board.rows; ++row) {
    for (int column = row % 2; column <= board.columns; column += 2)
      painter.fillRect(QRectF(2 * kMargin + column * kSquare, kMargin + row * kSquare, kSquare, kSquare),
                       Qt::black);
  }
}

void paintMarker(QPainter& painter, int number, const QPointF& corner) {
  const cv::Mat cells = markerPicture(number);
  const double cell = 1e4 * kMarkerSize / (cells.cols - 2);
  QPainterPath black;
  for (int i = 0; i < cells.rows * cells.cols; ++i) {
    const auto [row, column] = std::div(i, cells.cols);
    if (cells.at<std::uint8_t>(row, column) == 0)
      black.addRect(QRectF(corner + cell * QPointF(column, row), QSizeF(cell, cell)));
  }
  painter.fillPath(black.simplified(), Qt::black);
  painter.drawText(corner + cell * QPointF(1, cells.rows + 1), QString("%1      x →").arg(number));
}

}  // namespace

void writeTargetSheets(const Path& file) {
  QBuffer pdf;
  pdf.open(QIODevice::WriteOnly);
  QPdfWriter writer(&pdf);
  writer.setResolution(254);
  writer.setPageLayout({QPageSize(QPageSize::A4), QPageLayout::Landscape, {}});
  QPainter painter(&writer);
  paintBoard(painter);
  writer.newPage();
  painter.drawText(QRectF(kMargin, kMargin, 2300, 300), Qt::TextWordWrap,
                   shown(Text::tr("Print at actual size: each black square must be %1 mm wide. Stick marker "
                                  "0 on top of the profile's first lidar, 1 on the second and so on, with "
                                  "the arrow along the lidar's x axis. Keep a white rim.")
                             .arg(toMillimetres(kMarkerSize), 0)));
  for (int number = 0; number < 3; ++number) paintMarker(painter, number, {kMargin + 800 * number, 700});
  painter.end();
  writeWholeFile(file, pdf.data().toStdString());
}

}  // namespace plumbline
