#include <opencv2/videoio.hpp>

#include "devices/camera/video_source.h"
#include "devices/hoist/hoist_emulator.h"
#include "devices/hokuyo/hokuyo_driver.h"
#include "devices/links/tcp_address.h"
#include "devices/manager/connection.h"
#include "devices/rplidar/rplidar_driver.h"
#include "devices/rplidar/rplidar_packing.h"
#include "devices/xsens/xsens_driver.h"
#include "tests/support/check.h"
#include "tests/support/workspace.h"

namespace plumbline {
namespace {

using namespace std::chrono_literals;

/// A driver whose device is played by the test.
template <class DriverType>
class Dialogue : private Link {
 public:
  template <class... Extras>
  explicit Dialogue(Extras&&... extras)
      : driver({*this, 115'200, [this](Measurement sample) { delivered.push_back(std::move(sample)); }},
               std::forward<Extras>(extras)...) {
    pass(0ms);
  }

  /// These return what the driver sent meanwhile.
  QByteArray say(const QByteArray& bytes) {
    sent_.clear();
    driver.step(bytesOfText(bytes.toStdString()), now_);
    return sent_;
  }
  QByteArray say(const Bytes& bytes) {
    return say(QByteArray(reinterpret_cast<const char*>(bytes.data()), std::ssize(bytes)));
  }
  QByteArray sayHex(const QByteArray& digits) { return say(QByteArray::fromHex(digits)); }
  QByteArray pass(Duration time) {
    now_ += time;
    return say(QByteArray());
  }

  std::vector<Measurement> delivered;
  DriverType driver;

 private:
  Bytes read() override { return {}; }
  void write(ByteView bytes) override {
    sent_.append(reinterpret_cast<const char*>(bytes.data()), std::ssize(bytes));
  }

  Time now_{1000s};
  QByteArray sent_;
};

QByteArray hokuyoStatus(const std::string& status) {
  return QByteArray::fromStdString("MD0539054101000\n" + status + scip::checkOf(status) + "\n\n");
}

QByteArray hokuyoScan() {
  return "MD0539054101000\n99b\nm2@0?\n1Dh0010CBS\n\n";
}

void bringToStream(Dialogue<scip::LidarDriver>& lidar) {
  QByteArray parameters = "QT\n00P\n\nVV\n00P\n\nPP\n00P\n";
  for (const std::string field :
       {"DMIN:23", "DMAX:60000", "ARES:1440", "AMIN:539", "AMAX:541", "AFRT:540", "SCAN:2400"})
    parameters += QByteArray::fromStdString(field + ";" + scip::checkOf(field) + "\n");
  lidar.say(parameters + "\n" + hokuyoStatus("00") + hokuyoScan());
}

/// Returns the driver's answer to the list of outputs.
QByteArray bringToStream(Dialogue<xsens::ImuDriver>& imu, std::uint16_t status_hertz = 0xFFFF) {
  using namespace xsens;
  for (const Id id : {Id::kGoToConfig, Id::kProductCode, Id::kFirmware}) imu.say(encode({replyTo(id)}));
  QByteArray answer = imu.say(encode({replyTo(Id::kOutputs), encodeOutputs({{kCounter},
                                                                            {kSampleTime},
                                                                            {kQuaternion, 100},
                                                                            {kAcceleration, 100},
                                                                            {kRateOfTurn, 100},
                                                                            {kStatus, status_hertz}})}));
  imu.say(encode({replyTo(Id::kGoToMeasurement)}));
  return answer;
}

Bytes xsensSample(std::uint16_t counter) {
  Bytes payload{0x10, 0x20, 2};
  appendBigEndian(payload, counter, 2);
  appendBytes(payload, bytesOfText(QByteArray::fromHex("1060040012D687 40200C0000000000000000411CF5C3 "
                                                       "80200C0000000000000000BF000000")
                                       .toStdString()));
  return xsens::encode({xsens::Id::kData, payload});
}

/// Returns the driver's answer to good health.
QByteArray greet(Dialogue<rplidar::LidarDriver>& lidar, const QByteArray& model_and_firmware) {
  lidar.pass(100ms);
  lidar.pass(100ms);
  lidar.sayHex("A55A1400000004" + model_and_firmware + "05" + QByteArray(32, '0'));
  return lidar.sayHex("A55A0300000006 000000");
}

void turnTwice(Dialogue<rplidar::LidarDriver>& lidar) {
  lidar.sayHex("A55A0500004081");
  for (int degrees = 0; degrees <= 720; ++degrees) {
    const rplidar::Sample sample{degrees % 360 * 1.0, 0, 1000};
    lidar.say(rplidar::pack(rplidar::ReplyType::kStandard, {&sample, 1}, degrees % 360 == 0));
  }
}

/// It has one size, and starts with autofocus on.
class WebCamera : public VideoSource {
 public:
  bool open(const std::string& /*device*/) override { return true; }
  bool set(int property, double value) override {
    if (!fixed.contains(property)) values_[property] = value;
    return !fixed.contains(property);
  }
  [[nodiscard]] double get(int property) const override {
    return values_.contains(property) ? values_.at(property) : -1;
  }
  bool read(cv::Mat& picture) override {
    picture = cv::Mat::zeros(48, 64, CV_8UC3);
    return true;
  }

