#include "views/common/theme.h"

#include <QApplication>
#include <QFile>
#include <QIODevice>
#include <QIconEngine>
#include <QPainter>
#include <QPalette>
#include <QPixmap>
#include <QSvgRenderer>
#include <QWidget>

namespace plumbline {
namespace {

class TintedIcon : public QIconEngine {
 public:
  explicit TintedIcon(QByteArray svg) : svg_(std::move(svg)) {}

  [[nodiscard]] QIconEngine* clone() const override { return new TintedIcon(svg_); }

  void paint(QPainter* painter, const QRect& rect, QIcon::Mode mode, QIcon::State /*state*/) override {
    const QColor ink = QApplication::palette().color(
        mode == QIcon::Disabled ? QPalette::Disabled : QPalette::Active, QPalette::WindowText);
    QSvgRenderer(QByteArray(svg_).replace("currentColor", ink.name().toLatin1())).render(painter, rect);
  }

  QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State state) override {
    QPixmap picture(size);
    picture.fill(Qt::transparent);
    QPainter painter(&picture);
    paint(&painter, picture.rect(), mode, state);
    return picture;
  }

 private:
  QByteArray svg_;
};

}  // namespace

void applyTheme(Theme theme) {
  const bool dark = theme == Theme::kDark;
  const QColor window = dark ? QColor(43, 47, 54) : QColor(240, 242, 245);
  const QColor text = dark ? QColor(226, 229, 234) : QColor(28, 31, 36);
  QPalette palette(dark ? window.lighter(125) : window, window);
  for (const auto role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText}) {
    palette.setColor(role, text);
    palette.setColor(QPalette::Disabled, role, dark ? QColor(125, 130, 138) : QColor(150, 154, 160));
  }
  palette.setColor(QPalette::Base, dark ? QColor(28, 31, 36) : Qt::white);
  palette.setColor(QPalette::AlternateBase, dark ? QColor(36, 40, 46) : QColor(245, 247, 250));
  palette.setColor(QPalette::PlaceholderText, QColor(135, 140, 148));
  palette.setColor(QPalette::Highlight, QColor(45, 108, 190));
  palette.setColor(QPalette::HighlightedText, Qt::white);
  QApplication::setStyle("Fusion");
  QApplication::setPalette(palette);
  // A style sheet freezes its widget's colours until it is set again.
  for (QWidget* widget : QApplication::allWidgets()) {
    if (const QString sheet = widget->styleSheet(); !sheet.isEmpty()) widget->setStyleSheet(sheet);
  }
}

QIcon iconNamed(const QString& name) {
  QFile file(":/icons/" + name + ".svg");
  return file.open(QIODevice::ReadOnly) ? QIcon(new TintedIcon(file.readAll())) : QIcon();
}

}  // namespace plumbline
