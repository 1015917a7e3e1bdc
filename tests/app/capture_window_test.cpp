#include <QPushButton>

#include "app/capture_controller.h"
#include "tests/support/window_driver.h"
#include "views/devices/rig_dialog.h"

namespace plumbline {

class CaptureWindowTest : public QObject {
  Q_OBJECT
 private Q_SLOTS:
  void theDemoRigScansPausesOnEscapeAndOpensTheReview() {
    WindowDriver user;
    user.window.capture().setDemoPace(12);
    user.trigger("new");
    WindowDriver::waitUntil([&] { return user.window.findChild<RigDialog*>() != nullptr; });
    user.click("demo_rig");
    WindowDriver::waitUntil([&] { return user.find<QPushButton>("start").isEnabled(); });
    user.click("start");
    WindowDriver::waitUntil([&] { return user.label("capture_message") == "Lowering the rig"; });
    QTest::keyClick(&user.window, Qt::Key_Escape);
    WindowDriver::waitUntil([&] { return user.find<QPushButton>("resume").isEnabled(); });
    VERIFY_MENTIONS(user.label("capture_message"), "Paused");
    user.click("resume");
    WindowDriver::waitUntil([&] { return user.find<QLabel>("verdict").isVisible(); });
    QCOMPARE(user.label("verdict"), "Fail");
  }
};

PLUMBLINE_TEST(CaptureWindowTest)

}  // namespace plumbline

#include "capture_window_test.moc"
