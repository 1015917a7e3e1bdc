#include "views/review/review_workspace.h"

#include <QSettings>
#include <QSplitter>
#include <QVBoxLayout>
#include <utility>

#include "views/review/room_review_page.h"
#include "views/review/shaft_review_page.h"

namespace plumbline {

ReviewWorkspace::ReviewWorkspace(Notebook& notebook, QWidget* parent) : QWidget(parent), notebook_(notebook) {
  setLayout(new QVBoxLayout);
  layout()->setContentsMargins({});
  // Qt makes the window anew for its first OpenGL widget, so one must be there before the window shows.
  shaftPage();
}

ShaftReviewPage& ReviewWorkspace::shaftPage() {
  auto* page = qobject_cast<ShaftReviewPage*>(page_);
  if (page != nullptr) return *page;
  page = new ShaftReviewPage(notebook_);
  connect(page, &ShaftReviewPage::inspectionWanted, this, &ReviewWorkspace::inspectionWanted);
  connect(page, &ShaftReviewPage::referencesWanted, this, &ReviewWorkspace::referencesWanted);
  replacePage(page);
  return *page;
}

RoomReviewPage& ReviewWorkspace::roomPage() {
  auto* page = qobject_cast<RoomReviewPage*>(page_);
  if (page != nullptr) return *page;
  page = new RoomReviewPage(notebook_);
  replacePage(page);
  return *page;
}

void ReviewWorkspace::rememberLayout() const {
  QSettings settings;
  for (const QSplitter* splitter : findChildren<QSplitter*>())
    settings.setValue("layout/" + splitter->objectName(), splitter->saveState());
}

void ReviewWorkspace::replacePage(ReviewPage* page) {
  rememberLayout();
  const QSettings settings;
  for (QSplitter* splitter : page->findChildren<QSplitter*>())
    splitter->restoreState(settings.value("layout/" + splitter->objectName()).toByteArray());
  layout()->addWidget(page);
  delete std::exchange(page_, page);
  // At once, since a view fits its picture to its size.
  page->show();
  layout()->activate();
}

}  // namespace plumbline
