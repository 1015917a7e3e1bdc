#pragma once

#include <QMainWindow>

#include "app/document.h"

class QStackedWidget;

namespace plumbline {

class CaptureController;
class CapturePage;
class ReviewPage;

/// Wires the document to the views and the menus.
class MainWindow : public QMainWindow {
  Q_OBJECT

 public:
  explicit MainWindow(QWidget* parent = nullptr);
  ~MainWindow() override;

  [[nodiscard]] Document& document() { return document_; }

  [[nodiscard]] CaptureController& capture() { return *capture_; }

 protected:
  void closeEvent(QCloseEvent* event) override;
  bool eventFilter(QObject* watched, QEvent* event) override;

 private:
  void makeActions();
  void makeStatusBar();
  void updateActions();
  void showInspection();
  void askForSettings(const InspectionRequest& proposal, const Contents& contents);
  void chooseFileToOpen();
  void chooseReportFile();
  void chooseDataFolder();

  Document document_;
  QStackedWidget* pages_;
  ReviewPage* review_;
  CapturePage* capture_page_;
  CaptureController* capture_;
  QList<QAction*> starting_actions_;
  QList<QAction*> session_actions_;
};

}  // namespace plumbline
