#include "app/main_window.h"

#include <QAction>
#include <QCloseEvent>
#include <QCoreApplication>
#include <QDialog>
#include <QEvent>
#include <QFileDialog>
#include <QKeyEvent>
#include <QKeySequence>
#include <QLabel>
#include <QMenu>
#include <QMenuBar>
#include <QMessageBox>
#include <QProgressBar>
#include <QPushButton>
#include <QStackedWidget>
#include <QStatusBar>
#include <QToolBar>

#include "app/capture_controller.h"
#include "views/common/shown.h"
#include "views/devices/capture_page.h"
#include "views/review/review_page.h"
#include "views/start/settings_dialog.h"
#include "views/start/start_page.h"

namespace plumbline {

MainWindow::MainWindow(QWidget* parent)
    : QMainWindow(parent),
      pages_(new QStackedWidget),
      review_(new ReviewPage(document_.selection())),
      capture_page_(new CapturePage),
      capture_(new CaptureController(*capture_page_, this)) {
  makeActions();
  makeStatusBar();
  pages_->addWidget(new StartPage(starting_actions_));
  pages_->addWidget(review_);
  pages_->addWidget(capture_page_);
  setCentralWidget(pages_);
  QCoreApplication::instance()->installEventFilter(this);
  connect(capture_, &CaptureController::connected, this, [this] { pages_->setCurrentWidget(capture_page_); });
  connect(capture_, &CaptureController::finished, &document_, &Document::inspectCaptured);
  setWindowTitle(tr("Plumbline"));
  resize(1280, 720);

  connect(&document_, &Document::changed, this, &MainWindow::showInspection);
  connect(&document_, &Document::needsSettings, this, &MainWindow::askForSettings);
  connect(&document_.engine(), &BackgroundJob::busyChanged, this, &MainWindow::updateActions);
  connect(&document_.engine(), &BackgroundJob::failed, this,
          [this](const QString& message) { showProblem(this, message); });
  updateActions();
}

MainWindow::~MainWindow() {
  // The views refer to the document's selection, so they must go first.
  delete capture_;
  delete takeCentralWidget();
}

/// Esc stops the hoist wherever the focus is, in a dialog or a menu too.
bool MainWindow::eventFilter(QObject* /*watched*/, QEvent* event) {
  const bool is_key = event->type() == QEvent::KeyPress || event->type() == QEvent::ShortcutOverride;
  if (is_key && static_cast<QKeyEvent*>(event)->key() == Qt::Key_Escape && centralWidget() != nullptr)
    capture_->stopHoist();
  return false;
}

void MainWindow::closeEvent(QCloseEvent* event) {
  if (!capture_->recording()) return;
  capture_->stopHoist();
  event->setAccepted(QMessageBox::question(
                         this, {}, tr("The scan is paused. End it and quit? What was recorded is kept.")) ==
                     QMessageBox::Yes);
}

void MainWindow::makeActions() {
  QMenu* menu = menuBar()->addMenu(tr("&File"));
  QToolBar* tools = addToolBar(tr("Main"));
  tools->setMovable(false);
  setContextMenuPolicy(Qt::NoContextMenu);
  const auto add = [&](const char* name, const QString& text, const QKeySequence& keys, const QString& tip,
                       auto act) {
    QAction* action = menu->addAction(text, keys, this, act);
    action->setObjectName(name);
    action->setStatusTip(tip);
    tools->addAction(action);
    return action;
  };
  starting_actions_ = {
      add("new", tr("&New inspection…"), QKeySequence::New,
          tr("Connect the rig, or the demo rig, and scan a shaft"),
          [this] {
            capture_->recording() ? pages_->setCurrentWidget(capture_page_) : capture_->chooseRig();
          }),
      add("open", tr("&Open…"), QKeySequence::Open,
          tr("Inspect a recording (ROS 1 bag), or review a saved session"), &MainWindow::chooseFileToOpen),
      add("demo", tr("Try the &demo"), {}, tr("Simulate a leaning shaft and inspect it"),
          [this] { document_.openDemo(); })};
  menu->addSeparator();
  tools->addSeparator();
  session_actions_ = {
      add("reprocess", tr("&Settings…"), tr("Ctrl+R"),
          tr("Inspect again with another mount, design size or tolerance"),
          [this] { document_.reprocess(); }),
      add("report", tr("Save &report…"), tr("Ctrl+P"), tr("Write the PDF report"),
          &MainWindow::chooseReportFile),
      add("export", tr("&Export data…"), tr("Ctrl+E"),
          tr("Write result.json, trajectory.tum and cloud.pcd to a folder"), &MainWindow::chooseDataFolder)};
  menu->addSeparator();
  menu->addAction(tr("&Quit"), tr("Ctrl+Q"), this, &QWidget::close);
}

void MainWindow::makeStatusBar() {
  auto* stage = new QLabel;
  auto* bar = new QProgressBar;
  auto* cancel = new QPushButton(tr("Cancel"));
  cancel->setObjectName("cancel");
  bar->setFixedWidth(260);
  BackgroundJob* engine = &document_.engine();
  for (QWidget* widget : std::initializer_list<QWidget*>{stage, bar, cancel}) {
    statusBar()->addPermanentWidget(widget);
    widget->hide();
    connect(engine, &BackgroundJob::busyChanged, widget, &QWidget::setVisible);
  }
  connect(engine, &BackgroundJob::busyChanged, bar, &QProgressBar::reset);
  connect(engine, &BackgroundJob::progressed, this, [stage, bar](const QString& name, int percent) {
    stage->setText(name);
    bar->setValue(percent);
  });
  connect(cancel, &QPushButton::clicked, engine, &BackgroundJob::cancel);
  connect(engine, &BackgroundJob::cancelled, this,
          [this] { statusBar()->showMessage(tr("Cancelled. Nothing was changed.")); });
  connect(&document_, &Document::exported, this,
          [this](const QString& place) { statusBar()->showMessage(tr("Saved to %1").arg(place)); });
}

void MainWindow::updateActions() {
  const bool idle = !document_.engine().busy();
  for (QAction* action : starting_actions_) action->setEnabled(idle);
  for (QAction* action : session_actions_) action->setEnabled(idle && document_.inspection() != nullptr);
}

void MainWindow::showInspection() {
  review_->setInspection(document_.inspection());
  if (!capture_->recording()) pages_->setCurrentWidget(review_);
  setWindowTitle(tr("%1 – Plumbline").arg(shown(document_.session().filename())));
  statusBar()->showMessage(tr("Session: %1").arg(shown(document_.session())));
  updateActions();
}

void MainWindow::askForSettings(const InspectionRequest& proposal, const Contents& contents) {
  auto* dialog = new SettingsDialog(proposal, contents, this);
  dialog->setAttribute(Qt::WA_DeleteOnClose);
  connect(dialog, &QDialog::accepted, this, [this, dialog] { document_.inspect(dialog->request()); });
  dialog->open();
}

void MainWindow::chooseFileToOpen() {
  const QString file = QFileDialog::getOpenFileName(
      this, tr("Open"), {}, tr("Recordings and sessions (*.bag *.active *.plumb);;All files (*)"));
  if (!file.isEmpty()) document_.open(pathOf(file));
}

void MainWindow::chooseReportFile() {
  QFileDialog dialog(this, tr("Save the report"), shown(Path(document_.session()).replace_extension("pdf")),
                     tr("PDF files (*.pdf)"));
  dialog.setAcceptMode(QFileDialog::AcceptSave);
  dialog.setDefaultSuffix("pdf");
  if (dialog.exec() == QDialog::Accepted) document_.exportReport(pathOf(dialog.selectedFiles().front()));
}

void MainWindow::chooseDataFolder() {
  const QString folder = QFileDialog::getExistingDirectory(this, tr("Export the data to a folder"),
                                                           shown(document_.session().parent_path()));
  if (!folder.isEmpty()) document_.exportData(pathOf(folder));
}

}  // namespace plumbline