  std::set<int> fixed{cv::CAP_PROP_FRAME_WIDTH, cv::CAP_PROP_FRAME_HEIGHT};

 private:
  std::map<int, double> values_{
      {cv::CAP_PROP_AUTOFOCUS, 1}, {cv::CAP_PROP_FRAME_WIDTH, 64}, {cv::CAP_PROP_FRAME_HEIGHT, 48}};
};

struct SteppedClock : SimulationClock {
  [[nodiscard]] Time now() const override { return time; }
  Time time;
};

/// What the emulator sends within `time` of hearing `bytes`.
QString answerOf(Emulator& emulator, SteppedClock& clock, std::string_view bytes, Duration time) {
  emulator.receive(bytesOfText(bytes));
  std::string answer;
  for (const Time until = clock.time + time; clock.time < until; clock.time += RigSimulator::kTick) {
    const Bytes sent = emulator.tick();
    answer.append(sent.begin(), sent.end());
  }
  return textOf(answer);
}

/// One port, which notes when it was last written to and when it was closed.
class WatchedPort : public RigAccess {
 public:
  [[nodiscard]] Time now() const override { return time; }
  std::unique_ptr<Camera> openCamera(const Device& /*device*/,
                                     const std::optional<CameraInfo>& /*calibration*/) override {
    return nullptr;
  }
  void awaitStep() override { time += 2ms; }
  std::unique_ptr<Link> connect(const Device& /*device*/, int /*baud*/) override {
    return std::make_unique<End>(*this);
  }

  Time time{1000s};
  Bytes incoming;
  Bytes last_words;
  Time written;
  std::optional<Time> closed;

 private:
  class End : public Link {
   public:
    explicit End(WatchedPort& port) : port_(port) {}
    ~End() override { port_.closed = port_.time; }
    Bytes read() override { return std::exchange(port_.incoming, {}); }
    void write(ByteView bytes) override {
      port_.last_words.assign(bytes.begin(), bytes.end());
      port_.written = port_.time;
    }

   private:
    WatchedPort& port_;
  };
};

}  // namespace

/// Exchanges as the vendors' own code and protocols give them, with no emulator of ours on the other side.
class DriverDialoguesTest : public QObject {
  Q_OBJECT
 private Q_SLOTS:
  void theCameraModuleLoadsAndTellsAFileFromACamera() {
    const Scratch scratch;
    Device camera;
    camera.address = scratch.write("video0", "");
    VERIFY_REFUSES(openV4l2Camera(camera, {}), "is not a camera");
    QVERIFY(!makeVideoSource()->open(camera.address));
  }

  void grblIsResetAfterALimitAlarmAndKeepsItsCount() {
    grbl::HoistMemory memory;
    Dialogue<grbl::HoistDriver> hoist(false, memory);
    const QByteArray banner = "\r\nGrbl 1.1h ['$' for help]\r\n";
    const QByteArray settings = "$13=0\r\n$112=30000.000\r\n$122=200.000\r\nok\r\n";
    hoist.say(banner + settings + "<Idle|MPos:0.000,0.000,-1000.000|FS:0,0>\r\n");
    // A reset within half a second of the alarm would be forgotten.
    QVERIFY(!(hoist.say("ALARM:1\r\n") + hoist.pass(500ms)).contains('\x18'));
    memory.incident.reset();
    QCOMPARE(hoist.say("[MSG:Reset to continue]\r\n"), "\x18");
    QCOMPARE(hoist.say(banner + "[MSG:'$H'|'$X' to unlock]\r\n"), "$$\n");
    hoist.say(settings + "<Alarm|MPos:0.000,0.000,-1080.000|FS:0,0|Pn:Z>\r\n");
    QVERIFY(hoist.driver.status().locked && !memory.incident);
    VERIFY_NEAR(memory.position, -0.08, 1e-9);
  }

