#include "devices/drivers/clock_map.h"
#include "devices/drivers/driver.h"
#include "devices/hoist/grbl_codec.h"
#include "devices/hokuyo/scip_codec.h"
#include "devices/rplidar/rplidar_codec.h"
#include "devices/teraranger/teraranger_codec.h"
#include "devices/xsens/xsens_codec.h"
#include "tests/support/check.h"

namespace plumbline {
namespace {

using namespace std::chrono_literals;

Bytes hex(const QByteArray& text) {
  const QByteArray bytes = QByteArray::fromHex(text);
  return {bytes.begin(), bytes.end()};
}

std::vector<rplidar::Sample> samplesIn(const QByteArray& text) {
  std::vector<rplidar::Sample> samples;
  for (const rplidar::Message& message : rplidar::Codec().feed(hex(text))) {
    if (const auto* sample = std::get_if<rplidar::Sample>(&message)) samples.push_back(*sample);
  }
  return samples;
}

}  // namespace

/// Byte sequences whose meaning was confirmed with each vendor's own code or documents.
class CodecExamplesTest : public QObject {
  Q_OBJECT
 private Q_SLOTS:
  void rplidarRequests() {
    using namespace rplidar;
    QCOMPARE(encode(Command::kStop), hex("A5 25"));
    QCOMPARE(encode(Command::kAdapter, Bytes(4)), hex("A5 FF 04 00 00 00 00 5E"));
    QCOMPARE(encodeMotor(660), hex("A5 F0 02 94 02 C1"));
    QCOMPARE(encodeMotor(0), hex("A5 F0 02 00 00 57"));
    QCOMPARE(encodeExpressScan(0), hex("A5 82 05 00 00 00 00 00 22"));
    QCOMPARE(encodeExpressScan(2), hex("A5 82 05 02 00 00 00 00 20"));
    QCOMPARE(encodeQuery(Key::kModeCount), hex("A5 84 04 70 00 00 00 55"));
    QCOMPARE(encodeQuery(Key::kModeType, 2), hex("A5 84 06 75 00 00 00 02 00 50"));
  }

  void rplidarStandardSamples() {
    const std::vector<rplidar::Sample> expected{
        {0.5, 0.5, 1234.25, 15}, {270, 270, 2000, 47}, {90, 90, 0, 0}};
    QCOMPARE(samplesIn("A55A0500004081 3D41004913 BE0187401F 02012D0000"), expected);
  }

  void rplidarLegacyCapsule() {
    const auto samples = samplesIn("A55A5400004082 A75580D7" + QByteArray("A30F731764").repeated(16) +
                                   "A4588004" + QByteArray(160, '0'));
    QCOMPARE(samples.size(), 32);
    for (const auto& [k, degrees, millimetres] :
         {std::tuple(0, 343.5, 1000), {1, 344.125, 1500}, {31, 10.375, 1500}}) {
      QCOMPARE(samples[k].degrees, degrees);
      QCOMPARE(samples[k].millimetres, millimetres);
    }
  }

  void rplidarUltraCapsule() {
    const QByteArray word = "14050000";
    const auto samples = samplesIn("A55A8400004084 A1578096 F45240FF 14F59F00" + word.repeated(30) +
                                   "A1575021" + word.repeated(32));
    QCOMPARE(samples.size(), 96);
    const std::array millimetres{1000, 1010, 2116, 2128, 0, 2136};
    const std::array degrees{83.34, 83.79, 83.52, 83.97, 84.30, 84.87};
    for (std::size_t k = 0; k < 6; ++k) {
      QCOMPARE(samples[k].millimetres, millimetres.at(k));
      VERIFY_NEAR(samples[k].degrees, degrees.at(k), 0.03);
      QVERIFY(!samples[k].quality);
    }
  }

