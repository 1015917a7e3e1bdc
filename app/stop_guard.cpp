#include "app/stop_guard.h"

#include <QApplication>
#include <QKeyEvent>
#include <QMouseEvent>

namespace plumbline {
namespace {

/// Releases are let through, so that no button stays down.
bool isOperatorInput(const QEvent& event) {
  constexpr std::array kInput{QEvent::MouseButtonPress,
                              QEvent::MouseButtonDblClick,
                              QEvent::Wheel,
                              QEvent::KeyPress,
                              QEvent::Shortcut,
                              QEvent::ContextMenu,
                              QEvent::TouchBegin,
                              QEvent::DragEnter,
                              QEvent::Drop};
  return std::ranges::count(kInput, event.type()) > 0 ||
         (event.type() == QEvent::Close && event.spontaneous());
}

}  // namespace

StopGuard::StopGuard(StopBar& bar, QObject* parent) : QObject(parent), bar_(bar) {
  QCoreApplication::instance()->installEventFilter(this);
}

bool StopGuard::asksForStop(const QEvent& event) const {
  if (event.type() == QEvent::KeyPress || event.type() == QEvent::ShortcutOverride)
    return static_cast<const QKeyEvent&>(event).key() == Qt::Key_Escape;
  // An open menu takes the click that closes it.
  return event.type() == QEvent::MouseButtonPress && QApplication::activePopupWidget() != nullptr &&
         bar_.isOnStop(static_cast<const QMouseEvent&>(event).globalPosition().toPoint());
}

bool StopGuard::isBehindDialog(const QWidget* widget) const {
  if (dialogs_.isEmpty() || widget == nullptr) return false;
  for (; widget != nullptr; widget = widget->parentWidget()) {
    if (widget == dialogs_.last() || (widget->objectName() == "stop" && widget->parent() == &bar_))
      return false;
    if (widget->windowType() == Qt::Popup) return false;
  }
  return true;
}

bool StopGuard::eventFilter(QObject* watched, QEvent* event) {
  if (asksForStop(*event)) Q_EMIT stopWanted();
  auto* widget = qobject_cast<QWidget*>(watched);
  const bool appears = event->type() == QEvent::Show;
  if (widget != nullptr && !event->spontaneous() && (appears || event->type() == QEvent::Hide)) {
    // The desktop's own dialogs are out of our hands.
    if (widget == &bar_) QCoreApplication::setAttribute(Qt::AA_DontUseNativeDialogs, appears);
    if (!appears) dialogs_.removeAll(widget);
    if (appears && widget->isWindow() && widget->isModal() && !bar_.isHidden()) {
      widget->setWindowModality(Qt::NonModal);
      dialogs_.append(widget);
    }
  }
  if (!isOperatorInput(*event)) return false;
  dialogs_.removeAll(nullptr);
  if (!isBehindDialog(event->type() == QEvent::Shortcut ? QApplication::activeWindow() : widget))
    return false;
  if (event->type() == QEvent::MouseButtonPress) dialogs_.last()->activateWindow();
  event->ignore();
  return true;
}

}  // namespace plumbline
