#include <malloc.h>

#include <set>

#include "core/foundation/base/random.h"
#include "devices/drivers/driver.h"
#include "devices/hoist/grbl_codec.h"
#include "devices/hokuyo/scip_codec.h"
#include "devices/rplidar/rplidar_packing.h"
#include "devices/teraranger/teraranger_codec.h"
#include "devices/xsens/xsens_codec.h"
#include "tests/support/check.h"

namespace plumbline {
namespace {

/// Each message is reduced to numbers, so that all codecs can be checked alike.
using Items = std::vector<std::vector<double>>;
using Decoder = std::function<void(ByteView, Items&)>;

struct Protocol {
  Bytes stream;
  std::function<Decoder()> decoder;
  bool has_checksum = true;
};

template <class Codec>
std::function<Decoder()> decoderOf(auto numbers) {
  return [numbers] {
    return [numbers, codec = Codec()](ByteView bytes, Items& items) mutable {
      for (const auto& message : codec.feed(bytes)) {
        if (std::vector<double> item = numbers(message); !item.empty()) items.push_back(std::move(item));
      }
    };
  };
}

Protocol rplidarStream(rplidar::ReplyType type, Random& random) {
  using namespace rplidar;
  const Packing packing = *packingOf(type);
  Bytes stream{0xA5, 0x5A, static_cast<std::uint8_t>(packing.bytes), 0,
               0,    0x40, static_cast<std::uint8_t>(type)};
  std::vector<Sample> samples;
  for (int i = 0; i < 4000; ++i)
    samples.push_back({std::fmod(0.45 * i, 360), std::fmod(0.45 * i, 360), random.uniform(900, 1100)});
  for (std::size_t i = 0; i + packing.samples < samples.size(); i += packing.samples)
    appendBytes(stream, pack(type, std::span(samples).subspan(i), i == 0));
  return {stream, decoderOf<Codec>([](const Message& message) {
            const auto* sample = std::get_if<Sample>(&message);
            return sample == nullptr ? std::vector<double>()
                                     : std::vector{sample->degrees, sample->millimetres};
          }),
          type != ReplyType::kStandard};
}

Protocol protocolNamed(const QString& name, Random& random) {
  if (name == "rplidar standard") return rplidarStream(rplidar::ReplyType::kStandard, random);
  if (name == "rplidar legacy") return rplidarStream(rplidar::ReplyType::kLegacy, random);
  if (name == "rplidar ultra") return rplidarStream(rplidar::ReplyType::kUltra, random);
  Bytes stream;
  for (int i = 0; i < 400; ++i) {
    Bytes frame{teraranger::kHeader};
    appendBigEndian(frame, 500 + random.below(50'000), 2);
    frame.push_back(teraranger::crc8(frame));
    const std::string stamp = scip::encodeNumber(25 * i, 4);
    const std::string data = scip::encodeNumber(random.below(60'000), 3) + "0CB";
    if (name == "xsens")
      frame = xsens::encode({xsens::Id::kData, Bytes(i % 50 == 0 ? 300 : 60, random.below(250))});
    if (name == "scip")
      frame = bytesOfText("MD0539054001000\n99b\n" + stamp + scip::checkOf(stamp) + "\n" + data +
                          scip::checkOf(data) + "\n\n");
    if (name == "grbl") frame = bytesOfText("<Jog|MPos:0,0," + std::to_string(-i) + "|FS:3,0>\r\nok\r\n");
    appendBytes(stream, frame);
  }
  using Numbers = std::vector<double>;
  if (name == "xsens")
    return {stream, decoderOf<xsens::Codec>(
                        [](const xsens::Message& m) { return Numbers(m.payload.begin(), m.payload.end()); })};
  if (name == "grbl")
    return {stream, decoderOf<grbl::Codec>([](const grbl::Message& m) {
              return Numbers{m.status.machine_z.value_or(1)};
            }),
            false};
  if (name == "teraranger")
    return {stream, decoderOf<teraranger::Codec>(
                        [](const teraranger::Frame& f) { return f.run > 1 ? Numbers{f.range} : Numbers(); })};
  return {stream, decoderOf<scip::Codec>([](const scip::Reply& reply) {
            const auto scan = scip::decodeScan(reply);
            return scan ? Numbers{1.0 * scan->milliseconds, 1.0 * scan->millimetres[0]} : Numbers();
          })};
}

Items decodeAll(const Protocol& protocol, ByteView bytes) {
  Items items;
  protocol.decoder()(bytes, items);
  return items;
}

}  // namespace

class CodecPropertiesTest : public QObject {
  Q_OBJECT
 private Q_SLOTS:
  void initTestCase_data() {
    QTest::addColumn<QString>("name");
    for (const char* name :
         {"rplidar standard", "rplidar legacy", "rplidar ultra", "xsens", "teraranger", "scip", "grbl"})
      QTest::newRow(name) << name;
  }

  void init() {
    QFETCH_GLOBAL(QString, name);
    random_ = Random(1);
    protocol_ = protocolNamed(name, random_);
    whole_ = decodeAll(protocol_, protocol_.stream);
    VERIFY_AT_LEAST(whole_.size(), 399);
  }

  void anySplitGivesTheSameMessages() {
    for (const std::size_t longest : {1, 2, 7, 64, 1000}) {
      const Decoder decode = protocol_.decoder();
      Items items;
      for (ByteView rest = protocol_.stream; !rest.empty();) {
        const std::size_t size = std::min(rest.size(), 1 + random_.below(longest));
        decode(rest.first(size), items);
        rest = rest.subspan(size);
      }
      QVERIFY(items == whole_);
    }
  }

  void oneWrongBitGivesNoFalseMeasurement() {
    const std::set known(whole_.begin(), whole_.end());
    for (int trial = 0; trial < 200; ++trial) {
      Bytes bytes = protocol_.stream;
      bytes[7 + random_.below(bytes.size() / 2)] ^= 1U << random_.below(8);
      const Items items = decodeAll(protocol_, bytes);
      QVERIFY(items.back() == whole_.back());
      // With no checksum, the damaged message itself may get through, but no more.
      VERIFY_AT_MOST(std::ranges::count_if(items, [&](const auto& item) { return !known.contains(item); }),
                     protocol_.has_checksum ? 0 : 1);
    }
  }

  void resynchronisesAfterABurstOfNoise() {
    for (int trial = 0; trial < 200; ++trial) {
      Bytes noise(1 + random_.below(300));
      for (std::uint8_t& byte : noise) byte = random_.below(256);
      Bytes bytes = protocol_.stream;
      bytes.insert(bytes.begin() + 7 + static_cast<std::ptrdiff_t>(random_.below(bytes.size() / 3)),
                   noise.begin(), noise.end());
      const Items items = decodeAll(protocol_, bytes);
      VERIFY_BETWEEN(items.size(), 0.94 * static_cast<double>(whole_.size()),
                     static_cast<double>(whole_.size()) + 5);
      QVERIFY(std::equal(whole_.rbegin(), whole_.rbegin() + std::ssize(whole_) / 2, items.rbegin()));
    }
  }

  void aStreamThatNeverFramesIsNotKept() {
    const auto heapInUse = [] { return static_cast<double>(mallinfo2().uordblks + mallinfo2().hblkhd); };
    for (const char* pattern : {"x", "x\n", "\xFA\xFF\x36\xFF\x1F", "\xA5\x5A", "T"}) {
      const Bytes block = bytesOfText(QByteArray(pattern).repeated(4096).toStdString());
      const Decoder decode = protocol_.decoder();
      const double before = heapInUse();
      for (std::size_t fed = 0; fed < 600'000; fed += block.size()) {
        Items items;
        decode(block, items);
      }
      VERIFY_AT_MOST(heapInUse() - before, 200'000);
    }
  }

 private:
  Random random_{1};
  Protocol protocol_;
  Items whole_;
};

PLUMBLINE_TEST(CodecPropertiesTest)

}  // namespace plumbline

#include "codec_properties_test.moc"
