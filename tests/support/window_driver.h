#pragma once

#include <QAbstractButton>
#include <QAction>
#include <QApplication>
#include <QLabel>
#include <QTabWidget>

#include "app/main_window.h"
#include "app/preferences.h"
#include "tests/support/check.h"

namespace plumbline {

/// The real window, worked as a user works it.
struct WindowDriver {
  std::unique_ptr<MainWindow> owner = (applyPreferences(), std::make_unique<MainWindow>());
  MainWindow& window = *owner;
  Document& document = window.document();

  WindowDriver() {
    window.show();
    if (!QTest::qWaitForWindowExposed(&window, 60'000)) throw std::runtime_error("the window did not open");
    activate();
  }

  explicit WindowDriver(const Path& file) : WindowDriver() {
    document.open(file);
    waitForEngine();
  }

  /// There is no window manager to give the keyboard back after a dialog.
  void activate() {
    window.activateWindow();
    waitUntil([&] { return window.isActiveWindow(); });
  }

  template <class Widget>
  Widget& find(const QString& name = {}) {
    auto* found = window.findChild<Widget*>(name);
    if (found == nullptr) throw std::runtime_error("no widget named " + name.toStdString());
    return *found;
  }

  void click(const QString& name) {
    auto& button = find<QAbstractButton>(name);
    QTest::mouseClick(&button, Qt::LeftButton, {}, {8, button.height() / 2});
  }

  void showTab(const QString& name) {
    auto& page = find<QWidget>(name);
    qobject_cast<QTabWidget*>(page.parent()->parent())->setCurrentWidget(&page);
    QApplication::processEvents();
  }

  void press(Qt::Key key, Qt::KeyboardModifiers modifiers = {}) {
    QTest::keyClick(window.windowHandle(), key, modifiers);
  }
  void trigger(const QString& name) { find<QAction>(name).trigger(); }
  QString label(const QString& name) { return find<QLabel>(name).text(); }
  [[nodiscard]] const Findings& findings() const { return document.notebook().notes().findings; }

  /// Long enough for a busy machine: this is no test of speed.
  static void waitUntil(const std::function<bool()>& done) {
    if (!QTest::qWaitFor(done, 120'000)) throw std::runtime_error("waited in vain");
  }

  void waitForEngine() {
    waitUntil([&] { return !document.engine().busy(); });
  }
};

}  // namespace plumbline
