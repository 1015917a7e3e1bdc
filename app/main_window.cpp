#include "app/main_window.h"

#include <QAction>
#include <QCloseEvent>
#include <QCoreApplication>
#include <QDialog>
#include <QDragEnterEvent>
#include <QDropEvent>
#include <QEvent>
#include <QFileDialog>
#include <QKeyEvent>
#include <QMessageBox>
#include <QMimeData>
#include <QSettings>
#include <QSplitter>
#include <QStackedWidget>
#include <QUndoStack>

#include "app/capture_controller.h"
#include "app/exporting.h"
#include "app/preferences.h"
#include "app/status_line.h"
#include "views/common/shown.h"
#include "views/devices/capture_page.h"
#include "views/report/report_page.h"
#include "views/review/review_page.h"
#include "views/start/job_dialog.h"
#include "views/start/settings_dialog.h"
#include "views/start/start_page.h"

namespace plumbline {

MainWindow::MainWindow(QWidget* parent)
    : QMainWindow(parent),
      actions_(*this),
      pages_(new QStackedWidget),
      start_(new StartPage({actions_.scan, actions_.open, actions_.import, actions_.demo})),
      review_(new ReviewPage(document_.notebook())),
      report_(new ReportPage(document_.notebook(), {actions_.job, actions_.report})) {
  auto* capture_page = new CapturePage;
  capture_ = new CaptureController(*capture_page, this);
  for (QWidget* page : std::initializer_list<QWidget*>{start_, capture_page, review_, report_})
    pages_->addWidget(page);
  setCentralWidget(pages_);
  setWindowTitle("Plumbline");
  setWindowIcon(iconNamed("capture"));
  setAcceptDrops(true);
  followInStatusBar(document_, *statusBar());
  QCoreApplication::instance()->installEventFilter(this);

  const QSettings settings;
  if (!restoreGeometry(settings.value("layout/window").toByteArray())) resize(1340, 700);
  for (QSplitter* splitter : review_->findChildren<QSplitter*>())
    splitter->restoreState(settings.value("layout/" + splitter->objectName()).toByteArray());
  start_->setRecent(recentSessions());

  const auto complain = [this](const QString& message) { showProblem(this, message); };
  connect(start_, &StartPage::fileChosen, &document_, &Document::open);
  connect(capture_, &CaptureController::connected, this, [this] { showWorkspace(Workspace::kCapture); });
  connect(capture_, &CaptureController::finished, &document_, &Document::inspectCaptured);
  connect(&document_, &Document::changed, this, &MainWindow::showInspection);
  connect(&document_, &Document::needsSettings, this, &MainWindow::askForSettings);
  connect(&document_, &Document::saveFailed, this, complain);
  connect(&document_.engine(), &BackgroundJob::failed, this, complain);
  connect(&document_.engine(), &BackgroundJob::busyChanged, this, &MainWindow::updateActions);
  connect(&document_.notebook().undoStack(), &QUndoStack::indexChanged, this, &MainWindow::updateActions);
  connectActions();
  showWorkspace(Workspace::kStart);
  updateActions();
}

MainWindow::~MainWindow() {
  // The views refer to the document, so they must go first.
  QCoreApplication::instance()->removeEventFilter(this);
  document_.notebook().undoStack().disconnect(this);
  qDeleteAll(findChildren<QDialog*>(Qt::FindDirectChildrenOnly));
  delete capture_;
  delete takeCentralWidget();
}

void MainWindow::connectActions() {
  const auto on = [this](QAction* action, auto act) { connect(action, &QAction::triggered, this, act); };
  on(actions_.scan,
     [this] { capture_->recording() ? showWorkspace(Workspace::kCapture) : capture_->chooseRig(); });
  on(actions_.open, [this] { chooseFileToOpen(tr("Sessions (*.plumb)")); });
  on(actions_.import, [this] { chooseFileToOpen(tr("Recordings (*.bag *.active)")); });
  on(actions_.demo, [this] { document_.openDemo(); });
  on(actions_.job, &MainWindow::editJob);
  on(actions_.reprocess, [this] { document_.reprocess(); });
  on(actions_.report, [this] { chooseFileToWrite({tr("Report (*.pdf)")}); });
  on(actions_.export_data, [this] {
    chooseFileToWrite({tr("Findings for a spreadsheet (*.csv)"),
                       tr("Photographs and outlines, COCO (*.coco.json)"), tr("All results (*.json)"),
                       tr("3D points (*.pcd)"), tr("Path of the rig (*.tum)")});
  });
  on(actions_.undo, [this] { document_.notebook().undoStack().undo(); });
  on(actions_.redo, [this] { document_.notebook().undoStack().redo(); });
  for (int i = 0; i < pages_->count(); ++i)
    on(actions_.of(static_cast<Workspace>(i)), [this, i] { pages_->setCurrentIndex(i); });
  connect(&actions_, &Actions::restartWanted, this, [this] { wants_restart_ = close(); });
}

void MainWindow::updateActions() {
  const bool idle = !document_.engine().busy();
  const bool loaded = document_.inspection() != nullptr;
  Notebook& notebook = document_.notebook();
  for (QAction* action :
       QList{actions_.scan, actions_.open, actions_.import, actions_.demo} + actions_.restarting)
    action->setEnabled(idle);
  for (QAction* action : {actions_.reprocess, actions_.report, actions_.export_data})
    action->setEnabled(idle && loaded);
  for (const Workspace workspace : {Workspace::kReview, Workspace::kReport})
    actions_.of(workspace)->setEnabled(loaded);
  actions_.job->setEnabled(notebook.editable());
  actions_.undo->setEnabled(notebook.editable() && notebook.undoStack().canUndo());
  actions_.redo->setEnabled(notebook.editable() && notebook.undoStack().canRedo());
  actions_.undo->setToolTip(notebook.undoStack().undoText());
  actions_.redo->setToolTip(notebook.undoStack().redoText());
}

void MainWindow::showWorkspace(Workspace workspace) {
  actions_.of(workspace)->setChecked(true);
  pages_->setCurrentIndex(static_cast<int>(workspace));
}

void MainWindow::showInspection() {
  review_->setInspection(document_.inspection());
  report_->setInspection(document_.inspection());
  if (!capture_->recording()) showWorkspace(Workspace::kReview);
  setWindowTitle(shown(document_.session().filename()) + " – Plumbline");
  noteRecentSession(shown(document_.session()));
  start_->setRecent(recentSessions());
  updateActions();
}

/// Esc stops the hoist wherever the focus is, in a dialog or a menu too.
bool MainWindow::eventFilter(QObject* /*watched*/, QEvent* event) {
  const bool is_key = event->type() == QEvent::KeyPress || event->type() == QEvent::ShortcutOverride;
  if (is_key && static_cast<QKeyEvent*>(event)->key() == Qt::Key_Escape) capture_->stopHoist();
  return false;
}

void MainWindow::closeEvent(QCloseEvent* event) {
  QSettings settings;
  settings.setValue("layout/window", saveGeometry());
  for (const QSplitter* splitter : review_->findChildren<QSplitter*>())
    settings.setValue("layout/" + splitter->objectName(), splitter->saveState());
  if (!capture_->recording()) return;
  capture_->stopHoist();
  event->setAccepted(QMessageBox::question(
                         this, {}, tr("The scan is paused. End it and quit? What was recorded is kept.")) ==
                     QMessageBox::Yes);
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
  if (!document_.engine().busy() && event->mimeData()->urls().value(0).isLocalFile())
    event->acceptProposedAction();
}

void MainWindow::dropEvent(QDropEvent* event) {
  document_.open(pathOf(event->mimeData()->urls().value(0).toLocalFile()));
}

void MainWindow::askForSettings(const InspectionRequest& proposal, const Contents& contents) {
  auto* dialog = new SettingsDialog(proposal, contents, this);
  dialog->setAttribute(Qt::WA_DeleteOnClose);
  connect(dialog, &QDialog::accepted, this, [this, dialog] { document_.inspect(dialog->request()); });
  dialog->open();
}

void MainWindow::editJob() {
  auto* dialog =
      new JobDialog(document_.notebook().notes().job, document_.inspection()->result.landings, this);
  dialog->setAttribute(Qt::WA_DeleteOnClose);
  connect(dialog, &QDialog::accepted, this, [this, dialog] {
    document_.notebook().edit(tr("Edit the job details"),
                              [dialog](Notes& notes) { notes.job = dialog->job(); });
  });
  connect(dialog, &JobDialog::settingsWanted, &document_, &Document::reprocess);
  dialog->open();
}

void MainWindow::chooseFileToOpen(const QString& filter) {
  auto* dialog = new QFileDialog(this, {}, shown(document_.session().parent_path()),
                                 filter + ";;" + tr("All files (*)"));
  dialog->setAttribute(Qt::WA_DeleteOnClose);
  dialog->setFileMode(QFileDialog::ExistingFile);
  connect(dialog, &QFileDialog::fileSelected, this,
          [this](const QString& file) { document_.open(pathOf(file)); });
  dialog->open();
}

void MainWindow::chooseFileToWrite(const QStringList& filters) {
  auto* dialog = new QFileDialog(this, {}, shown(Path(document_.session()).replace_extension()));
  dialog->setAttribute(Qt::WA_DeleteOnClose);
  dialog->setAcceptMode(QFileDialog::AcceptSave);
  dialog->setNameFilters(filters);
  const auto use_ending_of = [dialog](const QString& filter) {
    dialog->setDefaultSuffix(filter.section("*.", -1).chopped(1));
  };
  use_ending_of(filters.front());
  connect(dialog, &QFileDialog::filterSelected, dialog, use_ending_of);
  connect(dialog, &QFileDialog::fileSelected, this,
          [this](const QString& file) { document_.exportTo(pathOf(file), report_->options()); });
  dialog->open();
}

}  // namespace plumbline