  void xsensRequests() {
    using namespace xsens;
    QCOMPARE(encode({Id::kGoToConfig}), hex("FA FF 30 00 D1"));
    QCOMPARE(encode({Id::kGoToMeasurement}), hex("FA FF 10 00 F1"));
    QCOMPARE(encode({Id{0x18}, {0x80}}), hex("FA FF 18 01 80 68"));
    const Bytes outputs = encodeOutputs({{kCounter},
                                         {kSampleTime},
                                         {kQuaternion, 100},
                                         {kAcceleration, 100},
                                         {kRateOfTurn, 100},
                                         {0x3010, 50},
                                         {kStatus}});
    QCOMPARE(encode({Id::kOutputs, outputs}),
             hex("FAFFC01C 1020FFFF 1060FFFF 20100064 40200064 80200064 30100032 E020FFFF BD"));
    QVERIFY(Codec().feed(hex("FA FF 42 01 29 95")).at(0) == (Message{Id::kError, {kOverflowError}}));
  }

  void xsensData() {
    const auto messages =
        xsens::Codec().feed(hex("FAFF364B 102002FFFF 1060040012D687 2010103F3504F300000000000000003F3504F3 "
                                "40200C0000000000000000411CF5C3"
                                "80200C0000000000000000BF000000 30100400018BCD E0200400000002 C8"
                                "FAFF3610 08110401980000 502206C0000000FFFE D0"));
    std::vector<double> values;
    for (const xsens::Message& message : messages) {
      const auto fields = xsens::decodeData(message.payload);
      for (const xsens::Field& field : fields.value())
        std::ranges::copy(field.values, std::back_inserter(values));
    }
    const std::vector<double> expected{65535, 1234567, 0.707107, 0,    0,      0.707107, 0,    0,
                                       9.81,  0,       0,        -0.5, 101325, 2,        25.5, -1.25};
    QCOMPARE(values.size(), expected.size());
    for (std::size_t i = 0; i < values.size(); ++i) VERIFY_NEAR(values[i], expected[i], 1e-6);
  }

  void teraRanger() {
    QCOMPARE(teraranger::crc8(bytesOfText("123456789")), 0xF4);
    QCOMPARE(teraranger::crc8(teraranger::kBinaryMode) + teraranger::crc8(teraranger::kEnableOutput), 0);
    const auto frames =
        teraranger::Codec().feed(hex("5404D2EB 54AFC822 54 5454547C 5400008F 54000188 54FFFFAB"));
    const std::vector<float> expected{1.234F, 45, 21.588F, -INFINITY, NAN, INFINITY};
    QCOMPARE(frames.size(), expected.size());
    for (std::size_t i = 0; i < frames.size(); ++i) QCOMPARE(frames[i].range, expected[i]);
  }

  void scip() {
    QCOMPARE(scip::decodeNumber("CB"), 1234);
    QCOMPARE(scip::decodeNumber("1Dh"), 5432);
    QCOMPARE(scip::encodeNumber(16'000'000, 4), "m2@0");
    QCOMPARE(scip::checkOf("Hokuyo"), 'o');
    QCOMPARE(scip::streamRequest(539, 541), "MD0539054101000");
    const auto replies = scip::Codec().feed(
        bytesOfText("PP\n00P\nMODL:UTM-30LX-EW;I\nDMIN:23;7\nDMAX:60000;J\nARES:1440;^\nAMIN:0;?\nAMAX:1080;"
                    "Z\nAFRT:540;0\nSCAN:2400;U\n\n"
                    "MD0539054101000\n00P\n\nMD0539054101000\n99b\nm2@0?\n1Dh0010CBS\n\n"));
    QCOMPARE(replies.size(), 3);
    QCOMPARE(replies[0].fields().at("AFRT"), "540");
    const scip::Scan scan = scip::decodeScan(replies[2]).value();
    QCOMPARE(scan.milliseconds, 16'000'000);
    QCOMPARE(scan.millimetres, (std::vector<std::uint32_t>{5432, 1, 1234}));
  }