  void theEmulatedGrblHaltsAtALimitSwitch() {
    SteppedClock clock;
    grbl::HoistEmulator grbl(clock, 1);
    QCOMPARE(answerOf(grbl, clock, "$J=G91Z-5F3000\n", 1s), "ok\r\n");
    grbl.setFault(Fault::kLimitSwitch, true);
    QCOMPARE(answerOf(grbl, clock, "\x18", 1s), "ALARM:1\r\n[MSG:Reset to continue]\r\n");
    QCOMPARE(answerOf(grbl, clock, "?$X\n", 1s), "");
    QCOMPARE(answerOf(grbl, clock, "\x18", 1s),
             "\r\nGrbl 1.1h ['$' for help]\r\n[MSG:'$H'|'$X' to unlock]\r\n");
    QCOMPARE(answerOf(grbl, clock, "?$X\n", 1s),
             "<Alarm|MPos:0.000,0.000,-5.000|FS:0,0|Pn:Z>\r\n[MSG:Caution: Unlocked]\r\nok\r\n");
    answerOf(grbl, clock, "$J=G91Z-500F3000\n", 1s);
    VERIFY_MENTIONS(answerOf(grbl, clock, "\x18", 1s), "ALARM:3\r\n\r\nGrbl");
  }

  void aHokuyoThatChecksItselfIsLeftToResume() {
    for (const char* status : {"21", "49", "98", "0M"}) {
      Dialogue<scip::LidarDriver> lidar;
      bringToStream(lidar);
      lidar.say(hokuyoStatus(status));
      QCOMPARE(lidar.pass(1s), "");
      lidar.say(hokuyoScan());
      QCOMPARE(lidar.delivered.size(), 2);
    }
  }

  void aHokuyoWithAHardwareFaultSaysSo() {
    for (const char* status : {"50", "97", "0L"}) {
      Dialogue<scip::LidarDriver> lidar;
      bringToStream(lidar);
      VERIFY_REFUSES(lidar.say(hokuyoStatus(status)), "reports a fault");
    }
  }

  void aFalseXsensHeaderHoldsNothingUp() {
    Dialogue<xsens::ImuDriver> imu;
    // The port opens in the middle of a frame. The acknowledgement is the last thing that the unit sends.
    QCOMPARE(imu.sayHex("41 FAFF3CC8 80 FAFF3100D0"), QByteArray::fromHex("FAFF1C00E5"));
    bringToStream(imu);
    imu.say(xsensSample(1));
    // A length damaged into FF makes the counter's id, 1020, the length of the frame.
    Bytes damaged = xsensSample(2);
    damaged[3] = 0xFF;
    imu.say(damaged);
    imu.say(xsensSample(3));
    QCOMPARE(imu.delivered.size(), 2);
    QCOMPARE(imu.driver.drops(), 1);
  }

  void anXsensThatRestartsHasLostNoSamples() {
    Dialogue<xsens::ImuDriver> imu;
    bringToStream(imu);
    imu.say(xsensSample(500));
    QVERIFY(imu.sayHex("FAFF3E00C3").startsWith(QByteArray::fromHex("FAFF3F00C2")));
    bringToStream(imu);
    imu.say(xsensSample(0));
    QCOMPARE(imu.delivered.size(), 2);
    QCOMPARE(imu.driver.drops(), 0);
  }

  void anXsensMayGiveItsStatusARate() {
    Dialogue<xsens::ImuDriver> imu;
    QCOMPARE(bringToStream(imu, 100), QByteArray::fromHex("FAFF1000F1"));
  }

  void anRplidarGetsAPauseAfterItsMotorCommand() {
    Dialogue<rplidar::LidarDriver> lidar;
    greet(lidar, "280F01");
    QCOMPARE(lidar.sayHex("A55A04000000FF 01000000"), QByteArray::fromHex("A5F0029402C1"));
    QCOMPARE(lidar.pass(5ms), "");
    QCOMPARE(lidar.pass(5ms), QByteArray::fromHex("A520"));
    turnTwice(lidar);
    VERIFY_MENTIONS(lidar.driver.identity(), "A2M8");
  }

