#pragma once

#include <QAbstractButton>
#include <QAction>
#include <QLabel>

#include "app/main_window.h"
#include "tests/support/check.h"

namespace plumbline {

/// The real window, worked as a user works it.
struct WindowDriver {
  MainWindow window;

  WindowDriver() {
    window.show();
    if (!QTest::qWaitForWindowExposed(&window, 60'000)) throw std::runtime_error("the window did not open");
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

  void trigger(const QString& name) { find<QAction>(name).trigger(); }
  QString label(const QString& name) { return find<QLabel>(name).text(); }

  /// Long enough for a busy machine: this is no test of speed.
  static void waitUntil(const std::function<bool()>& done) {
    if (!QTest::qWaitFor(done, 240'000)) throw std::runtime_error("waited in vain");
  }

  void waitForEngine() {
    waitUntil([&] { return !window.document().engine().busy(); });
  }
};

}  // namespace plumbline
