#include "app/status_line.h"

#include <QLabel>
#include <QProgressBar>
#include <QPushButton>
#include <QStatusBar>

#include "app/document.h"
#include "views/common/shown.h"

namespace plumbline {

void followInStatusBar(Document& document, QStatusBar& bar) {
  auto* stage = plainLabel();
  auto* progress = new QProgressBar;
  auto* cancel = new QPushButton(shown(Text::tr("Cancel")));
  auto* view_only =
      new QLabel(shown(Text::tr("View only: the file is write-protected, or open in another window")));
  stage->setWordWrap(false);
  cancel->setObjectName("cancel");
  view_only->setObjectName("view_only");
  view_only->setStyleSheet("font-weight: bold");
  progress->setFixedWidth(260);
  bar.addPermanentWidget(view_only);
  view_only->hide();
  BackgroundJob* engine = &document.engine();
  for (QWidget* widget : std::initializer_list<QWidget*>{stage, progress, cancel}) {
    bar.addPermanentWidget(widget);
    widget->hide();
    QObject::connect(engine, &BackgroundJob::busyChanged, widget, &QWidget::setVisible);
  }
  QObject::connect(engine, &BackgroundJob::busyChanged, progress, &QProgressBar::reset);
  QObject::connect(engine, &BackgroundJob::progressed, &bar,
                   [stage, progress](const QString& name, int percent) {
                     stage->setText(name);
                     progress->setValue(percent);
                   });
  QObject::connect(cancel, &QPushButton::clicked, engine, &BackgroundJob::cancel);
  QObject::connect(engine, &BackgroundJob::cancelled, &bar,
                   [&bar] { bar.showMessage(shown(Text::tr("Cancelled. Nothing was changed."))); });
  QObject::connect(&document, &Document::exported, &bar, [&bar](const QString& place) {
    bar.showMessage(shown(Text::tr("Saved to %1").arg(place.toStdString())));
  });
  QObject::connect(&document, &Document::verified, &bar,
                   [&bar] { bar.showMessage(shown(Text::tr("The session is intact."))); });
  QObject::connect(&document, &Document::changed, &bar, [&document, &bar, view_only] {
    bar.showMessage(shown(Text::tr("Session: %1").arg(document.session().string())));
    view_only->setVisible(document.viewOnly());
  });
}

}  // namespace plumbline
