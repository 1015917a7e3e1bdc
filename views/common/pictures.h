#pragma once

#include <opencv2/core/mat.hpp>

#include <QImage>

namespace plumbline {

/// A copy of an RGB picture, in the format that draws fastest.
inline QImage toQImage(const cv::Mat& picture) {
  return QImage(picture.data, picture.cols, picture.rows, static_cast<qsizetype>(picture.step),
                QImage::Format_RGB888)
      .convertToFormat(QImage::Format_RGB32);
}

}  // namespace plumbline