  void grbl() {
    using namespace grbl;
    QCOMPARE(jogLine(-5, 300), "$J=G91G21Z-5F300\n");
    const std::vector<Message> expected{
        {Message::Kind::kBanner},    {Message::Kind::kStatus, 0, 0, {State::kIdle, 0, 0}},
        {Message::Kind::kOk},        {Message::Kind::kError, 22},
        {Message::Kind::kError, 15}, {Message::Kind::kStatus, 0, 0, {State::kJog, -1350.5, 300}}};
    QCOMPARE(Codec().feed(bytesOfText(
                 "\r\nGrbl 1.1h ['$' for "
                 "help]\r\n<Idle|MPos:0.000,0.000,0.000|FS:0.0,0>\r\nok\r\nerror:22\r\nerror:15\r\n"
                 "<Jog|WPos:0.000,0.000,-1250.500|FS:300,0|WCO:0.000,0.000,-100.000>\r\n")),
             expected);
  }

  void grblDialects() {
    using namespace grbl;
    const std::vector<Message> expected{
        {Message::Kind::kRemark},
        {Message::Kind::kBanner},
        {Message::Kind::kHalted},
        {Message::Kind::kBanner},
        {Message::Kind::kHalted},
        {Message::Kind::kStatus, 0, 0, {State::kAlarm, -1, 0, true, true}},
        {Message::Kind::kStatus, 0, 0, {State::kOther, -2, 500, false, true}}};
    QCOMPARE(Codec().feed(bytesOfText(
                 "[MSG:INFO: FluidNC v3.7.8]\nGrbl 3.7 [FluidNC v3.7.8 (wifi) '$' for help]\n[MSG:ERR: Reset "
                 "to continue]\n"
                 "GrblHAL 1.1f ['$' or '$HELP' for help]\n[MSG:Motor fault - clear, then reset to continue]\n"
                 "<Alarm:10|MPos:0,0,-1,0|Bf:35,1023|FS:0,0|Pn:ZE>\n<Hold:1|MPos:0,0,-2|F:500|Pn:PH>\n")),
             expected);
  }

  void rplidarUltraDense() {
    // 500 steps on each of the four scales, with the quality's bits set above them.
    Bytes capsule = hex("A050 000000000000 0000 D0F7 D1E7 00 D2C7 D387 00");
    capsule.resize(170);
    Bytes next = hex("A050 000000000000 0010");
    next.resize(170);
    Bytes stream = hex("A55AAA00004086");
    for (Bytes* part : {&capsule, &next}) {
      const unsigned check = rplidar::xorOf(ByteView(*part).subspan(2));
      part->at(0) |= check & 15U;
      part->at(1) |= check >> 4U;
      appendBytes(stream, *part);
    }
    const std::vector<rplidar::Message> messages = rplidar::Codec().feed(stream);
    QCOMPARE(messages.size(), 65);
    for (const auto& [k, millimetres] : {std::pair(0, 1000), {1, 3546}, {2, 10'187}, {3, 27'067}})
      QCOMPARE(std::get<rplidar::Sample>(messages.at(k + 1)),
               (rplidar::Sample{1.0 * k, 1.0 * k, 1.0 * millimetres}));
  }

  void clockMapSurvivesWrapDriftAndAStalledHost() {
    ClockMap clock(1ms, 1U << 24U);
    Time busy_until;
    for (std::int64_t i = 0; i < 40'000; ++i) {
      // The device's clock is 100 ppm slow, and wraps after 200 s.
      const Time truth(1000s + i * 25'002'500ns);
      if (i % 5000 == 100) busy_until = truth + 1500ms;
      const Time mapped =
          clock.map((16'577'216 + 25 * i) % (1U << 24U), std::max(busy_until, truth + (i * 7 % 11) * 1ms));
      VERIFY_NEAR(toSeconds(mapped - truth), 0, 0.001);
    }
  }
};

PLUMBLINE_TEST(CodecExamplesTest)

}  // namespace plumbline

#include "codec_examples_test.moc"