  void newerRplidarsAreAskedForTheirModesWhateverTheirFirmware() {
    for (const auto& [model, name] :
         {std::pair("41", "C1M1"), {"71", "S2M1"}, {"81", "S3M1"}, {"91", "T1M1"}}) {
      Dialogue<rplidar::LidarDriver> lidar;
      const bool is_c1 = name[0] == 'C';
      QByteArray asked = greet(lidar, QByteArray(model) + "0101");
      if (is_c1) asked = lidar.sayHex("A55A04000000FF 00000000");
      QCOMPARE(asked, QByteArray::fromHex("A584047000000055"));
      // One standard mode, of 600 microseconds.
      const QByteArray motor = lidar.sayHex(
          "A55A0600000020 70000000 0100  A55A0500000020 75000000 81  A55A0800000020 71000000 00580200 "
          "A55A0600000020 7F000000 5300");
      QVERIFY(motor.endsWith(is_c1 ? QByteArray() : QByteArray::fromHex("A5A802580255")));
      QCOMPARE(lidar.pass(10ms), QByteArray::fromHex("A520"));
      turnTwice(lidar);
      VERIFY_MENTIONS(lidar.driver.identity(), name);
      VERIFY_NEAR(std::get<LaserScan>(lidar.delivered.at(0)).time_increment_s, 600e-6, 1e-9);
    }
  }

  void aNewerRplidarIsNotTimedByGuess() {
    Dialogue<rplidar::LidarDriver> lidar;
    greet(lidar, "710101");
    VERIFY_REFUSES(lidar.sayHex("A55A0600000020 70000000 0000"), "cannot be timed");
  }

  void aBrakingControllerIsNotTakenForDeaf() {
    grbl::HoistMemory memory;
    Dialogue<grbl::HoistDriver> hoist(false, memory);
    hoist.say("Grbl 1.1h ['$' for help]\r\n$112=30000\r\n$122=20\r\nok\r\n<Idle|MPos:0,0,0|FS:0,0>\r\n");
    hoist.driver.moveTowards(-5, 0.1);
    hoist.driver.stop();
    QByteArray sent;
    for (int poll = 0; poll < 25; ++poll)
      sent += hoist.pass(200ms) + hoist.say("<Jog|MPos:0,0,-10|FS:100,0>\r\n");
    QVERIFY(!sent.contains('\x18') && hoist.driver.status().moving && !memory.incident);
  }

  void aCameraIsGivenAFixedFocusAndTellsItsSize() {
    Device device;
    device.focus = 40;
    auto source = std::make_unique<WebCamera>();
    const WebCamera& camera = *source;
    const std::unique_ptr<Camera> opened = setUpCamera(std::move(source), device, {});
    QCOMPARE(camera.get(cv::CAP_PROP_AUTOFOCUS), 0);
    QCOMPARE(camera.get(cv::CAP_PROP_FOCUS), 40);
    QCOMPARE(opened->nextFrame().width, 64);
    source = std::make_unique<WebCamera>();
    source->fixed.insert(cv::CAP_PROP_AUTOFOCUS);
    VERIFY_REFUSES(setUpCamera(std::move(source), device, {}), "autofocus");
  }

  void theLastCancelHasTimeToLeaveThePort() {
    WatchedPort port;
    port.incoming = bytesOfText("Grbl 1.1h ['$' for help]\r\n$122=200.000\r\nok\r\n");
    Connection connection(port, {DeviceModel::kHoist, "/dev/hoist"}, "/dev/hoist", [](const Measurement&) {});
    for (int step = 0; step < 1000 && !port.closed; ++step, port.awaitStep()) connection.step(port.time);
    QCOMPARE(port.last_words, Bytes{grbl::kCancelJog});
    VERIFY_BETWEEN(toSeconds(port.closed.value() - port.written), 0.05, 0.2);
  }

  void aSerialPortWithADotInItsNameIsListenedToFirst() {
    WatchedPort port;
    Connection connection(port, {DeviceModel::kRplidar, "lidar.port"}, "", [](const Measurement&) {});
    for (int step = 0; step < 1000; ++step, port.awaitStep()) connection.step(port.time);
    QVERIFY(port.last_words.empty());
  }

  void aTcpAddressMeansWhatItSays() {
    QCOMPARE(parseTcpAddress("192.168.0.10"), (TcpAddress{0xC0A8000A, 10940}));
    QCOMPARE(parseTcpAddress("192.168.000.010:65535"), (TcpAddress{0xC0A8000A, 65535}));
    for (const char* text : {"", "192.168.10", "192.168.0.256", "0x7f.0.0.1", "1.2.3.4.5",
                             "1.2.3.4:", "1.2.3.4:0", "1.2.3.4:76476", "1.2.3.4:80x", "lidar.local"})
      VERIFY_REFUSES(parseTcpAddress(text), "is not an address");
  }
};

PLUMBLINE_TEST(DriverDialoguesTest)

}  // namespace plumbline

#include "driver_dialogues_test.moc"
