#include <QDateTime>

#include "devices/drivers/driver.h"
#include "devices/hokuyo/scip_codec.h"
#include "devices/xsens/xsens_codec.h"
#include "tests/support/check.h"
#include "tests/support/workspace.h"

namespace plumbline {
namespace {

/// The numbers of each field, in the order in which the reference decoder printed them.
std::vector<std::vector<double>> referenceFields(const Path& golden) {
  std::vector<std::vector<double>> fields;
  QString name;
  for (const QString& line : textOf(contentOf(golden)).split('\n', Qt::SkipEmptyParts)) {
    if (!line.startsWith(' ')) {
      name = line;
      fields.emplace_back();
    } else if (name == "UTCTime:" && line.endsWith('Z')) {
      const QStringList part = line.trimmed().chopped(1).replace('T', '-').replace(':', '-').split('-');
      const double seconds = part[5].toDouble();
      fields.back() = {std::round(1e9 * std::fmod(seconds, 1))};
      for (const QString& number : part) fields.back().push_back(std::floor(number.toDouble()));
    } else {
      const QString value = line.section(':', -1).trimmed();
      fields.back().push_back(name.startsWith("Status") ? value.toUInt(nullptr, 2) : value.toDouble());
    }
  }
  return fields;
}

}  // namespace

/// Bytes that real devices sent.
class RealCapturesTest : public QObject {
  Q_OBJECT
 private Q_SLOTS:
  void initTestCase() {
    if (!exists(outsideData("real/serial"))) QSKIP("the public data is absent");
  }

  void xsensFieldForField() {
    for (const char* capture : {"1", "2", "3", "4", "5"}) {
      const Path folder = outsideData("real/serial/xsens_go") / capture;
      const auto reference = referenceFields(folder / "output.golden");
      const auto messages = xsens::Codec().feed(bytesOfText(contentOf(folder / "output.bin")));
      QCOMPARE(messages.size(), 100);
      std::size_t index = 0;
      for (const xsens::Message& message : messages) {
        const auto fields = xsens::decodeData(message.payload);
        for (const xsens::Field& field : fields.value()) {
          const std::vector<double>& expected = reference.at(index++);
          QVERIFY(field.values.size() >= expected.size() && !expected.empty());
          for (std::size_t i = 0; i < expected.size(); ++i)
            VERIFY_NEAR(field.values[i], expected[i], 1e-12 * std::abs(expected[i]));
        }
      }
      QCOMPARE(index, reference.size());
      QCOMPARE(xsens::decodeOutputs(bytesOfText(contentOf(folder / "outputconfig.bin"))).size(),
               referenceFields(folder / "outputconfig.golden").size());
    }
  }

  void hokuyoAnswersEveryRequest() {
    for (const auto& [model, steps] : {std::pair("urg_04lx", 682), {"utm_30lx", 1081}, {"uxm_30lx_e", 761}}) {
      const std::string stem = outsideData("real/serial/hokuyo_scip2/example_").string() + model;
      scip::Codec codec;
      const std::vector<scip::Reply> replies = codec.feed(bytesOfText(contentOf(stem + ".rx.bin")));
      QCOMPARE(codec.drops(), 0);
      for (std::size_t i = 0;
           const QString& request : textOf(contentOf(stem + ".tx.bin")).split('\n', Qt::SkipEmptyParts))
        QCOMPARE(textOf(replies.at(i++).echo), request);
      auto parameters = replies.at(2).fields();
      QCOMPARE(std::stoi(parameters["AMAX"]) - std::stoi(parameters["AMIN"]) + 1, steps);
      const scip::Scan scan = scip::decodeScan(replies.back()).value();
      QCOMPARE(std::ssize(scan.millimetres), steps);
      QCOMPARE(std::ssize(scan.intensities), steps == 1081 ? steps : 0);
      // "068" is 6 * 64 + 8.
      if (steps == 682) QCOMPARE(scan.millimetres.front(), 392);
    }
  }
};

PLUMBLINE_TEST(RealCapturesTest)

}  // namespace plumbline

#include "real_captures_test.moc"
