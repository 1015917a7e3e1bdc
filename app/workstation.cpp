#include "app/workstation.h"

#include <xcb/xcb.h>

#include <QApplication>
#include <QMessageLogContext>
#include <clocale>
#include <iostream>

#include "app/main_window.h"
#include "app/preferences.h"
#include "app/support_log.h"
#include "core/foundation/base/builtin.h"
#include "core/foundation/base/error.h"

namespace plumbline {

namespace {

/// Qt remarks on a folder that we never use, which only puzzles whoever runs a command.
void logUnlessIdle(QtMsgType type, const QMessageLogContext& context, const QString& message) {
  if (message.contains("XDG_RUNTIME_DIR")) return;
  const std::string line = qFormatLogMessage(type, context, message).toStdString();
  std::cerr << line << '\n';
  logLine(line);
}

}  // namespace

bool hasDisplay() {
  const QByteArray platform = qgetenv("QT_QPA_PLATFORM");
  if (platform.startsWith("offscreen") || platform.startsWith("minimal")) return false;
  if (platform.startsWith("wayland")) return qEnvironmentVariableIsSet("WAYLAND_DISPLAY");
  if (qEnvironmentVariableIsEmpty("DISPLAY")) return false;
  xcb_connection_t* connection = xcb_connect(nullptr, nullptr);
  const bool connected = xcb_connection_has_error(connection) == 0;
  xcb_disconnect(connection);
  return connected;
}

std::unique_ptr<QCoreApplication> makeApplication(DisplayUse use) {
  // Qt keeps these for its lifetime. It is given none of the real arguments, which are all ours.
  static std::string name = "plumbline";
  static std::array<char*, 2> arguments{name.data(), nullptr};
  static int count = 1;
  qInstallMessageHandler(logUnlessIdle);
  QCoreApplication::setOrganizationName("plumbline");
  QCoreApplication::setApplicationName("Plumbline");
  QCoreApplication::setApplicationVersion(QString::fromStdString(programVersion()));
  QGuiApplication::setDesktopFileName("plumbline");
  if (use == DisplayUse::kNone) {
    qputenv("QT_QPA_PLATFORM", "offscreen");
    qunsetenv("QT_QPA_PLATFORMTHEME");
  }
  std::unique_ptr<QCoreApplication> application =
      use == DisplayUse::kNone ? std::make_unique<QGuiApplication>(count, arguments.data())
                               : std::make_unique<QApplication>(count, arguments.data());
  // Qt adopts the user's locale, and data files must not.
  std::setlocale(LC_NUMERIC, "C");
  return application;
}

void showWindowUntilClosed(const Path& file) {
  // A new language or unit takes effect by building the window afresh.
  for (std::optional<Path> next = file; next;) {
    applyPreferences();
    MainWindow window;
    window.show();
    if (!next->empty()) window.document().open(*next);
    QApplication::exec();
    next = window.wantsRestart() ? std::optional(window.document().session()) : std::nullopt;
  }
}

void runWorkstation(const Path& file) {
  if (!hasDisplay())
    throw Error(
        Text::tr("there is no display to open the window on. The commands need none: see plumbline --help"));
  const auto application = makeApplication(DisplayUse::kWindows);
  showWindowUntilClosed(file);
}

}  // namespace plumbline
